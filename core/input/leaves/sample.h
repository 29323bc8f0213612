#pragma once

#include "core/base/text.h"
#include "core/optics/leaf_model.h"

#include <QString>

#include <optional>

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

struct Measurement {
    LinearRgb colour;
    std::optional<Spectrum> spectrum;  ///< NaN outside the measured range

    bool operator==(const Measurement&) const = default;
};

/// One measured leaf. It has at least one side.
struct Sample {
    int line = 0;
    QString id;
    QString group;                        ///< Rows that share one are never split in cross-validation
    QString date;                         ///< The same, as text
    QString photograph;                   ///< The name of its file, if it is a patch of one
    QString colourReference;              ///< That photograph's: "chart", "grey-card" or "none"
    std::optional<LeafTissue> chemistry;  ///< Where chlorophyll was measured
    PerSide<std::optional<Measurement>> measured;

    /// Its colour then depends on the light and the camera as much as on the leaf.
    [[nodiscard]] bool lacksReference() const {
        return colourReference.compare("none", Qt::CaseInsensitive) == 0;
    }
    bool operator==(const Sample&) const = default;
};

/// Markwell, Osterman and Mitchell 1995, in µg/cm².
[[nodiscard]] inline double chlorophyllFromSpad(double spad) {
    return 0.09 * std::pow(10.0, std::pow(spad, 0.265));
}

/// The carotenoids that usually go with this much chlorophyll, µg/cm²: a line through the ANGERS leaves.
[[nodiscard]] inline double usualCarotenoids(double chlorophyll) {
    return 1.5 + 0.18 * chlorophyll;
}

}  // namespace fieldlight
