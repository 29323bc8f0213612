#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// A named camera, fitted to the world and to a picture of this width over height.
[[nodiscard]] CameraPose namedView(View view, const World& world, float aspect);

/// Where the user has steered to, or else the scene's named view.
[[nodiscard]] CameraPose poseOf(const Scene& scene, const World& world, float aspect);

}  // namespace fieldlight
