#pragma once

#include "core/measure/fit_calibration.h"
#include "core/scene/measured_leaves.h"

namespace fieldlight {

/// All that `fit` and the window say of the pigments in a table of leaves.
struct Estimates {
    std::vector<PigmentFit> fits;
    std::optional<FitCalibration> calibration;
    QString summary;  ///< How good they are, and how to make them better
    QStringList warnings;

    [[nodiscard]] bool hasRatios() const {
        return std::ranges::any_of(fits, [](const PigmentFit& fit) { return fit.ratio.has_value(); });
    }
};

/// Throws if the table cannot give what the options ask for.
[[nodiscard]] Estimates estimatePigments(const SampleTable& table, const ColourModel& model,
                                         const FitOptions& options, const Progress& progress = {});

}  // namespace fieldlight
