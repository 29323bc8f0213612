#pragma once

#include "core/plant/maize.h"

#include <QString>

#include <array>
#include <optional>

namespace fieldlight {

enum class Nutrient { Nitrogen, Phosphorus, Potassium, Magnesium, Sulfur, Zinc, Iron, Manganese, Boron };

inline constexpr std::size_t kNutrientCount = 9;

/// How badly a plant lacks each nutrient, from 0 to 1. The scale is illustrative, not a tissue test.
struct Deficiencies {
    std::array<double, kNutrientCount> severities{};
    double senescence = 0.0;  ///< Ripening beyond what the growth stage brings

    double& operator[](Nutrient nutrient) { return severities[static_cast<std::size_t>(nutrient)]; }
    double operator[](Nutrient nutrient) const { return severities[static_cast<std::size_t>(nutrient)]; }
    bool operator==(const Deficiencies&) const = default;
};

struct NutrientFacts {
    Nutrient nutrient;
    QString key;
    QString name;
    QString lookFor;
    float tellingYouth;  ///< Where on the plant a leaf shows it best
    Vigour atWorst;
};

/// In the order of Nutrient.
[[nodiscard]] const std::array<NutrientFacts, kNutrientCount>& nutrients();

/// The nutrient that is lacking most, if any is.
[[nodiscard]] std::optional<Nutrient> worstOf(const Deficiencies& deficiencies);

[[nodiscard]] Vigour vigourUnder(const Deficiencies& deficiencies);

}  // namespace fieldlight
