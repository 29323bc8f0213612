#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// A named camera, fitted to the world and to a picture of this width over height.
[[nodiscard]] CameraPose namedView(View view, const World& world, float aspect);

/// Where the vertices of the one plant that is shown are.
[[nodiscard]] std::vector<glm::vec3> specimenPoints(const World& world);

/// From the same direction, as near as keeps all the points in the picture, and with even room round them.
[[nodiscard]] CameraPose centredOn(const std::vector<glm::vec3>& points, CameraPose pose, float aspect,
                                   float margin);

/// Where the user has steered to, or else the scene's named view.
[[nodiscard]] CameraPose poseOf(const Scene& scene, const World& world, float aspect);

}  // namespace fieldlight
