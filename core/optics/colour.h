#pragma once

#include "core/base/maths.h"

#include <QColor>

#include <array>

namespace fieldlight {

inline constexpr int kWavelengthCount = 46;

[[nodiscard]] constexpr int wavelengthNm(int index) {
    return 400 + 10 * index;
}

/// A fraction of the light at each of 400, 410, ... 850 nm.
using Spectrum = std::array<double, kWavelengthCount>;

/// Linear sRGB under D65. Leaves can lie outside the gamut, so a channel may be negative.
struct LinearRgb {
    double r = 0.0;
    double g = 0.0;
    double b = 0.0;

    [[nodiscard]] static LinearRgb from(const glm::dvec3& vector) { return {vector.x, vector.y, vector.z}; }
    [[nodiscard]] glm::dvec3 vector() const { return {r, g, b}; }
    bool operator==(const LinearRgb&) const = default;
};

/// CIE 1976 L*a*b* under D65.
struct Lab {
    double l = 0.0;
    double a = 0.0;
    double b = 0.0;

    [[nodiscard]] static Lab from(const glm::dvec3& vector) { return {vector.x, vector.y, vector.z}; }
    [[nodiscard]] glm::dvec3 vector() const { return {l, a, b}; }
};

/// The colour of a surface with this spectrum, for the CIE 1931 observer under D65.
[[nodiscard]] LinearRgb toLinearRgb(const Spectrum& spectrum);
[[nodiscard]] LinearRgb toLinearRgb(const Lab& colour);
[[nodiscard]] LinearRgb toLinearRgb(const QColor& colour);
/// From sRGB values of 0 to 1.
[[nodiscard]] LinearRgb decodeSrgb(const glm::dvec3& encoded);
/// Both clamp to the gamut.
[[nodiscard]] glm::dvec3 encodeSrgb(const LinearRgb& colour);
[[nodiscard]] QColor toQColor(const LinearRgb& colour);
[[nodiscard]] Lab toLab(const LinearRgb& colour);

/// CIEDE2000 (Sharma, Wu and Dalal 2005).
[[nodiscard]] double deltaE00(const Lab& first, const Lab& second);
[[nodiscard]] inline double deltaE00(const LinearRgb& first, const LinearRgb& second) {
    return deltaE00(toLab(first), toLab(second));
}

}  // namespace fieldlight
