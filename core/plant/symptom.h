#pragma once

#include "core/plant/maize.h"
#include "generated/symptom_list.h"

#include <QString>
#include <QStringList>

#include <array>
#include <optional>

namespace fieldlight {

/// One for each file in `symptoms/`, under its key.
enum class Symptom {
#define ENUMERATOR(index, key) key,
    EACH_SYMPTOM(ENUMERATOR)
#undef ENUMERATOR
};

inline constexpr std::size_t kSymptomCount = SYMPTOM_COUNT;

/// What earlier days have left on a plant that its present severities would not give it.
struct PastGrowth {
    float firedRank = 0.0F;  ///< As Withdrawal::frontRank
    float stuntedBy = 0.0F;  ///< The severity of nitrogen that has set its size
    float leafScale = 1.0F;  ///< Of its blades' length, where a crop model gives the leaf area

    bool operator==(const PastGrowth&) const = default;
};

/// How severe each symptom is, from 0 to 1. The scale is illustrative, not a tissue test.
struct Deficiencies {
    std::array<double, kSymptomCount> severities{};
    PastGrowth past{};

    double& operator[](Symptom symptom) { return severities[static_cast<std::size_t>(symptom)]; }
    double operator[](Symptom symptom) const { return severities[static_cast<std::size_t>(symptom)]; }
    bool operator==(const Deficiencies&) const = default;
};

/// The youth of the leaf that is looked at when nothing is lacking.
inline constexpr float kEarLeafYouth = 0.55F;

/// What a file in `symptoms/` says of its symptom, beside the rule for where it shows.
struct SymptomFacts {
    struct PresetFacts {
        QString key;  ///< Empty for the symptom's own, and then its full name is the label
        QString label;
        double severity = 0.7;
    };

    /// For the page that shows it beside its look-alikes.
    struct GuideFacts {
        QStringList lookAlikes;  ///< Their keys. With none, it has no page
        QString sign;            ///< What tells it from them
        QString test;            ///< What confirms it
    };

    QString name;
    QString lookFor;
    QString glance;  ///< A few words on what its leaf shows, to follow "Leaf 4: "
    GuideFacts guide;
    bool isNutrient = true;
    float diagnosticYouth = kEarLeafYouth;  ///< Of the leaf that shows it best
    bool showsNearStem = false;             ///< Otherwise the outer part of the blade shows it best
    Vigour atWorst;
    bool sparesLeaves =
        false;  ///< A mild shortage hardly shrinks the blades: they follow its severity to the power 1.5
    PresetFacts preset;
    /// The severity that shows at a stage.
    float (*shownAt)(float severity, GrowthStage stage) = [](float severity, GrowthStage) {
        return severity;
    };

    /// Both come from the file's name.
    Symptom symptom{};
    QString key;

    [[nodiscard]] QString fullName() const;
};

/// In the order of Symptom.
[[nodiscard]] const std::vector<SymptomFacts>& symptoms();
[[nodiscard]] const SymptomFacts& factsOf(Symptom symptom);
/// Those that are the lack of a nutrient.
[[nodiscard]] const std::vector<SymptomFacts>& nutrients();

/// The nutrient, or the water, that is lacking most, if any is.
[[nodiscard]] std::optional<Symptom> worstOf(const Deficiencies& deficiencies);

[[nodiscard]] Vigour vigourUnder(const Deficiencies& deficiencies);

}  // namespace fieldlight
