#pragma once

#include "core/base/grid.h"
#include "core/export/tin/triangulation.h"

namespace fieldlight {

/// The sample that a triangle misses by most.
struct Misfit {
    float error = 0.0F;  ///< Negative for a triangle that lies where there are no data
    TinPoint point{};
};

/// The heights that a triangulation is to follow.
class HeightSamples {
public:
    virtual ~HeightSamples() = default;

    /// Among those within the triangle and on its edges, apart from its corners.
    [[nodiscard]] virtual Misfit worstIn(const TinTriangle& triangle) const = 0;
};

/// Every cell of a raster, which must outlive this. NaN marks a gap.
class RasterSamples : public HeightSamples {
public:
    explicit RasterSamples(const Grid<float>& heights);

    /// The raster's corners, and every cell beside a gap. Each triangle then lies wholly on data or wholly
    /// off them, and stays so.
    [[nodiscard]] Triangulation outline() const;
    [[nodiscard]] bool hasData(const TinTriangle& triangle) const;
    [[nodiscard]] Misfit worstIn(const TinTriangle& triangle) const override;

private:
    const Grid<float>& m_heights;
    bool m_hasGaps;
};

/// Points anywhere in a square of 32,768 units.
class ScatteredSamples : public HeightSamples {
public:
    /// A sample that becomes a vertex has its height rounded to `heightStep`, a power of two.
    ScatteredSamples(const std::vector<TinPoint>& points, float heightStep);

    [[nodiscard]] Misfit worstIn(const TinTriangle& triangle) const override;

private:
    std::vector<TinPoint> m_points;  ///< Bin by bin, and those row by row
    std::vector<int> m_firstOfBin;
    float m_heightStep;
};

[[nodiscard]] inline TinPoint withRoundedHeight(const TinPoint& point, float step) {
    return {point.at, std::round(point.height / step) * step};
}

}  // namespace fieldlight
