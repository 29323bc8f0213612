#pragma once

#include "core/terrain/detail/tile_mesh.h"

namespace fieldlight {

struct MorphedTile {
    TileMesh mesh;
    MeshError regular;  ///< Before morphing
    MeshError error;
};

/// Moves a tile's inner vertices toward its rough parts (after Kalem and Kourgli 2016). No quad folds, and
/// the border stays as it is. The regular mesh comes back unless the mean square error falls and the largest
/// does not rise. The heights have a power of two of cells, and at least two, for each quad.
[[nodiscard]] MorphedTile morphTile(const Grid<float>& heights, int quads);

}  // namespace fieldlight
