#pragma once

#include "core/base/grid.h"

#include <QPolygonF>

#include <map>

namespace fieldlight {

/// A prescription as cells.
struct ZoneGrid {
    Grid<int> codes;
    glm::dvec2 corner;  ///< The outer one of the first cell
    glm::dvec2 step;
    std::vector<QPolygonF> clip{};  ///< If there are rings, cells of zero outside them are padding
};

/// The rings round the cells that have each code.
[[nodiscard]] std::map<int, std::vector<QPolygonF>> outlinesOf(const ZoneGrid& grid, const QString& source);

}  // namespace fieldlight
