#pragma once

#include "core/photo/blade_signs.h"

#include <valarray>

namespace fieldlight {

/// A blade's signs in a few hundred numbers, each weighted so that distances between blades can be compared.
using BladePattern = std::valarray<float>;

/// `widths` say what each column counts for, and add up to 1. A `spread` above 1 draws the signs toward the
/// midrib, and one below 1 toward the margins.
[[nodiscard]] BladePattern patternOf(const BladeSigns& blade, const std::vector<float>& widths,
                                     float spread = 1.0F);

/// What a photograph says of a blade's pattern. Some of it is known only within a range.
class SeenPattern {
public:
    SeenPattern(const UnrolledBlade& blade, const BladeSigns& signs);

    [[nodiscard]] const std::vector<float>& widths() const { return m_widths; }
    /// The square of the distance.
    [[nodiscard]] float misfitOf(const BladePattern& simulated) const;
    /// The same without the blade's overall hue and lightness, which the camera could have given it.
    [[nodiscard]] float misfitOfSigns(const BladePattern& simulated) const;

private:
    std::vector<float> m_widths;
    BladePattern m_least;
    BladePattern m_most;
};

}  // namespace fieldlight
