#pragma once

#include "core/frame/frame_plan.h"

namespace fieldlight {

inline constexpr int kCascadeCount = 3;

/// A shadow map of the plants, for one range of depths (Zhang, Sun and Nyman 2007).
struct Cascade {
    Camera light;
    float untilDepthM = 0.0F;
    PlantBatches casters;
};

/// Each cascade encloses a sphere whose size does not change as the camera moves or turns, and moves in whole
/// texels. So shadow edges stay still.
[[nodiscard]] std::array<Cascade, kCascadeCount> planCascades(const World& world, const FramePlan& plan,
                                                              const glm::vec3& toSun);

/// The last cascade holds the hills. It covers the whole terrain, and so changes only with the sun.
struct TerrainShadow {
    Camera light;
    std::vector<TerrainPatch> patches;
};

[[nodiscard]] TerrainShadow planTerrainShadow(const World& world, const glm::vec3& toSun, int texels);

}  // namespace fieldlight
