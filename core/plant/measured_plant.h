#pragma once

#include "core/input/leaves/blade_table.h"
#include "core/plant/maize.h"

namespace fieldlight {

/// The shape of one real plant, to be grown with our own blades, stalk and flowers.
struct MeasuredPlant {
    std::vector<BladeShape> blades;  ///< Lowest first
    std::vector<glm::vec3> axis;     ///< Of the stalk, upward. Empty for a straight one
    float footRadiusM = 0.01F;       ///< Of the stalk
    float tasselTopM = 0.0F;         ///< 0 with no tassel
    float earFootM = 0.0F;           ///< 0 with no ear

    /// What a ruler does not give is as on the built-in plant. The ranks must rise, and there must be two or
    /// more.
    [[nodiscard]] static MeasuredPlant fromRuler(const std::vector<BladeMeasure>& measures);

    [[nodiscard]] std::vector<BladeMeasure> measures() const;
    /// At every level of detail.
    [[nodiscard]] PlantModel grown(const Vigour& vigour = {}, const Deficiencies* witheredBy = nullptr) const;
};

}  // namespace fieldlight
