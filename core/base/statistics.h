#pragma once

#include "core/base/maths.h"

#include <numeric>
#include <vector>

namespace fieldlight {

/// Interpolates between the nearest ranks. Zero for no values.
[[nodiscard]] inline double quantile(std::vector<double> values, double share) {
    if (values.empty())
        return 0.0;
    std::sort(values.begin(), values.end());
    const double place = share * static_cast<double>(values.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return glm::mix(values[below], values[std::min(below + 1, values.size() - 1)], glm::fract(place));
}

/// Zero for no values.
[[nodiscard]] inline double mean(const std::vector<double>& values) {
    return values.empty()
               ? 0.0
               : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

}  // namespace fieldlight
