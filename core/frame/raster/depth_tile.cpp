#include "core/frame/raster/depth_tile.h"

#include <algorithm>
#include <utility>

namespace fieldlight {
namespace {

float leastOfFour(Floats values) {
    values = least(values, __builtin_shufflevector(values, values, 2, 3, 0, 1));
    return least(values, __builtin_shufflevector(values, values, 1, 0, 3, 2))[0];
}

/// The first sample whose middle is past a place, kept within two bounds.
int sampleFrom(float place, int low, int high) {
    return static_cast<int>(
        std::min(std::max(place + 0.5F, static_cast<float>(low)), static_cast<float>(high)));
}

}  // namespace

void DepthTile::reset(glm::ivec2 corner, glm::ivec2 size, float nearness) {
    m_corner = corner;
    m_end = corner + size;
    std::ranges::fill(m_nearness, Floats{} + nearness);
    std::ranges::fill(m_numbers, Ints{} + kNone);
    for (auto& row : m_furthest)
        row.fill(nearness);
}

void DepthTile::fill(Floats a, Floats b, Floats c, int number) {
    const auto sort = [](Floats& lower, Floats& upper) {
        const Ints inOrder = __builtin_shufflevector(lower <= upper, Ints{}, 1, 1, 1, 1);
        const Floats first = inOrder ? lower : upper;
        upper = inOrder ? upper : lower;
        lower = first;
    };
    sort(a, b);
    sort(b, c);
    sort(a, b);
    const int firstRow = sampleFrom(a[1], m_corner.y, m_end.y) & ~3;
    const int endRow = sampleFrom(c[1], m_corner.y, m_end.y);
    const Floats ab = b - a;
    const Floats ac = c - a;
    const Floats bc = c - b;
    // Each side's x for a step in y. A level side is never followed.
    const Floats slopes =
        Floats{ab[0], ac[0], bc[0], 1.0F} / Floats{ab[1], ac[1], bc[1], ab[0] * ac[1] - ab[1] * ac[0]};
    const float perColumn = (ab[2] * ac[1] - ab[1] * ac[2]) * slopes[3];
    const float perRow = (ab[0] * ac[2] - ab[2] * ac[0]) * slopes[3];
    if (!(std::abs(perColumn) + std::abs(perRow) < 1e9F))
        return;

    for (int row = firstRow; row < endRow; row += 4) {
        const Floats y = static_cast<float>(row) + Floats{0.5F, 1.5F, 2.5F, 3.5F};
        const Floats onLongSide = a[0] + (y - a[1]) * slopes[1];
        const Floats onOthers = y <= b[1] ? a[0] + (y - a[1]) * slopes[0] : b[0] + (y - b[1]) * slopes[2];
        const Ints inside = (y > a[1]) & (y <= c[1]);
        const Floats left = inside ? least(onLongSide, onOthers) : Floats{} + 1e9F;
        const Floats right = inside ? most(onLongSide, onOthers) : Floats{} - 1e9F;
        const int first = sampleFrom(leastOfFour(left), m_corner.x, m_end.x);
        const int end = sampleFrom(-leastOfFour(-right), m_corner.x, m_end.x);

        Floats x = Floats{} + (static_cast<float>(first) + 0.5F);
        Floats here = a[2] + (y - a[1]) * perRow + (x - a[0]) * perColumn;
        Floats* nearness = m_nearness.data() + indexOf(first - m_corner.x, row - m_corner.y);
        Ints* numbers = m_numbers.data() + indexOf(first - m_corner.x, row - m_corner.y);
        for (int i = 0; i < end - first; ++i, x += 1.0F, here += perColumn) {
            const Floats covered = (x > left) & (x <= right) ? here : Floats{};
            if (number != kNone)
                numbers[i] = covered > nearness[i] ? Ints{} + number : numbers[i];
            nearness[i] = most(covered, nearness[i]);
        }
    }
}

void DepthTile::survey() {
    for (int row = 0; row < kRows; row += kBlock) {
        for (int column = 0; column < kColumns; column += kBlock) {
            Floats furthest = Floats{} + 1.0F;
            for (int i = 0; i < kBlock; ++i)
                furthest = least(furthest, least(nearness(column + i, row), nearness(column + i, row + 4)));
            m_furthest[static_cast<std::size_t>(row / kBlock)][static_cast<std::size_t>(column / kBlock)] =
                leastOfFour(furthest);
        }
    }
}

bool DepthTile::hides(Floats low, Floats high) const {
    const glm::ivec2 first(sampleFrom(low[0], m_corner.x, m_end.x), sampleFrom(low[1], m_corner.y, m_end.y));
    const glm::ivec2 end(sampleFrom(high[0], m_corner.x, m_end.x), sampleFrom(high[1], m_corner.y, m_end.y));
    if (first.x == end.x || first.y == end.y)
        return true;
    const glm::uvec2 firstBlock = glm::uvec2(first - m_corner) / unsigned{kBlock};
    const glm::uvec2 lastBlock = glm::uvec2(end - 1 - m_corner) / unsigned{kBlock};
    for (unsigned row = firstBlock.y; row <= lastBlock.y; ++row) {
        for (unsigned column = firstBlock.x; column <= lastBlock.x; ++column) {
            if (m_furthest[row][column] < high[2])
                return false;
        }
    }
    return true;
}

}  // namespace fieldlight
