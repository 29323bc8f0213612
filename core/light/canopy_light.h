#pragma once

#include "core/plant/tissue.h"
#include "core/sky/atmosphere.h"

namespace fieldlight {

/// The tables here run in equal steps of leaf area, from the top of the crop to the ground.
inline constexpr int kLightDepths = 48;

/// The share of the sky's light that comes through the gaps to one depth. The low sky is hidden first, so a
/// level surface keeps more than an upright one.
struct SkyGap {
    float level = 1.0F;
    float upright = 1.0F;

    [[nodiscard]] float facing(const glm::vec3& normal) const {
        return glm::mix(upright, level, square(normal.y));
    }
};
using SkyGaps = std::array<SkyGap, kLightDepths>;

/// By Beer and Lambert's law, for each height in this sky.
[[nodiscard]] SkyGaps skyGaps(const Daylight& daylight, float leafAreaIndex);

/// The light above a crop, as irradiance / π on level ground.
struct Illumination {
    glm::vec3 sun{0.0F};
    glm::vec3 sky{0.0F};
    float sinSunElevation = 1.0F;
};

/// Light that leaves and soil have scattered, at one depth.
struct ScatteredLight {
    glm::vec3 down{0.0F};  ///< Coming from above
    glm::vec3 up{0.0F};
};
using CanopyLight = std::array<ScatteredLight, kLightDepths>;

/// Two streams between layers of leaves that face all ways (Sellers 1985), solved by adding the layers from
/// the soil up.
[[nodiscard]] CanopyLight canopyLight(const Illumination& above, const SkyGaps& gaps, float leafAreaIndex,
                                      const Scattering& leaf, const glm::vec3& soil);

}  // namespace fieldlight
