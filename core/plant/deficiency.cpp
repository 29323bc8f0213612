#include "core/plant/deficiency.h"

#include "core/base/text.h"

namespace fieldlight {

const std::array<NutrientFacts, kNutrientCount>& nutrients() {
    static const std::array<NutrientFacts, kNutrientCount> all{{
        {Nutrient::Nitrogen,
         "nitrogen",
         Text::tr("Nitrogen"),
         Text::tr("Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. The "
                  "margins stay "
                  "green longest. The plant is pale, with a thin stalk."),
         0.14F,
         {0.78F, 0.86F, 0.72F}},
        {Nutrient::Phosphorus,
         "phosphorus",
         Text::tr("Phosphorus"),
         Text::tr("Oldest leaves first, most of all on young plants: red-purple from the tip and margins "
                  "inward, and "
                  "at the stem's base. The plant is dark green and stunted."),
         0.14F,
         {0.64F, 0.76F, 0.8F}},
        {Nutrient::Potassium,
         "potassium",
         Text::tr("Potassium"),
         Text::tr("Oldest leaves first: the tip and then both margins turn yellow, tan and scorched. The "
                  "midrib zone "
                  "and the top of the plant stay green."),
         0.14F,
         {0.86F, 0.94F, 0.88F}},
        {Nutrient::Magnesium,
         "magnesium",
         Text::tr("Magnesium"),
         Text::tr("Oldest leaves first: soft yellow to white stripes between the veins, then red-purple, "
                  "with dying "
                  "edges."),
         0.14F,
         {0.93F, 0.96F, 0.96F}},
        {Nutrient::Sulfur,
         "sulfur",
         Text::tr("Sulfur"),
         Text::tr("Youngest leaves first: the whole blade pales to yellow, with faint stripes and no V. The "
                  "plant is "
                  "small and thin."),
         0.86F,
         {0.78F, 0.85F, 0.76F}},
        {Nutrient::Zinc,
         "zinc",
         Text::tr("Zinc"),
         Text::tr("Young leaves: a broad yellow to white band on each side of the midrib, in the half near "
                  "the stem. "
                  "Margins and tip stay green. Internodes are short."),
         0.86F,
         {0.62F, 0.92F, 1.0F}},
        {Nutrient::Iron,
         "iron",
         Text::tr("Iron"),
         Text::tr("Youngest leaves first: sharp yellow to white stripes along the whole blade, between green "
                  "veins. "
                  "Growth is reduced."),
         0.86F,
         {0.8F, 0.87F, 0.88F}},
        {Nutrient::Manganese,
         "manganese",
         Text::tr("Manganese"),
         Text::tr(
             "Young and middle leaves: pale, broken streaks between the veins, with white-yellow flecks."),
         0.7F,
         {0.93F, 0.96F, 0.96F}},
        {Nutrient::Boron,
         "boron",
         Text::tr("Boron"),
         Text::tr(
             "Youngest leaves: white spots that join into stripes, and withering tips. The plant is short. "
             "Published accounts of this one are few."),
         0.9F,
         {0.72F, 0.92F, 1.0F}},
    }};
    return all;
}

std::optional<Nutrient> worstOf(const Deficiencies& deficiencies) {
    const auto* worst = std::max_element(deficiencies.severities.begin(), deficiencies.severities.end());
    return *worst > 0.0 ? std::optional(static_cast<Nutrient>(worst - deficiencies.severities.begin()))
                        : std::nullopt;
}

Vigour vigourUnder(const Deficiencies& deficiencies) {
    // Liebig's law of the minimum: the scarcest nutrient sets the limit.
    Vigour vigour;
    for (const NutrientFacts& facts : nutrients()) {
        const auto severity = static_cast<float>(deficiencies[facts.nutrient]);
        for (float Vigour::*part : {&Vigour::height, &Vigour::leaves, &Vigour::stem})
            vigour.*part = std::min(vigour.*part, 1.0F - severity * (1.0F - facts.atWorst.*part));
    }
    return vigour;
}

}  // namespace fieldlight
