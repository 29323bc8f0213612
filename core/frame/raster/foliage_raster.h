#pragma once

#include "core/frame/landmark_shapes.h"
#include "core/frame/raster/raster_view.h"

#include <span>

namespace fieldlight {

/// Draws the crowns of trees without OpenGL, and gives what `foliage.vert` and `foliage.frag` would. In a
/// wood they lie twenty deep. Each ball has one depth, so they are taken nearest first, and a sample that is
/// covered is not looked at again.
class FoliageRaster {
public:
    /// The balls' places are from `origin`. They must outlive this.
    FoliageRaster(std::span<const LeafBall> balls, const glm::vec3& origin, const RasterView& view);

    /// As those of PlantRaster. This one draws over what the rows hold, where it is nearer.
    void drawSurfaces(int firstRow, std::span<std::uint32_t> depths, std::span<glm::uvec4> words) const;
    void drawShadows(int firstRow, std::span<std::uint16_t> depths) const;
    [[nodiscard]] bool isEmpty(int firstRow, int rows) const;
    [[nodiscard]] glm::ivec2 size() const { return m_view.size; }

private:
    static constexpr int kBandRows = 16;

    struct Disc {
        glm::vec2 middle;
        glm::vec2 radii;
        float nearness;
        float depthM;
        const LeafBall* ball;

        /// The first column in a row that is within a squared radius, and the one after the last.
        [[nodiscard]] glm::ivec2 spanIn(int row, float squared, int columns) const;
    };

    template <typename Job>
    void forEachBand(int firstRow, int rows, const Job& job) const;
    /// False where the sample is outside the ball's outline.
    bool shade(const Disc& disc, glm::ivec2 sample, glm::uvec4& words) const;

    RasterView m_view;
    std::vector<Disc> m_discs;
    std::vector<std::vector<const Disc*>> m_bands;  ///< Nearest first
};

}  // namespace fieldlight
