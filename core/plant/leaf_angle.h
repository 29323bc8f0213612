#pragma once

#include "core/plant/blade.h"

namespace fieldlight {

/// Raises and straightens all of a plant's blades alike, or lowers and flattens them, until the mean angle of
/// their area from level is the one asked for.
[[nodiscard]] std::vector<BladeShape> withMeanAngle(const std::vector<BladeShape>& blades, double angleDeg);

}  // namespace fieldlight
