#pragma once

#include "core/base/progress.h"
#include "core/export/tin/height_samples.h"

namespace fieldlight {

/// Inserts the sample that is missed by most, again and again, until none is missed by more than the
/// tolerance (Garland and Heckbert 1995). Returns the largest error that is left.
float insertGreedily(Triangulation& tin, const HeightSamples& samples, float tolerance,
                     const Progress& progress = {});

}  // namespace fieldlight
