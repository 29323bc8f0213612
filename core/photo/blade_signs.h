#pragma once

#include "core/photo/unrolled_blade.h"

namespace fieldlight {

/// What has become of the tissue at one place. The first three are from 0 to 1.
struct Sign {
    float lost =
        0.0F;  ///< How much of the green of the blade's healthiest tissue is gone, whatever the cause
    float dead = 0.0F;
    float purple = 0.0F;
    float paler = 0.0F;  ///< From -1, where what has lost its green is darker than healthy tissue, to 1
};

/// The pattern of a blade, relative to its own healthy tissue, so that it needs no card. A photographed blade
/// and a simulated one are read alike.
struct BladeSigns {
    Grid<Sign> signs;
    /// The logarithm of brightness over that of the tissue round about, in three parts: stripes as fine as
    /// the veins, broader stripes, and flecks.
    Grid<glm::vec3> texture;
    float purpleRim = 0.0F;  ///< The share of the edges that has a purple thread
    float healthyHueDeg = 0.0F;
    float lightness = 0.0F;  ///< The brightness of its first quarter, over that of the midrib there
    float livingShare = 0.0F;

    /// Spots are small islands that have lost their green, and reach neither a margin nor the tip. Lesions
    /// are such islands of any size with dead tissue in them.
    int spots = 0;
    int lesions = 0;
    float lesionShare = 0.0F;

    [[nodiscard]] static BladeSigns of(const UnrolledBlade& blade);
};

/// Of its greenest tissue.
[[nodiscard]] float healthyHueOf(const UnrolledBlade& blade);

/// The blade in a warmer or cooler light, in which that hue comes as near to this one as a camera's white
/// balance could bring it.
[[nodiscard]] UnrolledBlade inLightOf(UnrolledBlade blade, float hueDeg);

}  // namespace fieldlight
