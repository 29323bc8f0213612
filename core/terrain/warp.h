#pragma once

#include "core/terrain/placement.h"

namespace fieldlight {

/// Another raster's bands, resampled onto a grid in world space. NaN marks where it has no data.
struct WarpedRaster {
    GridPlacement placement;
    std::vector<Grid<float>> bands;
    bool eightBit = false;
};

/// Takes up to `mostBands` bands, over the part of the terrain that the raster covers. A palette becomes
/// three.
[[nodiscard]] WarpedRaster warpOntoTerrain(const QString& path, const Terrain& terrain, int mostBands,
                                           int mostCells, QStringList& warnings);

}  // namespace fieldlight
