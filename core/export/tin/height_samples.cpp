#include "core/export/tin/height_samples.h"

#include <numeric>

namespace fieldlight {
namespace {

constexpr int kBinSide = 256;
constexpr int kBinsAcross = 32768 / kBinSide;

/// The part of each row that a triangle covers.
class RowSpans {
public:
    explicit RowSpans(const TinTriangle& triangle)
        : top(std::min({triangle[0].at.y, triangle[1].at.y, triangle[2].at.y})),
          bottom(std::max({triangle[0].at.y, triangle[1].at.y, triangle[2].at.y})) {
        std::size_t lefts = 0;
        std::size_t rights = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const glm::ivec2 from = triangle[i].at;
            const glm::ivec2 step = triangle[(i + 1) % 3].at - from;
            if (step.y == 0)
                continue;
            const double slope = static_cast<double>(step.x) / step.y;
            (step.y > 0 ? m_right[rights++] : m_left[lefts++]) = {from.x + slope * (top - from.y), slope};
        }
        m_left[1] = m_left[lefts - 1];
        m_right[1] = m_right[rights - 1];
    }

    /// The first and last column. The margins are above rounding, and below any true distance from an edge.
    [[nodiscard]] int first(int row) const {
        return static_cast<int>(std::max(at(m_left[0], row), at(m_left[1], row)) + (1.0 - 1e-7));
    }
    [[nodiscard]] int last(int row) const {
        return static_cast<int>(std::min(at(m_right[0], row), at(m_right[1], row)) + 1e-7);
    }

    int top;
    int bottom;

private:
    [[nodiscard]] double at(const glm::dvec2& line, int row) const { return line.x + line.y * (row - top); }

    std::array<glm::dvec2, 2> m_left{};
    std::array<glm::dvec2, 2> m_right{};
};

bool isCornerOf(const TinTriangle& triangle, glm::ivec2 at) {
    return at == triangle[0].at || at == triangle[1].at || at == triangle[2].at;
}

}  // namespace

RasterSamples::RasterSamples(const Grid<float>& heights)
    : m_heights(heights),
      m_hasGaps(std::ranges::any_of(heights.cells(), [](float height) { return std::isnan(height); })) {}

Triangulation RasterSamples::outline() const {
    const auto cell = [&](int x, int y) { return TinPoint{{x, y}, m_heights(x, y)}; };
    const glm::ivec2 last = m_heights.size() - 1;
    Triangulation tin({cell(0, 0), cell(last.x, 0), cell(last.x, last.y), cell(0, last.y)});
    const auto isGap = [&](int x, int y) { return std::isnan(m_heights.clamped(x, y)); };
    // Block by block, so that each point is found from the last in a few steps.
    constexpr int kBlock = 32;
    for (int top = 0; m_hasGaps && top <= last.y; top += kBlock) {
        for (int x = 0; x <= last.x; ++x) {
            for (int y = top; y <= std::min(last.y, top + kBlock - 1); ++y) {
                if (!isGap(x, y) &&
                    (isGap(x - 1, y) || isGap(x + 1, y) || isGap(x, y - 1) || isGap(x, y + 1)))
                    tin.insert(cell(x, y));
            }
        }
    }
    // A corner with no data is a vertex all the same, and must not take a share of the data's edge.
    for (int i = 0; i < 4; ++i) {
        const glm::ivec2 corner = tin.points()[i].at;
        const glm::ivec2 inner = glm::abs(corner - 1);
        if (isGap(corner.x, corner.y) && !isGap(inner.x, corner.y) && !isGap(corner.x, inner.y))
            tin.constrain(tin.insert(cell(inner.x, corner.y)), tin.insert(cell(corner.x, inner.y)));
    }
    return tin;
}

