#include "core/trace/plant_group.h"

namespace fieldlight {

PlantGroup::PlantGroup(std::vector<Member> members) : m_members(std::move(members)), m_index(merge()) {}

RayIndex PlantGroup::merge() {
    std::vector<glm::vec3> points;
    std::vector<glm::uvec3> triangles;
    for (const Member& member : m_members) {
        const auto firstPoint = static_cast<std::uint32_t>(points.size());
        m_memberOfTriangle.resize(triangles.size() + member.mesh->triangles.size(),
                                  static_cast<std::uint32_t>(m_firstTriangles.size()));
        m_firstTriangles.push_back(static_cast<std::uint32_t>(triangles.size()));
        for (const PlantVertex& vertex : member.mesh->vertices)
            points.push_back(member.placement * glm::vec4(vertex.position, 1.0F));
        for (const glm::uvec3& triangle : member.mesh->triangles)
            triangles.push_back(triangle + firstPoint);
    }
    return {points, triangles, false};
}

PlantVertex PlantGroup::pointAt(const RayHit& hit) const {
    const std::uint32_t member = m_memberOfTriangle[hit.triangle];
    const PlantMesh& mesh = *m_members[member].mesh;
    const glm::uvec3& corners = mesh.triangles[hit.triangle - m_firstTriangles[member]];
    const auto blend = [&](auto part) {
        return (1.0F - hit.within.x - hit.within.y) * (mesh.vertices[corners.x].*part) +
               hit.within.x * (mesh.vertices[corners.y].*part) +
               hit.within.y * (mesh.vertices[corners.z].*part);
    };
    // OpenGL takes a flat value from the last corner.
    return {.position = blend(&PlantVertex::position),
            .normal = blend(&PlantVertex::normal),
            .tangent = blend(&PlantVertex::tangent),
            .blade = blend(&PlantVertex::blade),
            .tag = mesh.vertices[corners.z].tag};
}

glm::mat4x3 placementOf(const PlantInstance& plant, const Vigour& size) {
    return {plant.scale * plant.turned({size.leaves, 0.0F, 0.0F}),
            plant.scale * atHeight(plant.lean, size.height),
            plant.scale * plant.turned({0.0F, 0.0F, size.leaves}), plant.foot};
}

}  // namespace fieldlight
