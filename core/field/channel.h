#pragma once

#include "core/base/interval.h"
#include "core/field/layout.h"
#include "core/input/values/columns.h"
#include "core/terrain/placement.h"
#include "core/terrain/wetness.h"

namespace fieldlight {

/// A driver's source, read: its value anywhere on the field.
struct Channel {
    DriverSource source;
    QString label;
    std::vector<float> ofZone;  ///< For an attribute; NaN where a zone has none
    Grid<float> values;         ///< For the others; NaN where there is none
    GridPlacement placement;
    Column reading{};     ///< What its name and unit say that it is
    double lowest = 0.0;  ///< Where the crop grows, without outliers
    double highest = 0.0;
    Interval extremes{};  ///< With them
    QString unit{};       ///< As another attribute of its polygons states it

    /// `zone` is -1 outside all of them.
    [[nodiscard]] float at(const glm::vec2& place, int zone) const;
};

/// `area` is where values are needed. `wetness` may be null unless it is the source.
[[nodiscard]] Channel readChannel(const DriverSource& source, const std::vector<Zone>& zones,
                                  const Terrain& terrain, const Wetness* wetness, const GridPlacement& area,
                                  QStringList& warnings);

}  // namespace fieldlight
