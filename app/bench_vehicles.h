#pragma once

#include "core/world/world.h"

#include <QJsonObject>

namespace fieldlight {

/// Times each step of 100 drones and 100 rovers, as they go together to two targets.
[[nodiscard]] QJsonObject timeVehicles(const World& world);

}  // namespace fieldlight
