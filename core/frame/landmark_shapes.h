#pragma once

#include "core/frame/props.h"
#include "core/world/world.h"

namespace fieldlight {

/// A tree's crown is one of these, or several.
struct LeafBall {
    glm::vec3 middle;
    float radiusM;
    glm::vec3 albedo;
};

/// The trees and buildings that one camera sees, in the detail that it needs.
struct LandmarkShapes {
    std::vector<PropVertex> solids;                      ///< Lists of triangles: walls, roofs and trunks
    std::vector<LeafBall> foliage;                       ///< Nearest first
    float nearestM = std::numeric_limits<float>::max();  ///< As a depth

    /// Positions are from `origin`.
    [[nodiscard]] static LandmarkShapes of(const Landmarks& landmarks, const Camera& camera,
                                           const glm::vec3& origin, bool culls = true);
};

/// Those that a scene shows, and the litter underfoot, as plain triangles for the tracer.
[[nodiscard]] std::vector<PropVertex> landmarkTriangles(const World& world, const Scene& scene,
                                                        const Camera& camera, const glm::vec3& origin);

}  // namespace fieldlight
