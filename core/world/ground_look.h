#pragma once

#include "core/world/world.h"

namespace fieldlight {

struct GroundSurface {
    glm::vec3 albedo{0.0F};
    glm::vec3 normal{0.0F};
    bool isWater = false;
};

/// As `ground.frag` draws it from close by. `land` is from TerrainPage::landAt.
[[nodiscard]] GroundSurface groundSurfaceAt(const World& world, const glm::vec3& soil, const glm::vec2& place,
                                            const glm::vec4& land);

/// Points from all over the soil under the crop, as if it were level. Normals are in the rows' frame.
[[nodiscard]] std::vector<GroundSurface> sampleTilth(const World& world, const glm::vec3& soil);

}  // namespace fieldlight
