#include "core/terrain/detail/pages.h"

#include "core/terrain/detail/morphing.h"

#include <atomic>

namespace fieldlight {

TerrainPage::TerrainPage(const Lattice& lattice, const TerrainNode& place)
    : m_place(place), m_window(lattice.read(place.level, kPageSteps * glm::ivec2(place.x, place.y) - 1,
                                            glm::ivec2(kPageSteps + 3))),
      m_stepM(lattice.cellM() * place.quadCells()), m_narrowing(kPageSteps + 1, 1.0F) {
    static std::atomic<std::uint64_t> made = 0;
    m_identity = ++made;
    for (int row = 0; row <= kPageSteps && lattice.isGlobe(); ++row)
        m_narrowing[static_cast<std::size_t>(row)] = static_cast<float>(std::max(
            0.05, std::sin(kPi * (place.y * kPageSteps + row) * place.quadCells() / lattice.span().y)));
}

glm::vec4 TerrainPage::landAt(glm::ivec2 step) const {
    const auto at = [&](int east, int south) {
        return m_window.heights(step.x + 1 + east, step.y + 1 + south);
    };
    // Sobel's filter, as in `terrain_normals.comp`.
    const glm::vec2 diagonals(at(1, 1) - at(-1, -1), at(1, -1) - at(-1, 1));
    const glm::vec2 rise(2.0F * (at(1, 0) - at(-1, 0)) + diagonals.x + diagonals.y,
                         2.0F * (at(0, 1) - at(0, -1)) + diagonals.x - diagonals.y);
    return {rise / (8.0F * m_stepM * glm::vec2(m_narrowing[static_cast<std::size_t>(step.y)], 1.0F)),
            at(0, 0), static_cast<float>(m_window.measured(step.x + 1, step.y + 1)) / 255.0F};
}

glm::vec4 TerrainPage::landBetween(const glm::vec2& step) const {
    const glm::ivec2 cell = glm::clamp(glm::ivec2(step), 0, kPageSteps - 1);
    const glm::vec2 within = glm::clamp(step - glm::vec2(cell), 0.0F, 1.0F);
    const auto alongRow = [&](int y) {
        return glm::mix(landAt({cell.x, y}), landAt({cell.x + 1, y}), within.x);
    };
    return glm::mix(alongRow(cell.y), alongRow(cell.y + 1), within.y);
}

TerrainTile TerrainPage::measure(const TerrainNode& node) const {
    const glm::vec2 first = stepAt(node.corner()) + 1.0F;
    const auto sideSteps = static_cast<float>(kPatchQuads * node.quadCells() / m_place.quadCells());
    const int cells = std::max(kPatchQuads, roundToInt(sideSteps));
    Grid<float> heights(cells + 1, cells + 1);
    for (int i = 0; i < square(cells + 1); ++i) {
        const glm::ivec2 at(i % (cells + 1), i / (cells + 1));
        heights(at.x, at.y) =
            node.level >= 0
                ? m_window.heights(static_cast<int>(first.x) + at.x, static_cast<int>(first.y) + at.y)
                : m_window.heights.interpolated(first + glm::vec2(at) * (sideSteps / kPatchQuads));
    }
    const auto [lowest, highest] = std::ranges::minmax(heights.cells());
    TerrainTile tile{.heightRange = {lowest, highest}};
    if (node.level >= 2 && lowest < highest) {
        MorphedTile morphed = morphTile(heights, kPatchQuads);
        tile.mesh = std::move(morphed.mesh);
        tile.error = morphed.error.largest;
        tile.isMorphed = morphed.error.squares < morphed.regular.squares;
    } else {
        tile.mesh = regularMesh(heights, kPatchQuads);
        tile.error = node.level == 1 ? errorOf(tile.mesh, heights).largest : 0.0F;
    }
    // Between its heights the DEM is bilinear, and plants stand on that. Triangles are within a quarter of
    // its twist.
    for (int i = 0; i < cells * cells && node.level <= 1; ++i) {
        const glm::ivec2 at(i % cells, i / cells);
        tile.error =
            std::max(tile.error, 0.25F * std::abs(heights(at.x, at.y) - heights(at.x + 1, at.y) -
                                                  heights(at.x, at.y + 1) + heights(at.x + 1, at.y + 1)));
    }
    float finer = tile.error;
    for (std::size_t level = kFinestGrid; level-- > 0 && lowest < highest;)
        finer = tile.details[level] = std::max(finer, detailBeyond(tile.mesh, 1 << level, heights));
    for (glm::vec3& vertex : tile.mesh.cells())
        vertex *= glm::vec3(glm::vec2(float{kPatchQuads} / static_cast<float>(cells)), 1.0F);
    return tile;
}

TerrainTile TerrainPage::tile(const Lattice& lattice, const TerrainNode& node,
                              const TerrainTile* parent) const {

    TerrainTile tile = measure(node);
    const glm::vec2 inParent = 0.5F * kPatchQuads * glm::vec2(node.x & 1, node.y & 1);
    // The tessellator reads the DEM itself, where this page has only some of its cells.
    for (glm::vec3& vertex : tile.mesh.cells()) {
        if (m_place.level > 0 && lattice.isOneTexture())
            vertex.z = lattice.terrain().roughHeightAt(onMap(
                glm::vec3(lattice.pointAt(node.corner() + glm::dvec2(vertex) * node.quadCells(), 0.0))));
    }
    tile.parentHeights = Grid<float>(kPatchQuads + 1, kPatchQuads + 1);
    std::ranges::transform(
        tile.mesh.cells(), tile.parentHeights.cells().begin(), [&](const glm::vec3& vertex) {
            return parent != nullptr ? heightOnMesh(parent->mesh, inParent + 0.5F * glm::vec2(vertex))
                                     : vertex.z;
        });
    const int spans = lattice.isGlobe() ? kPatchQuads : 1;
    for (int i = 0; i < square(spans + 1); ++i) {
        const glm::dvec2 cell = node.corner() + glm::dvec2(i % (spans + 1), i / (spans + 1)) *
                                                    (node.quadCells() * kPatchQuads / spans);
        tile.bounds.add(lattice.pointAt(cell, tile.heightRange.x));
        tile.bounds.add(lattice.pointAt(cell, tile.heightRange.y));
    }
    return tile;
}

}  // namespace fieldlight
