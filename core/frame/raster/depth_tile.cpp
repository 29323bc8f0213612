#include "core/frame/raster/depth_tile.h"

#include <algorithm>
#include <span>
#include <utility>

namespace fieldlight {
namespace {

float leastOfFour(Floats values) {
    values = least(values, __builtin_shufflevector(values, values, 2, 3, 0, 1));
    return least(values, __builtin_shufflevector(values, values, 1, 0, 3, 2))[0];
}

}  // namespace

void DepthTile::reset(glm::ivec2 corner, glm::ivec2 size, float nearness, bool keepsNumbers) {
    m_corner = floatsOf({corner, corner});
    m_size = floatsOf({size, size});
    m_keepsNumbers = keepsNumbers;
    std::ranges::fill(m_nearness, Floats{} + nearness);
    if (keepsNumbers)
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
    const Ints rows = samplesFrom(__builtin_shufflevector(a, c, 0, 1, 4, 5));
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

    if (m_queued + kRows / 4 > m_spans.size())
        finish();
    for (int row = rows[1] & ~3; row < rows[3]; row += 4) {
        const Floats y = m_corner[1] + static_cast<float>(row) + Floats{0.5F, 1.5F, 2.5F, 3.5F};
        const Floats onLongSide = a[0] + (y - a[1]) * slopes[1];
        const Floats onOthers = y <= b[1] ? a[0] + (y - a[1]) * slopes[0] : b[0] + (y - b[1]) * slopes[2];
        const Ints inside = (y > a[1]) & (y <= c[1]);
        const Floats left = inside ? least(onLongSide, onOthers) : Floats{} + 1e9F;
        const Floats right = inside ? most(onLongSide, onOthers) : Floats{} - 1e9F;
        const Floats halves = least(__builtin_shufflevector(left, -right, 0, 1, 4, 5),
                                    __builtin_shufflevector(left, -right, 2, 3, 6, 7));
        const Ints columns = samplesFrom(least(halves, __builtin_shufflevector(halves, halves, 1, 0, 3, 2)) *
                                         Floats{1.0F, 0.0F, -1.0F, 0.0F});
        const float x = m_corner[0] + 0.5F + static_cast<float>(columns[0]);
        m_spans[m_queued] = {.left = left - x,
                             .right = right - x,
                             .nearness = a[2] + (y - a[1]) * perRow + (x - a[0]) * perColumn,
                             .perColumn = perColumn,
                             .number = number,
                             .first = columns[0],
                             .end = columns[2],
                             .row = row};
        m_queued += columns[2] > columns[0] ? 1 : 0;
    }
}

void DepthTile::finish() {
    const bool keepsNumbers = m_keepsNumbers;
    for (const Span& queued : std::span(m_spans).first(std::exchange(m_queued, 0))) {
        const Span span = queued;  // A copy stays in registers.
        Floats* nearness = &m_nearness[indexOf(0, span.row)];
        Ints* numbers = &m_numbers[indexOf(0, span.row)];
        Floats x{};
        Floats here = span.nearness;
        for (int i = span.first; i < span.end; ++i, x += 1.0F, here += span.perColumn) {
            const Floats covered = ((x > span.left) & (x <= span.right)) ? here : Floats{};
            const Floats before = nearness[i];
            nearness[i] = most(covered, before);
            if (keepsNumbers)
                numbers[i] = covered > before ? Ints{} + span.number : numbers[i];
        }
    }
}

void DepthTile::survey() {
    finish();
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
    const Ints samples = samplesFrom(__builtin_shufflevector(low, high, 0, 1, 4, 5));
    if (samples[0] == samples[2] || samples[1] == samples[3])
        return true;
    const glm::uvec2 firstBlock = glm::uvec2(samples[0], samples[1]) / unsigned{kBlock};
    const glm::uvec2 lastBlock = glm::uvec2(samples[2] - 1, samples[3] - 1) / unsigned{kBlock};

    for (unsigned row = firstBlock.y; row <= lastBlock.y; ++row) {
        for (unsigned column = firstBlock.x; column <= lastBlock.x; ++column) {
            if (m_furthest[row][column] < high[2])
                return false;
        }
    }
    return true;
}

}  // namespace fieldlight
