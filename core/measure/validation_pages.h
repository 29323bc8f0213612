#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/measure/pigment_fit.h"
#include "core/measure/validation.h"
#include "core/page/pages.h"

namespace fieldlight {

/// Each of the validation's samples as `model` fits it with no calibration, which may have seen these leaves.
[[nodiscard]] std::vector<PigmentFit> plainFits(const Validation& validation, LeafModel model,
                                                const Progress& progress = {});

/// For a journal: measured against modelled, the swatches, and the errors with their n. `fits` are the
/// `plainFits`.
[[nodiscard]] Pages validationFigure(const Validation& validation, const std::vector<PigmentFit>& fits,
                                     double widthMm);

/// Every model's errors and charts, on one sheet.
[[nodiscard]] Pages validationSummary(const Validation& validation);

/// That, the error in chlorophyll, how the table was read, and every sample.
[[nodiscard]] Pages validationReport(const Validation& validation, const std::vector<PigmentFit>& fits,
                                     const SampleTable& table, Paper paper);

}  // namespace fieldlight
