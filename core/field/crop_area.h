#pragma once

#include "core/base/bounds.h"
#include "core/field/layout.h"
#include "core/terrain/terrain.h"

namespace fieldlight {

/// Bare, tilled soil reaches this far beyond the crop.
inline constexpr float kHeadlandM = 4.5F;

/// Where the crop grows, as the distance to its edge.
class CropArea {
public:
    /// Within a radius of a line.
    struct Gap {
        glm::vec2 from;
        glm::vec2 to;
        float radiusM;

        /// Negative inside it.
        [[nodiscard]] float distanceM(const glm::vec2& place) const {
            const glm::vec2 line = to - from;
            return glm::distance(place - from,
                                 line * saturate(glm::dot(place - from, line) / glm::dot(line, line))) -
                   radiusM;
        }
    };
    /// Ground within the field that is not sown.
    struct LeftOut {
        double waterM2 = 0.0;  ///< With its banks
        double steepM2 = 0.0;
    };

    /// All the measured ground that is not too steep, within `largestSideM` about the middle and inside a
    /// verge. Where `water`, as from findOpenWater, covers the middle, the field moves to dry land.
    [[nodiscard]] static CropArea onTerrain(const Terrain& terrain, const Grid<std::uint8_t>& water,
                                            float steepestDeg, float largestSideM);
    /// Inside any of the parts, as far as `reachM` from the origin.
    [[nodiscard]] static CropArea within(const std::vector<Zone>& parts, const glm::vec2& reachM);
    [[nodiscard]] static CropArea rectangle(const glm::vec2& centre, const glm::vec2& sizeM);

    /// Takes out that water and its banks.
    void leaveOut(const Terrain& terrain, const Grid<std::uint8_t>& water);
    [[nodiscard]] CropArea withGaps(const std::vector<Gap>& gaps) const;
    [[nodiscard]] const LeftOut& leftOut() const { return m_leftOut; }

    /// Negative inside the crop.
    [[nodiscard]] float distanceM(const glm::vec2& place) const;
    [[nodiscard]] double areaM2() const { return m_areaM2; }
    /// A place well inside the crop and near its middle, for cameras to start from.
    [[nodiscard]] glm::vec2 innerPoint() const { return m_innerPoint; }
    /// Around all of the crop, on the map.
    [[nodiscard]] const Box& bounds() const { return m_bounds; }
    /// The size of the rectangle that the crop was confined to.
    [[nodiscard]] glm::vec2 sizeM() const { return m_sizeM; }

    [[nodiscard]] const Grid<float>& distances() const { return m_distances; }
    /// The place of the centre of the first cell.
    [[nodiscard]] glm::vec2 origin() const { return m_origin; }
    [[nodiscard]] float cellM() const { return m_cellM; }

private:
    CropArea(const glm::vec2& centre, const glm::vec2& sizeM);
    [[nodiscard]] glm::vec2 placeOf(int column, int row) const {
        return m_origin + glm::vec2(column, row) * m_cellM;
    }
    void findExtent();

    Grid<float> m_distances;
    glm::vec2 m_origin{0.0F};
    glm::vec2 m_sizeM{0.0F};
    glm::vec2 m_innerPoint{0.0F};
    Box m_bounds;
    float m_cellM = 1.0F;
    double m_areaM2 = 0.0;
    LeftOut m_leftOut;
};

}  // namespace fieldlight
