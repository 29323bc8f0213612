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

/// A vertex of the tile's mesh on a grid, as `terrain.tese` has it.
glm::vec3 onGrid(const TerrainPatch& patch, glm::ivec2 vertex, GridLevel level) {
    const auto blended = [&](glm::ivec2 at) {
        const glm::vec3& own = patch.tile->mesh(at.x, at.y);
        return glm::vec3(own.x, own.y, glm::mix(own.z, patch.tile->parentHeights(at.x, at.y), patch.blend));
    };
    glm::ivec2 toKept = vertex & level.stride() & (kPatchQuads - 1);
    // Tessellators split each quad by the diagonal that points to the patch's middle.
    toKept.y *= (2 * vertex.x < kPatchQuads) == (2 * vertex.y < kPatchQuads) ? 1 : -1;
    return glm::mix(blended(vertex), 0.5F * (blended(vertex - toKept) + blended(vertex + toKept)),
                    level.fading());
}

glm::vec3 fromEye(const TerrainPatch& patch, const glm::vec3& inTile, const Lattice& lattice,
                  const glm::vec3& eye) {
    return lattice.pointAt(patch.node.corner() + glm::dvec2(inTile) * patch.node.quadCells(), inTile.z) -
           glm::dvec3(eye);
}

}  // namespace

glm::ivec2 onSideOfPatch(int side, int along) {
    const int across = side < 2 ? 0 : kPatchQuads;
    return side % 2 == 0 ? glm::ivec2(across, along) : glm::ivec2(along, across);
}

void stitchPatches(std::vector<TerrainPatch>& patches, const Lattice& lattice, const glm::vec3& eye) {
    std::vector<TerrainPatch*> coarsestFirst(patches.size());
    std::ranges::transform(patches, coarsestFirst.begin(), [](TerrainPatch& patch) { return &patch; });
    // Among equals, the one that has split last still has the edge that it had before.
    std::ranges::sort(coarsestFirst, std::greater(), [](const TerrainPatch* patch) {
        return std::tie(patch->node.level, patch->blend, patch->node);
    });
    std::unordered_map<std::uint64_t, glm::vec3> decided(patches.size() * 2 * kPatchQuads);
    for (TerrainPatch* patch : coarsestFirst) {
        for (std::size_t side = 0; side < 4; ++side) {
            const GridLevel level = patch->sides[side];
            const auto stride = static_cast<std::size_t>(level.stride());
            auto& points = patch->border[side];
            for (std::size_t along = 0; along <= kPatchQuads; along += stride) {
                const glm::ivec2 vertex = onSideOfPatch(static_cast<int>(side), static_cast<int>(along));
                const auto [known, isNew] = decided.try_emplace(
                    keyOfPoint(lattice, patch->node.corner() + glm::dvec2(vertex) * patch->node.quadCells()));
                if (isNew)
                    known->second = fromEye(*patch, onGrid(*patch, vertex, level), lattice, eye);
                points[along] = known->second;
            }
            for (std::size_t along = 1; along < kPatchQuads; ++along) {
                if (const std::size_t past = along % stride; past > 0)
                    points[along] = glm::mix(points[along - past], points[along - past + stride],
                                             static_cast<float>(past) / static_cast<float>(stride));
            }
        }
    }
}

Grid<glm::vec3> TerrainPatch::vertices(const Lattice& lattice, const glm::vec3& eye) const {
    Grid<glm::vec3> all(kPatchQuads + 1, kPatchQuads + 1);
    const int stride = grid.stride();
    for (int y = stride; y < kPatchQuads; y += stride) {
        for (int x = stride; x < kPatchQuads; x += stride)
            all(x, y) = fromEye(*this, onGrid(*this, {x, y}, grid), lattice, eye);
    }
    for (int side = 0; side < 4; ++side) {
        for (int along = 0; along <= kPatchQuads; ++along) {
            const glm::ivec2 at = onSideOfPatch(side, along);
            all(at.x, at.y) = border[static_cast<std::size_t>(side)][static_cast<std::size_t>(along)];
        }
    }
    return all;
}

}  // namespace fieldlight
