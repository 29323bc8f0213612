#pragma once

#include "core/terrain/detail/recent_cache.h"
#include "core/terrain/detail/relief_errors.h"
#include "core/terrain/detail/terrain_patch.h"

namespace fieldlight {

/// What selections draw on.
struct TerrainStore {
    explicit TerrainStore(Lattice land);

    Lattice lattice;
    int rootLevel;
    ReliefErrors reliefErrors;
    /// These bound the memory, at about 45 MiB each.
    RecentCache<TerrainNode, TerrainPage> pages{512};
    RecentCache<TerrainNode, TerrainTile> tiles{9000};
    std::atomic<int> arrivals = 0;  ///< Counts the times that pages have come from the file
};

/// Cuts the quad-tree where each tile's measured error is within the view's. The tree is restricted:
/// neighbours differ by one level at most. `mayRead` is asked before each round of reading the file; once it
/// refuses, coarser tiles stand in. Each patch has the coarsest grid that is within it too, and no border
/// yet.
[[nodiscard]] TerrainCut selectPatches(TerrainStore& store, const TerrainView& view,
                                       const std::function<bool()>& mayRead);

}  // namespace fieldlight