/// The data cover each square between four cells that have them, and half of one between three.
bool RasterSamples::hasData(const TinTriangle& triangle) const {
    if (!m_hasGaps)
        return true;
    const glm::ivec2 thirds = triangle[0].at + triangle[1].at + triangle[2].at;
    const glm::ivec2 square = thirds / 3;
    int gaps = 0;
    bool nearGap = false;
    for (const glm::ivec2 corner :
         {square, square + glm::ivec2(1, 0), square + glm::ivec2(0, 1), square + 1}) {
        if (std::isnan(m_heights(corner.x, corner.y))) {
            ++gaps;
            nearGap = std::abs(3 * corner.x - thirds.x) + std::abs(3 * corner.y - thirds.y) < 3;
        }
    }
    return gaps <= 1 && !nearGap && !std::isnan(triangle[0].height + triangle[1].height + triangle[2].height);
}

Misfit RasterSamples::worstIn(const TinTriangle& triangle) const {
    if (!hasData(triangle))
        return {-1.0F};
    if (turnOf(triangle[0].at, triangle[1].at, triangle[2].at) ==
        1)  // By Pick's theorem it holds no other cell.
        return {};
    const RowSpans spans(triangle);
    const TinPlane plane(triangle);
    double worst = 0.0;
    glm::ivec2 at = triangle[0].at;
    for (int y = spans.top; y <= spans.bottom; ++y) {
        const float* row = &m_heights(0, y);
        const int last = spans.last(y);
        int x = spans.first(y);
        for (double height = plane({x, y}); x <= last; ++x, height += plane.slope.x) {
            if (const double error = std::abs(row[x] - height); error > worst) {
                worst = error;
                at = {x, y};
            }
        }
    }
    return isCornerOf(triangle, at) ? Misfit()
                                    : Misfit{static_cast<float>(worst), {at, m_heights(at.x, at.y)}};
}

ScatteredSamples::ScatteredSamples(const std::vector<TinPoint>& points, float heightStep)
    : m_points(points.size()), m_firstOfBin(kBinsAcross * kBinsAcross + 1), m_heightStep(heightStep) {
    const auto binOf = [](const TinPoint& point) {
        return point.at.y / kBinSide * kBinsAcross + point.at.x / kBinSide;
    };
    for (const TinPoint& point : points)
        ++m_firstOfBin[binOf(point)];
    std::partial_sum(m_firstOfBin.begin(), m_firstOfBin.end(), m_firstOfBin.begin());
    for (const TinPoint& point : points)
        m_points[--m_firstOfBin[binOf(point)]] = point;
}

Misfit ScatteredSamples::worstIn(const TinTriangle& triangle) const {
    const RowSpans spans(triangle);
    const TinPlane plane(triangle);
    Misfit worst;
    for (int row = spans.top / kBinSide; row <= spans.bottom / kBinSide; ++row) {
        const int top = std::max(spans.top, row * kBinSide);
        const int bottom = std::min(spans.bottom, (row + 1) * kBinSide - 1);
        int first = std::min(spans.first(top), spans.first(bottom));
        int last = std::max(spans.last(top), spans.last(bottom));
        for (const TinPoint& corner : triangle) {
            if (corner.at.y / kBinSide == row) {
                first = std::min(first, corner.at.x);
                last = std::max(last, corner.at.x);
            }
        }
        const int end = m_firstOfBin[row * kBinsAcross + last / kBinSide + 1];
        for (int i = m_firstOfBin[row * kBinsAcross + first / kBinSide]; i < end; ++i) {
            const TinPoint& point = m_points[i];
            const auto error = static_cast<float>(std::abs(point.height - plane(point.at)));
            if (error > worst.error && turnOf(triangle[0].at, triangle[1].at, point.at) >= 0 &&
                turnOf(triangle[1].at, triangle[2].at, point.at) >= 0 &&
                turnOf(triangle[2].at, triangle[0].at, point.at) >= 0 && !isCornerOf(triangle, point.at))
                worst = {error, point};
        }
    }
    return {worst.error, withRoundedHeight(worst.point, m_heightStep)};
}

}  // namespace fieldlight
