#pragma once

#include "core/page/chart.h"
#include "core/plots/plot_status.h"
#include "core/scene/scene.h"

namespace fieldlight {

/// `judgePlots`, as a scene asks for it. Where it has a season, that is simulated for each rate of nitrogen.
[[nodiscard]] PlotStudy studyOf(Flight flight, const Scene& scene);

/// For each plot, its rows in the order of the flights. Empty if there is only one flight.
[[nodiscard]] std::vector<std::vector<std::size_t>> coursesOf(const PlotStudy& study);

/// Each plot's greenness and severity from flight to flight, with the treatments' means and their simulated
/// courses. One plot may be `picked` out by one of its rows.
[[nodiscard]] std::vector<Chart> courseCharts(const PlotStudy& study, std::optional<std::size_t> picked = {});

}  // namespace fieldlight
