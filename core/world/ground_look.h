#pragma once

#include "core/world/world.h"

namespace fieldlight {

struct GroundSurface {
    glm::vec3 albedo{0.0F};
    glm::vec3 normal{0.0F};
    bool isWater = false;
};

/// What the ground has on it, besides the layers that the user has set.
struct LandShown {
    bool scenery =
        false;  ///< Parcels, a ditch and a track. Ground layers of the user's own leave no room for them
    bool underfoot = false;
    const Landmarks* roads = nullptr;

    [[nodiscard]] static LandShown of(const Scene& scene, const World& world);
};

/// The middle of the crop's bounds, and half their size.
[[nodiscard]] glm::vec4 cropBoxOf(const World& world);
/// A corner and the size of the cells that neighbouring parcels are cut from. They line up with the crop.
[[nodiscard]] glm::vec4 parcelGridOf(const World& world);

/// As `ground.frag` draws it from close by. `land` is from TerrainPage::landAt.
[[nodiscard]] GroundSurface groundSurfaceAt(const World& world, const LandShown& shown, const glm::vec3& soil,
                                            const glm::vec2& place, const glm::vec4& land);

/// Points from all over the soil under the crop, as if it were level. Normals are in the rows' frame.
[[nodiscard]] std::vector<GroundSurface> sampleTilth(const World& world, const glm::vec3& soil);

}  // namespace fieldlight
