#pragma once

#include "core/figure/panel.h"
#include "core/scouting/mission_plan.h"

class QPainter;

namespace fieldlight {

/// Both paint over a panel's picture, so the crop hides neither. Routes lie on the ground.
void paintRoutes(QPainter& painter, const Panel& panel, const MissionPlan& plan, const QPolygonF& targets);
/// As small models, or as arrows where they are too far away. The one that carries the camera is left out.
void paintVehicles(QPainter& painter, const Panel& panel, std::vector<Vehicle> vehicles);

}  // namespace fieldlight
