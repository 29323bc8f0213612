#pragma once

#include "core/frame/props.h"
#include "core/world/world.h"

namespace fieldlight {

/// The trees and buildings that one camera sees, in the detail that it needs.
struct LandmarkShapes {
    std::vector<PropVertex> solids;  ///< Lists of triangles: walls, roofs and trunks
    /// A crown is balls of leaves, and each ball one triangle that faces the camera. Its corners all have the
    /// ball's middle as their position. Their normal holds where the corner is, in radii, and then the
    /// radius.
    std::vector<PropVertex> foliage;
    float nearestM = std::numeric_limits<float>::max();  ///< As a depth

    /// Positions are from `origin`.
    [[nodiscard]] static LandmarkShapes of(const Landmarks& landmarks, const Camera& camera,
                                           const glm::vec3& origin, bool culls = true);
};

/// Those that a scene shows, and the litter underfoot, as plain triangles for the tracer.
[[nodiscard]] std::vector<PropVertex> landmarkTriangles(const World& world, const Scene& scene,
                                                        const Camera& camera, const glm::vec3& origin);

}  // namespace fieldlight
