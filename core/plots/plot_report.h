#pragma once

#include "core/base/units.h"
#include "core/plots/plot_status.h"

namespace fieldlight {

/// The means of the plots that share a flight and a treatment.
struct TreatmentMeans {
    QString flight;
    QString treatment;
    int plots = 0;
    int judged = 0;
    double ndvi = NAN;
    double ndre = NAN;
    double sufficiency = NAN;
    double severity = NAN;
    double severityError = NAN;  ///< The standard error of that mean
};

[[nodiscard]] std::vector<TreatmentMeans> treatmentMeansOf(const PlotStudy& study);

/// The verdict, the map, measured against simulated bands, and the treatments' means.
void savePlotReport(const QString& path, const PlotStudy& study, Paper paper, Units units);

}  // namespace fieldlight
