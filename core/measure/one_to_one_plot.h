#pragma once

#include "core/measure/validation.h"

#include <QImage>

namespace fieldlight {

/// Simulated against measured red, green and blue, on white. The axes are the same for all of a side's
/// predictions.
[[nodiscard]] QImage oneToOnePlot(const Validation& validation, const Prediction& prediction, Side side,
                                  int sidePx);

}  // namespace fieldlight
