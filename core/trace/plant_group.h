#pragma once

#include "core/field/planting.h"
#include "core/plant/maize.h"
#include "core/trace/ray_index.h"

namespace fieldlight {

/// Plants merged into one index. Neighbours overlap so much that a ray would have to enter dozens of
/// instances.
class PlantGroup {
public:
    struct Member {
        const PlantMesh* mesh = nullptr;
        glm::mat4x3 placement{1.0F};
        std::uint32_t id = 0;  ///< As in PlantInstance
    };

    explicit PlantGroup(std::vector<Member> members);

    [[nodiscard]] const RayIndex& index() const { return m_index; }
    [[nodiscard]] const Member& memberAt(const RayHit& hit) const {
        return m_members[m_memberOfTriangle[hit.triangle]];
    }
    /// On the member's mesh, before it is placed.
    [[nodiscard]] PlantVertex pointAt(const RayHit& hit) const;

private:
    [[nodiscard]] RayIndex merge();

    std::vector<Member> m_members;
    std::vector<std::uint32_t> m_firstTriangles;
    std::vector<std::uint32_t> m_memberOfTriangle;
    RayIndex m_index;
};

/// As `plant.vert` places a well-fed plant, scaled to this size.
[[nodiscard]] glm::mat4x3 placementOf(const PlantInstance& plant, const Vigour& size = {});

}  // namespace fieldlight
