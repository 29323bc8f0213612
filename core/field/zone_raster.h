#pragma once

#include "core/field/layout.h"
#include "core/terrain/placement.h"

#include <QPainterPath>

namespace fieldlight {

[[nodiscard]] QPainterPath pathOf(const Zone& zone);

[[nodiscard]] QRectF boundsOf(const std::vector<Zone>& zones);

/// The index of the last zone that holds the place, or -1.
[[nodiscard]] int zoneAt(const std::vector<Zone>& zones, const glm::vec2& place);

/// The index of the last zone that holds each cell's centre, or -1.
[[nodiscard]] Grid<int> rasteriseZones(const std::vector<Zone>& zones, const GridPlacement& grid);

}  // namespace fieldlight
