#pragma once

#include "core/input/vector/point_table.h"

namespace fieldlight {

/// A raster that was made from points has this metadata item. Its cell size is none of the user's.
inline constexpr const char* kGriddedFromPoints = "GRIDDED_FROM_POINTS";

/// Grids a column of heights, or with no name the usual one, into a raster in GDAL's memory called `name`.
/// Returns what was assumed or left out. There must be a GdalSession.
QStringList gridHeights(const PointTable& table, const QString& columnName, const QString& name);

}  // namespace fieldlight
