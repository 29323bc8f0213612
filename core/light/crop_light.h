#pragma once

#include "core/light/canopy_light.h"
#include "core/light/canopy_sight.h"
#include "core/optics/leaf_bsdf.h"
#include "core/world/ground_look.h"

namespace fieldlight {

/// The tables that shading looks up for each class of plants, a class after the other.
struct CropTables {
    /// A row holds, for each depth: the scattered light from above, with SkyGap::level; that from below, with
    /// SkyGap::upright; and their mean.
    Grid<glm::vec4> light;
    /// The mean radiance of the crop, for pixels that hold too many leaves to sample. Rows are the elevations
    /// of CanopySight. Columns are its bearings and the first again, lit by the sun and then by the sky.
    Grid<glm::vec4> look;
    /// The share by which the first class's look from above changes, for each share of more chlorophyll.
    glm::vec3 perVigour{0.0F};
};

/// Works out how a crop is lit, and keeps what does not change with the leaves' chemistry.
class CropLight {
public:
    /// `daylight` is what shines, after the scene's choice of sun or sky. A draft, for a moving view, follows
    /// changed light with a twelfth of the rays. The look may be right only at the bearings that are `seen`.
    [[nodiscard]] CropTables tables(const World& world, const Scene& scene, const Daylight& daylight,
                                    const std::vector<Treatment>& classes, bool draft,
                                    CanopySight::Bearings seen);
    /// Whether the last tables were a draft.
    [[nodiscard]] bool isDraft() const { return m_isDraft; }
    [[nodiscard]] bool covers(CanopySight::Bearings seen) const { return (seen & m_skipped).none(); }

private:
    /// The roughnesses at which gloss is summed.
    static constexpr std::array kRoughnesses{0.2F, 0.39F, 0.8F};

    /// The light that one kind of leaf sends one way, for each unit of its colour.
    struct Weights {
        glm::vec2 sun{0.0F};  ///< On the side that is seen, and on the other
        glm::vec3 gloss{0.0F};
        std::array<glm::vec3, 2> sky{};
        glm::vec2 scattered{0.0F};  ///< Of the light from above and from below, on the side that is seen
        glm::mat3 skySheen{0.0F};   ///< A colour for each of kRoughnesses
        float depth = 0.0F;

        void add(const Weights& other, float share);
    };
    using Direction = std::array<Weights, CanopySight::kKinds + 1>;  ///< The last is the soil

    /// One class, as far as its look goes.
    struct Crop;

    void weigh(const Daylight& daylight, const SkyGaps& gaps, const std::vector<GroundSurface>& tilth);
    [[nodiscard]] Weights weightsOf(const CanopyHit& hit, const glm::vec3& toEye, const glm::vec3& toSun,
                                    const Daylight& daylight, const SkyGaps& gaps) const;
    /// `lightAmong` gives the light in a canopy of such leaves.
    [[nodiscard]] glm::vec3
    changeWithVigour(Crop crop, const LeafTissue& typical, const ColourModel& colours,
                     const std::function<CanopyLight(const LeafTissue&)>& lightAmong) const;
    void fillLook(const Crop& crop, int row, Grid<glm::vec4>& look) const;
    [[nodiscard]] static std::array<glm::vec3, 2> lookOf(const Direction& direction, const Crop& crop);

    std::shared_ptr<const CanopyVolume> m_volume;
    CanopySight m_sight;
    glm::vec3 m_toSun{0.0F};
    std::array<glm::vec3, 6> m_irradiance{};
    double m_anisotropy = 0.0;
    std::array<Roughness, 3> m_roughnesses;  ///< kRoughnesses, split by that
    Lighting m_lighting = Lighting::Full;
    std::vector<Direction> m_directions;
    CanopySight::Bearings m_skipped;
    bool m_isRough = false;  ///< Of the sight
    bool m_isDraft = false;
};

}  // namespace fieldlight
