#include "core/trace/ground_index.h"

#include "core/base/error.h"

namespace fieldlight {

GroundIndex::GroundIndex(const World& world, const Camera& camera, float errorPx, const glm::vec3& origin)
    : m_lattice(world.tree().lattice()), m_index(indexPatches(world, camera, errorPx, origin)) {}

RayIndex GroundIndex::indexPatches(const World& world, const Camera& camera, float errorPx,
                                   const glm::vec3& origin) {
    constexpr std::uint32_t kRow = kPatchQuads + 1;
    std::vector<glm::vec3> points;
    std::vector<glm::uvec3> triangles;
    if (world.isGlobe())
        throw Error(Text::tr("The globe has no crop to trace. Draw it with the real-time engine, or open the "
                             "DEM of a field."));
    if (!world.recipe.hasGround())
        return {points, triangles, true};
    for (const TerrainPatch& patch : world.tree()
                                         .select({.camera = camera,
                             .errorPx = errorPx,
                             .texelPx = kShadingTexelPx,
                             .allRound = true,
                             .oneLevel = true})
                                         .patches) {
        m_pageOfPatch.push_back(patch.shading);
        const Grid<glm::vec3> vertices = patch.vertices(m_lattice, camera.eye);
        for (std::uint32_t i = 0; i < kRow * kRow; ++i) {
            const auto here = static_cast<std::uint32_t>(points.size());
            points.push_back(vertices.cells()[i] + (camera.eye - origin));
            if (i % kRow < kPatchQuads && i / kRow < kPatchQuads) {
                triangles.emplace_back(here, here + kRow, here + 1);
                triangles.emplace_back(here + 1, here + kRow, here + kRow + 1);
            }
        }
    }
    return {points, triangles, true};
}

glm::vec4 GroundIndex::landAt(const RayHit& hit, const glm::vec2& place) const {
    const TerrainPage& page = *m_pageOfPatch[hit.triangle / (2 * square(kPatchQuads))];
    return page.landBetween(page.stepAt(m_lattice.cellAt(place)));
}

}  // namespace fieldlight
