#pragma once

#include "core/optics/leaf_model.h"
#include "core/plant/appearance.h"
#include "core/plant/finish_rules.h"
#include "core/plant/symptom.h"

namespace fieldlight {

/// Everything that decides the pigments at a point on a plant.
struct Condition {
    LeafTissue healthy;  ///< The mean over a well-fed blade
    Deficiencies deficiencies;
    GrowthStage stage;
    float bloom = 0.0F;  ///< As in Finish

    /// As they show at this stage, in the order of Symptom.
    [[nodiscard]] std::array<float, kSymptomCount> shownSeverities() const;
};

/// Chlorophyll, carotenoids, brown pigment and anthocyanins, in the order of `leaf --map`.
using Pigments = glm::vec4;

[[nodiscard]] Pigments pigmentsOf(const LeafTissue& tissue);
[[nodiscard]] LeafTissue withPigments(LeafTissue tissue, const Pigments& pigments);

/// Light that enters a leaf and comes out again on either side: in linear RGB, or in any three bands.
struct Scattering {
    glm::vec3 diffuse{0.0F};  ///< Reflectance without the gloss
    glm::vec3 transmittance{0.0F};
};

/// One side of one point on a plant.
struct LeafFace {
    Pigments pigments{0.0F};
    rules::Finish finish{.through = 1.0F, .gloss = 1.0F, .roughening = 1.0F};
    float relief = 0.0F;  ///< The slope across the veins

    /// From what the leaf model gives for these pigments.
    [[nodiscard]] Scattering finished(const Scattering& tissue) const;
};

/// As `tissue.glsl` finds it. `blade` is as in PlantVertex. Plant 0 is the typical plant, whose leaves are
/// neither ahead nor behind.
[[nodiscard]] LeafFace faceAt(const Condition& condition, const Appearance& appearance, const PartTag& part,
                              const glm::vec2& blade, bool underside);

[[nodiscard]] Pigments pigmentsAt(const Condition& condition, const Appearance& appearance,
                                  const PartTag& part, const glm::vec2& blade);

/// The pigments of one blade. Columns run from collar to tip, and rows from margin to margin.
[[nodiscard]] Grid<Pigments> pigmentMap(const Condition& condition, const Appearance& appearance,
                                        const PartTag& part, glm::ivec2 size);

/// The mean of such a map over the blade's area.
[[nodiscard]] Pigments meanOverBlade(const Grid<Pigments>& map);

/// The mean of an upper leaf, where most of the light falls and is scattered.
[[nodiscard]] LeafTissue typicalSunlitTissue(const Condition& condition, const Appearance& appearance);

/// The noise that makes fronts ragged. It wraps, and each leaf reads it from a different place.
[[nodiscard]] const Grid<Texel>& symptomNoise();

}  // namespace fieldlight
