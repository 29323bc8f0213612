#include "core/plant/tube.h"

namespace fieldlight {

void addTube(PlantMesh& mesh, const std::vector<TubeRing>& rings, int sides, const PartTag& tag) {
    const float halfAngle = kPiF / static_cast<float>(sides);
    const float widen = halfAngle / std::sin(halfAngle);
    const std::size_t last = rings.size() - 1;
    glm::vec3 side = anyPerpendicular(glm::normalize(rings[1].centre - rings[0].centre));
    for (std::size_t i = 0; i <= last; ++i) {
        const TubeRing& before = rings[i == 0 ? 0 : i - 1];
        const TubeRing& after = rings[std::min(last, i + 1)];
        const glm::vec3 axis = glm::normalize(after.centre - before.centre);
        const float taper = (before.radiusM - after.radiusM) / glm::distance(after.centre, before.centre);
        side = unitOr(side - axis * glm::dot(side, axis), anyPerpendicular(axis));
        for (int corner = 0; corner <= sides; ++corner) {
            const float angle = 2.0F * halfAngle * static_cast<float>(corner);
            const glm::vec3 outward = side * std::cos(angle) + glm::cross(side, axis) * std::sin(angle);
            // Only the middle of a blade's texture is used, clear of the midrib, the margin and the tip.
            const glm::vec2 blade(0.1F + 0.6F * static_cast<float>(i) / static_cast<float>(last),
                                  0.25F + 0.65F * std::abs(angle / kPiF - 1.0F));
            mesh.vertices.push_back({.position = rings[i].centre + outward * (widen * rings[i].radiusM),
                                     .normal = glm::normalize(outward + taper * axis),
                                     .tangent = axis,
                                     .blade = blade,
                                     .tag = tag.packed()});
        }
    }
    mesh.stitchSheet(static_cast<int>(rings.size()), sides + 1);
}

}  // namespace fieldlight
