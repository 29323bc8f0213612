#pragma once

#include "core/base/grid.h"

namespace fieldlight {

/// Close to a Gaussian of this standard deviation in cells. NaN is left out of each mean, and stays NaN.
[[nodiscard]] Grid<float> blurred(const Grid<float>& values, glm::vec2 deviationCells);

}  // namespace fieldlight
