#pragma once

#include "core/terrain/placement.h"

namespace fieldlight {

/// Another raster's bands, resampled onto a grid in world space. NaN marks where it has no data.
struct WarpedRaster {
    GridPlacement placement;
    std::vector<Grid<float>> bands;
    float whiteOfCodes = 0.0F;  ///< As in BandRoles
    QString label{};
};

/// Red, green and blue, or one grey band, over the part of the terrain that the raster covers.
[[nodiscard]] WarpedRaster warpPicture(const QString& path, const Terrain& terrain, int mostCells,
                                       QStringList& warnings);

/// One band or index, as RasterBands::formula takes its name. Markers that the file does not declare stay in
/// a band, for the caller to find.
[[nodiscard]] WarpedRaster warpValues(const QString& path, const QString& band, const Terrain& terrain,
                                      int mostCells, QStringList& warnings);

/// Places all round and over a raster, in its own coordinates, and its coordinate system.
[[nodiscard]] std::pair<std::vector<glm::dvec2>, QString> placesOfRaster(const QString& path);

}  // namespace fieldlight
