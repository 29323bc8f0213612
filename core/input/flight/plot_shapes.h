#pragma once

#include "core/input/flight/drone_map.h"

#include <optional>

namespace fieldlight {

/// The plots of a file of polygons, with their attributes as columns, in the map's coordinates.
[[nodiscard]] Flight plotsInFile(const QString& name, const DroneMap& map);

/// Equal plots within four corners, given as "X,Y X,Y X,Y X,Y" in the map's coordinates or as longitude and
/// latitude. Rows are counted from the first corner toward the second, and ranges toward the last. Throws if
/// they make no such figure.
[[nodiscard]] Flight plotsInGrid(const QString& corners, int rows, int ranges, const DroneMap& map);

/// A plot's rings in the map's pixels, less a border. With none given, that is a tenth of its width, and at
/// most 1 m.
[[nodiscard]] std::vector<QPolygonF> innerPixelRings(const Plot& plot, const DroneMap& map,
                                                     std::optional<double> bufferM);

}  // namespace fieldlight
