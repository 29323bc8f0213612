#pragma once

#include "core/scene/world.h"

namespace fieldlight {

struct GroundSurface {
    glm::vec3 albedo{0.0F};
    glm::vec3 normal{0.0F};
};

/// As `ground.frag` draws it from close by.
[[nodiscard]] GroundSurface groundSurfaceAt(const World& world, const glm::vec3& soil,
                                            const glm::vec2& place);

}  // namespace fieldlight
