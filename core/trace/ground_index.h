#pragma once

#include "core/frame/frame_plan.h"
#include "core/trace/ray_index.h"

namespace fieldlight {

/// The ground all round the camera, since hills out of sight cast shadows too. It is measured from `origin`.
class GroundIndex {
public:
    GroundIndex(const World& world, const Camera& camera, float errorPx, const glm::vec3& origin);

    [[nodiscard]] const RayIndex& index() const { return m_index; }
    /// As TerrainPage::landAt.
    [[nodiscard]] glm::vec4 landAt(const RayHit& hit, const glm::vec2& place) const;

private:
    [[nodiscard]] RayIndex indexPatches(const World& world, const Camera& camera, float errorPx,
                                        const glm::vec3& origin);

    const Lattice& m_lattice;
    std::vector<std::shared_ptr<const TerrainPage>> m_pageOfPatch;
    RayIndex m_index;
};

}  // namespace fieldlight
