#pragma once

#include "core/export/tiles/tile_method.h"

#include <glm/glm.hpp>

#include <vector>

namespace fieldlight {

/// Thins out points, in metres with z up, that lie evenly over an area. About `share` of them remain; `wlop`
/// also moves them. The result depends on the arguments alone.
[[nodiscard]] std::vector<glm::dvec3> thinnedOut(const std::vector<glm::dvec3>& points, TileMethod method,
                                                 double share, double areaM2);

}  // namespace fieldlight
