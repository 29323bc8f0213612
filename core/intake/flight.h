#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// Whether the file is a table, and no map.
[[nodiscard]] bool isFlightTable(const QString& path);

/// A flight among files that are opened together: a table of band means, or drone maps and their plots,
/// either of which may be in the scene already. Its `file` is empty if there is none.
[[nodiscard]] DroneFlight::Source flightAmong(const QStringList& files, const Scene& scene);

/// The scene with a flight to judge, and its map on the ground.
[[nodiscard]] Scene withFlight(Scene scene, const QStringList& files, const QString& plotsFile);

}  // namespace fieldlight
