#pragma once

#include "core/frame/frame_plan.h"
#include "core/trace/ray_index.h"

namespace fieldlight {

/// The ground all round the camera, since hills out of sight cast shadows too. It is measured from `origin`.
[[nodiscard]] RayIndex indexGround(const World& world, const Camera& camera, float errorPx,
                                   const glm::vec3& origin);

}  // namespace fieldlight
