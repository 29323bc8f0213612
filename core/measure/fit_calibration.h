#pragma once

#include "core/measure/folds.h"
#include "core/measure/pigment_fit.h"

namespace fieldlight {

/// What calibrating found, over the rows that have lab values.
struct FitCalibration {
    FitScore score;  ///< Cross-validated
    int folds = 0;
    QString foldedBy;
    int leftOut = 0;  ///< Rows that were measured in another way than any five with lab values

    [[nodiscard]] QString describe() const;
};

/// Learns how the lab's chlorophyll follows the fitted, and gives each row the estimate and interval that
/// follow. A row with a lab value gets those of a fold that never saw it. Rows learn only from those that
/// were measured in the same way. Throws if there are too few; the message starts with `source`.
[[nodiscard]] FitCalibration calibrateFits(const std::vector<Sample>& samples, std::vector<PigmentFit>& fits,
                                           const QString& source);

}  // namespace fieldlight
