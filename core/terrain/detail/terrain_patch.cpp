#include "core/terrain/detail/terrain_patch.h"

#include <unordered_map>

namespace fieldlight {
namespace {

/// One number for a point of the lattice, down to the finest level.
std::uint64_t keyOfPoint(const Lattice& lattice, glm::dvec2 cell) {
    if (lattice.isGlobe() && (cell.x >= lattice.span().x || cell.y <= 0.0 || cell.y >= lattice.span().y))
        cell.x = 0.0;
    const glm::uvec2 fine = glm::i64vec2(cell * 256.0);
    return std::uint64_t{fine.x} << 32U | fine.y;
}

/// The index of a vertex on the west, north, east or south side.
std::size_t onSide(int side, int along) {
    const int across = side < 2 ? 0 : kPatchQuads;
    return side % 2 == 0 ? along * (kPatchQuads + 1) + across : across * (kPatchQuads + 1) + along;
}

}  // namespace

void stitchPatches(std::vector<TerrainPatch>& patches, const Lattice& lattice, const glm::vec3& eye) {
    const auto cellOf = [](const TerrainPatch& patch, std::size_t vertex) {
        return patch.node.corner() + glm::dvec2(patch.tile->mesh.cells()[vertex]) * patch.node.quadCells();
    };
    tbb::parallel_for(std::size_t{0}, patches.size(), [&](std::size_t which) {
        TerrainPatch& patch = patches[which];
        const glm::dvec2 corner = patch.node.corner();
        const double quadCells = patch.node.quadCells();
        const std::vector<glm::vec3>& own = patch.tile->mesh.cells();
        patch.vertices.resize(own.size());
        for (std::size_t i = 0; i < own.size(); ++i)
            patch.vertices[i] =
                lattice.pointAt(corner + glm::dvec2(own[i]) * quadCells,
                                glm::mix(own[i].z, patch.tile->parentHeights[i], patch.blend)) -
                glm::dvec3(eye);
    });
    std::vector<TerrainPatch*> coarsestFirst(patches.size());
    std::ranges::transform(patches, coarsestFirst.begin(), [](TerrainPatch& patch) { return &patch; });
    // Among equals, the one that has split last still has the edge that it had before.
    std::ranges::sort(coarsestFirst, std::greater(), [](const TerrainPatch* patch) {
        return std::tie(patch->node.level, patch->blend, patch->node);
    });
    std::unordered_map<std::uint64_t, glm::vec3> decided(patches.size() * 2 * kPatchQuads);
    for (TerrainPatch* patch : coarsestFirst) {
        for (int side = 0; side < 4; ++side) {
            const int stride = 1 << patch->coarser[side];
            const auto at = [&](int along) -> glm::vec3& { return patch->vertices[onSide(side, along)]; };
            for (int along = 0; along <= kPatchQuads; along += stride)
                at(along) =
                    decided.try_emplace(keyOfPoint(lattice, cellOf(*patch, onSide(side, along))), at(along))
                        .first->second;
            for (int along = 1; along < kPatchQuads; ++along) {
                if (const int past = along % stride; past > 0)
                    at(along) = glm::mix(at(along - past), at(along - past + stride),
                                         static_cast<float>(past) / static_cast<float>(stride));
            }
        }
    }
}

}  // namespace fieldlight
