#pragma once

#include "core/plant/tissue.h"

#include <array>

namespace fieldlight {

/// The light above a crop, as irradiance / π on level ground.
struct Illumination {
    glm::vec3 sun{0.0F};
    glm::vec3 sky{0.0F};
    float sinSunElevation = 1.0F;
};

/// Diffuse light at one depth in a crop.
struct DiffuseLight {
    float open = 1.0F;     ///< The share of the sky that comes through the gaps
    glm::vec3 down{0.0F};  ///< Scattered by leaves and soil, coming from above
    glm::vec3 up{0.0F};    ///< and from below
};

inline constexpr int kLightDepths = 48;

/// In equal steps of leaf area, from the top of the crop to the ground.
using CanopyLight = std::array<DiffuseLight, kLightDepths>;

/// By the exponential profiles of Goudriaan (1977).
[[nodiscard]] CanopyLight canopyLight(const Illumination& above, float leafAreaIndex, const Scattering& leaf,
                                      const glm::vec3& soil);

}  // namespace fieldlight
