#pragma once

#include "core/frame/props.h"
#include "core/scouting/vehicle.h"

#include <QColor>

namespace fieldlight {

/// The colour of its body, its route and its mark.
[[nodiscard]] QColor liveryOf(VehicleKind kind);

/// The coarsest level is also the shape that collides. It lacks a rover's thin mast.
[[nodiscard]] const PropModel& modelOf(VehicleKind kind);

[[nodiscard]] std::vector<Prop> propsOf(const std::vector<Vehicle>& vehicles);

}  // namespace fieldlight
