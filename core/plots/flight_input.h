#pragma once

#include "core/base/progress.h"
#include "core/intake/flight.h"
#include "core/plots/plot_status.h"

namespace fieldlight {

/// From a table, or from maps and their plots. Throws if the plots of a map are not given.
[[nodiscard]] Flight readFlight(const DroneFlight::Source& source, const Progress& progress = {});

/// Each plot's outline in world space, named by its id, with its severity as the attribute "nitrogen". Only
/// those of one flight have rings. Throws if they miss the terrain.
[[nodiscard]] std::vector<Zone> plotsOnTerrain(const PlotStudy& study, std::size_t flight,
                                               const Terrain& terrain);

/// The scene with those as its zones, and its crop in sight again.
[[nodiscard]] Scene withPlotsAsZones(Scene scene, const std::vector<Zone>& plots);

/// A well-fed stand at the scene's stage with one plot's severity, on level ground.
[[nodiscard]] Scene sceneOfPlot(const Scene& scene, double severity, View view);

/// Whether a drone map and its plots would replace something that did not come from an earlier one.
[[nodiscard]] bool hasOwnLayout(const Scene& scene);

}  // namespace fieldlight
