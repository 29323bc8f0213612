#include "core/base/blur.h"

#include <cmath>

namespace fieldlight {
namespace {

/// Sums a box along each row, and turns the grid on its side.
Grid<glm::vec2> boxedAndTurned(const Grid<glm::vec2>& from, int radius) {
    Grid<glm::vec2> to(from.rows(), from.columns());
    const double share = 1.0 / (2 * radius + 1);
    tbb::parallel_for(0, from.rows(), [&](int y) {
        glm::dvec2 sum(0.0);
        for (int x = -radius; x < from.columns(); ++x) {
            sum += x + radius < from.columns() ? from(x + radius, y) : glm::vec2(0.0F);
            sum -= x - radius > 0 ? from(x - radius - 1, y) : glm::vec2(0.0F);
            if (x >= 0)
                to(y, x) = sum * share;
        }
    });
    return to;
}

}  // namespace

Grid<float> blurred(const Grid<float>& values, glm::vec2 deviationCells) {
    // Three boxes of radius r have a variance of r (r + 1).
    const glm::ivec2 radius(glm::sqrt(deviationCells * deviationCells + 0.25F));
    Grid<glm::vec2> sums = Grid<glm::vec2>::generate(values.columns(), values.rows(), [&](int x, int y) {
        return std::isnan(values(x, y)) ? glm::vec2(0.0F) : glm::vec2(values(x, y), 1.0F);
    });
    for (int pass = 0; pass < 3; ++pass)
        sums = boxedAndTurned(boxedAndTurned(sums, radius.x), radius.y);
    return Grid<float>::generate(values.columns(), values.rows(), [&](int x, int y) {
        return std::isnan(values(x, y)) ? NAN : sums(x, y).x / sums(x, y).y;
    });
}

}  // namespace fieldlight
