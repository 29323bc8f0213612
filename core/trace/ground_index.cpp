#include "core/trace/ground_index.h"

namespace fieldlight {
namespace {

/// A vertex that a coarser neighbour lacks is moved onto that neighbour's edge.
float heightInPatch(const Terrain& terrain, const TerrainPatch& patch, const glm::ivec2& vertex) {
    const auto at = [&](const glm::ivec2& which) {
        return terrain.heights().interpolated(patch.corner + glm::vec2(which) * patch.stride);
    };
    const auto coarse = static_cast<unsigned>(patch.coarseSides);
    for (int axis = 0; axis < 2; ++axis) {
        const unsigned sides = (vertex[axis] == 0 ? 1U : 0U) | (vertex[axis] == kPatchQuads ? 4U : 0U);
        const glm::ivec2 along(axis, 1 - axis);
        if ((coarse & sides << axis) != 0 && vertex[1 - axis] % 2 == 1)
            return 0.5F * (at(vertex - along) + at(vertex + along));
    }
    return at(vertex);
}

}  // namespace

RayIndex indexGround(const World& world, const Camera& camera, float errorPx, const glm::vec3& origin) {
    constexpr std::uint32_t kRow = kPatchQuads + 1;
    std::vector<glm::vec3> points;
    std::vector<glm::uvec3> triangles;
    if (world.recipe.subject == Subject::Blade)
        return {points, triangles, true};
    const Terrain& terrain = world.terrain();
    for (const TerrainPatch& patch : world.ground->tree.selectAllRound(camera, errorPx)) {
        for (std::uint32_t i = 0; i < kRow * kRow; ++i) {
            const glm::ivec2 vertex(i % kRow, i / kRow);
            const auto here = static_cast<std::uint32_t>(points.size());
            points.push_back(atHeight(terrain.toWorld(patch.corner + glm::vec2(vertex) * patch.stride),
                                      heightInPatch(terrain, patch, vertex)) -
                             origin);
            if (vertex.x < kPatchQuads && vertex.y < kPatchQuads) {
                triangles.emplace_back(here, here + kRow, here + 1);
                triangles.emplace_back(here + 1, here + kRow, here + kRow + 1);
            }
        }
    }
    return {points, triangles, true};
}

}  // namespace fieldlight
