#pragma once

#include "core/plots/plot_status.h"

namespace fieldlight {

/// Sets the study's treatment column and flights, and each plot's flight and whether it is of the reference.
/// The arguments are those of `judgePlots`.
void groupPlots(PlotStudy& study, const QString& reference, const QString& flightColumn);

/// Gives each flight its date, its place in time and its stage. `season` may be null.
void dateFlights(PlotStudy& study, const Course* season);

}  // namespace fieldlight
