#pragma once

#include "core/page/report.h"
#include "core/world/world.h"

namespace fieldlight {

/// What its nitrogen and its deficiencies come to in one zone. Numbers are NaN where they cannot be said.
struct ZoneOutcome {
    /// Where its difference from the best zone can be seen from.
    enum class Sight { IsBest, None, LowerLeaves, Road, Air };

    QString name;
    std::vector<int> zones;  ///< Their indices. -1 is the crop outside them all
    double areaM2 = 0.0;     ///< Sown
    Treatment leaves;        ///< The commonest in it
    QString words;           ///< For those
    double nitrogenKgHa = NAN;
    /// As shares of a well-fed crop's: the curve's, and those on the poorest and the richest soil of its
    /// trials.
    glm::dvec3 yield{NAN};
    double de00FromBest = 0.0;  ///< Of the canopy, from above
    Sight sight = Sight::IsBest;

    /// The worth of each of those yields, less the cost of the nitrogen.
    [[nodiscard]] glm::dvec3 marginPerHa(const MapSettings& map) const {
        return yield * map.yieldGoalTHa.value_or(NAN) * map.grainPrice.value_or(NAN) -
               nitrogenKgHa * map.nitrogenPrice.value_or(NAN);
    }
};

/// One for each zone, and last for the crop outside them all. None where the field has no zones, or the crop
/// is hidden.
[[nodiscard]] std::vector<ZoneOutcome> zoneOutcomes(const Scene& scene, const World& world);

/// Without those that are hardly sown. If there are more than `most`, those with the same leaves are joined,
/// and then the smallest, in a last one that has no words.
[[nodiscard]] std::vector<ZoneOutcome> condensed(std::vector<ZoneOutcome> outcomes, std::size_t most);

/// Adds their table, and what it rests on. A row starts with its colour in `fills`, which may be empty.
void addOutcomes(Report& report, const std::vector<ZoneOutcome>& outcomes, const std::vector<QColor>& fills,
                 const Scene& scene);

/// If a price seems to be in the wrong unit.
[[nodiscard]] QStringList priceWarnings(const MapSettings& settings);

}  // namespace fieldlight
