#pragma once

#include "core/input/weather/crop_model.h"
#include "core/season/course.h"

namespace fieldlight {

/// The season of a DSSAT run. Blades are sized, and later fired, so that a stand of this density has the
/// run's leaf area.
[[nodiscard]] Course courseOfRun(const CropModelRun& run, double plantsPerM2);

}  // namespace fieldlight
