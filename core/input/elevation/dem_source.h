#pragma once

#include "core/base/gdal_file.h"

#include <QStringList>

namespace fieldlight {

/// One file as a raster whose first band is heights, and which GDAL can open again by its description. `name`
/// may be FILE#BAND, or POINTS#COLUMN. There must be a GdalSession.
[[nodiscard]] GDALDatasetUniquePtr openHeights(const QString& name, QStringList& warnings);

/// Whether its red, green and blue are the digits of heights, as in Mapbox's Terrain-RGB tiles.
[[nodiscard]] bool isTerrainRgb(GDALDataset& raster, const QString& path);

/// A view of a raster with these options of gdal_translate. It lives as long as the program.
[[nodiscard]] GDALDatasetUniquePtr translatedView(GDALDataset& raster, const QString& options);

}  // namespace fieldlight
