#pragma once

#include "core/base/bounds.h"
#include "core/terrain/detail/lattice.h"
#include "core/terrain/detail/tile_mesh.h"
#include <compare>

namespace fieldlight {

/// A tile's finest grid has 2^4 quads a side. Each coarser one has every other vertex of the last.
inline constexpr int kFinestGrid = 4;
inline constexpr int kPatchQuads = 1 << kFinestGrid;
/// A page is this many steps of its level a side: two tiles, with four steps to a quad.
inline constexpr int kPageSteps = 128;

/// A square of the lattice. Its children have half the side.
struct TerrainNode {
    int level = 0;  ///< log2 of the cells in a quad; below zero where one cell is split
    int x = 0;
    int y = 0;

    [[nodiscard]] double quadCells() const { return std::ldexp(1.0, level); }
    [[nodiscard]] glm::dvec2 corner() const { return glm::dvec2(x, y) * (kPatchQuads * quadCells()); }
    [[nodiscard]] TerrainNode parent() const { return {.level = level + 1, .x = x >> 1, .y = y >> 1}; }
    [[nodiscard]] TerrainNode child(int which) const {
        return {.level = level - 1, .x = 2 * x + which % 2, .y = 2 * y + which / 2};
    }
    /// The page that holds its heights. That has the level of its steps.
    [[nodiscard]] TerrainNode page() const {
        const int stepLevel = std::max(0, level - 2);
        return {.level = stepLevel, .x = x >> (stepLevel + 3 - level), .y = y >> (stepLevel + 3 - level)};
    }
    auto operator<=>(const TerrainNode&) const = default;  // NOLINT(modernize-use-nullptr)
};

/// A node's mesh, measured against its page.
struct TerrainTile {
    TileMesh mesh;              ///< Its columns and rows are in quads
    Grid<float> parentHeights;  ///< Of the parent's mesh, at each vertex
    float error = 0.0F;
    /// Of each coarser grid: the largest detail that it leaves out. None is below that of a finer one.
    std::array<float, kFinestGrid> details{};
    bool isMorphed = false;
    glm::vec2 heightRange{0.0F};
    Box bounds;
};

class TerrainPage {
public:
    TerrainPage(const Lattice& lattice, const TerrainNode& place);

    [[nodiscard]] const TerrainNode& place() const { return m_place; }
    /// No two pages share it, even after one has gone.
    [[nodiscard]] std::uint64_t identity() const { return m_identity; }
    /// From lattice coordinates to the page's own, which run from 0 to kPageSteps.
    [[nodiscard]] glm::vec2 stepAt(const glm::dvec2& cell) const {
        return cell / m_place.quadCells() - glm::dvec2(m_place.x, m_place.y) * double{kPageSteps};
    }
    /// The slope east, the slope south, the height, and 1 where that is from a file.
    [[nodiscard]] glm::vec4 landAt(glm::ivec2 step) const;
    [[nodiscard]] glm::vec4 landBetween(const glm::vec2& step) const;

    /// `parent` is null for a root.
    [[nodiscard]] TerrainTile tile(const Lattice& lattice, const TerrainNode& node,
                                   const TerrainTile* parent) const;

private:
    [[nodiscard]] TerrainTile measure(const TerrainNode& node) const;

    TerrainNode m_place;
    std::uint64_t m_identity;
    LatticeWindow m_window;  ///< With one more step all round, for slopes
    glm::vec2 m_stepM;
    std::vector<float> m_narrowing;  ///< Of each row's steps, toward the globe's poles
};

}  // namespace fieldlight
