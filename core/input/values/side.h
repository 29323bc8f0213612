#pragma once

#include "core/base/text.h"

#include <array>

namespace fieldlight {

enum class Side { Reflectance, Transmittance };
inline constexpr std::array kBothSides{Side::Reflectance, Side::Transmittance};

/// One value for reflected light and one for transmitted.
template <typename T>
struct PerSide {
    T reflectance{};
    T transmittance{};

    T& operator[](Side side) { return side == Side::Reflectance ? reflectance : transmittance; }
    const T& operator[](Side side) const { return side == Side::Reflectance ? reflectance : transmittance; }
    bool operator==(const PerSide&) const = default;
};

/// "reflectance" or "transmittance", as in headers and JSON.
[[nodiscard]] inline QString keyOf(Side side) {
    return side == Side::Reflectance ? "reflectance" : "transmittance";
}

[[nodiscard]] inline QString labelOf(Side side) {
    return side == Side::Reflectance ? Text::tr("Reflectance") : Text::tr("Transmittance");
}

}  // namespace fieldlight
