#pragma once

#include "core/frame/frame_plan.h"
#include "core/frame/props.h"

namespace fieldlight {

inline constexpr int kCascadeCount = 3;

/// A shadow map of the plants, for one range of depths (Zhang, Sun and Nyman 2007).
struct Cascade {
    Camera light;
    float untilDepthM = 0.0F;
    PlantBatches casters;
};

/// Each cascade encloses a sphere whose size does not change as the camera moves or turns, and moves in whole
/// texels. So shadow edges stay still. The nearest are left out if no shadow can fall in them.
[[nodiscard]] std::vector<Cascade> planCascades(const World& world, const FramePlan& plan,
                                                const glm::vec3& toSun);

/// Whether the map of the hills would hold anything: landmarks, or ground that is steep enough to hide the
/// sun.
[[nodiscard]] bool hasHillShadows(const World& world, const Landmarks* landmarks, const glm::vec3& toSun);

/// The last cascade holds the hills. It covers all of a terrain that is held in memory, and so changes only
/// with the sun. On a larger one it covers some kilometres about the camera, and follows that in large steps.
[[nodiscard]] Camera hillLightFor(const World& world, const Landmarks* landmarks, const Camera& camera,
                                  const glm::vec3& toSun, int texels);

/// A cube about the props that are within 50 m of the one nearest to the camera. There must be one.
[[nodiscard]] Camera propLightFor(const std::vector<Prop>& props, const Camera& camera,
                                  const glm::vec3& toSun, int texels);
[[nodiscard]] TerrainCut hillsUnder(const Camera& light, const World& world, bool waits);

}  // namespace fieldlight
