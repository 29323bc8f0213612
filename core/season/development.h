#pragma once

#include "core/input/weather/weather.h"
#include "core/season/course.h"

namespace fieldlight {

/// The share of the degree days from silking to black layer at which each of R1 to R6 comes. They follow
/// Lauer's for Wisconsin, with R2 half way to R3.
inline constexpr std::array kSharesOfGrainFill{0.0, 0.12, 0.24, 0.52, 0.76, 1.0};

/// From planting to black layer, a killing frost, or the 300th day. `weather` is null for the synthetic year.
/// Throws if the weather has a fault on one of those days, or the observed stages are out of order.
[[nodiscard]] Course developCrop(const SeasonPlan& plan, const Weather* weather, bool southern);

}  // namespace fieldlight
