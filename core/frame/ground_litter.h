#pragma once

#include "core/frame/props.h"
#include "core/world/world.h"

namespace fieldlight {

/// The blades of grass, clods and old stalks near a camera that is low, which a flat texture would smear.
/// They are triangles, from `origin`, in the colours of the ground that they stand on. None without scenery.
/// A frame of lower `resolution` has fewer.
[[nodiscard]] std::vector<PropVertex> groundLitter(const World& world, const Scene& scene,
                                                   const Camera& camera, const glm::vec3& origin,
                                                   float resolution = 1.0F);

}  // namespace fieldlight
