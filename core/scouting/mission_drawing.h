#pragma once

#include "core/figure/panel.h"
#include "core/scouting/mission_plan.h"

class QPainter;

namespace fieldlight {

/// Over a panel's picture, so that the crop does not hide them. They lie on the ground.
void paintRoutes(QPainter& painter, const Panel& panel, const MissionPlan& plan, const QPolygonF& targets);
/// An arrow for each vehicle that is too far away to make out, unless a hill hides it.
void markFarVehicles(QPainter& painter, const Panel& panel, std::vector<Vehicle> vehicles);

}  // namespace fieldlight
