#pragma once

#include "core/base/statistics.h"

namespace fieldlight {

/// A receiver that loses its fix puts a point far from the field. Returns how many went.
template <typename Point>
std::size_t dropStrayPoints(std::vector<Point>& points) {
    const std::size_t before = points.size();
    for (const int axis : {0, 1}) {
        std::vector<double> values;
        for (std::size_t i = 0; i < points.size() && points.size() > 20; i += 1 + points.size() / 20000)
            values.push_back(points[i][axis]);
        const double low = quantile(values, 0.05);
        const double high = quantile(values, 0.95);
        std::erase_if(points, [&](const Point& point) {
            return high > low && std::abs(point[axis] - 0.5 * (low + high)) > 5.0 * (high - low);
        });
    }
    return before - points.size();
}

}  // namespace fieldlight
