#pragma once

#include "core/base/grid.h"
#include "core/export/tiles/tile_method.h"
#include "core/export/tin/triangulation.h"

#include <optional>

namespace fieldlight {

/// The ground of one tile, in its own units.
struct TileSamples {
    Grid<TinPoint> lattice;         ///< Edges included, from the south-west
    std::vector<TinPoint> cells{};  ///< More points that the error bound is to hold at
    glm::dvec2 metresPerUnit{1.0};
};

/// Neighbours share their edges exactly if they have the same rules.
struct TileRules {
    TileMethod method = TileMethod::Greedy;
    float maxErrorM = 0.1F;
    /// Of the lattice's points. With none, edges collapse up to the error bound, and a point set keeps 2%.
    std::optional<double> keptShare{};
    bool refine = true;  ///< Whether what a method leaves beyond the bound is then inserted greedily
    int leastSteps = 1;  ///< A regular grid of this many steps always stays, to keep the Earth round
    float heightStepM = 1.0F / 1024;  ///< Vertices' heights are multiples of this power of two
};

struct SimplifiedTile {
    Triangulation tin;
    float errorM = 0.0F;  ///< The largest at any sample
};

[[nodiscard]] SimplifiedTile simplifyTile(const TileSamples& samples, const TileRules& rules);

}  // namespace fieldlight
