#pragma once

#include "core/plant/plant_mesh.h"

namespace fieldlight {

struct TubeRing {
    glm::vec3 centre{0.0F};
    float radiusM = 0.0F;
};

/// Adds a tube through the rings. With few sides it is made wider, to hide as much as a round one.
void addTube(PlantMesh& mesh, const std::vector<TubeRing>& rings, int sides, const PartTag& tag);

/// Rings along a curve that starts out in `direction` and sags by `droop`. `radiusAt` takes 0 to 1.
template <typename Radius>
[[nodiscard]] std::vector<TubeRing> saggingRings(glm::vec3 from, const glm::vec3& direction, float lengthM,
                                                 float droop, int segments, const Radius& radiusAt) {
    std::vector<TubeRing> rings;
    const float step = 1.0F / static_cast<float>(segments);
    for (int i = 0; i <= segments; ++i) {
        const float along = static_cast<float>(i) * step;
        rings.push_back({from, radiusAt(along)});
        from += unitOr(direction - kUp * (droop * square(along + 0.5F * step)), direction) * (lengthM * step);
    }
    return rings;
}

}  // namespace fieldlight
