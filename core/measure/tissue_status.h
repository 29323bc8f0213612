#pragma once

#include "core/base/interval.h"
#include "core/input/leaves/tissue_report.h"
#include "core/scene/scene.h"

namespace fieldlight {

enum class NutrientStatus { Low, Sufficient, High };

struct JudgedNutrient {
    NutrientValue measured;
    std::optional<Interval> sufficient;    ///< None for an element with no range
    std::optional<NutrientStatus> status;  ///< None then too, or where a limit of detection leaves it open
    double severity = 0.0;                 ///< Illustrative, except for nitrogen

    /// As "<0.5", without the unit.
    [[nodiscard]] QString valueText() const;
    [[nodiscard]] QString statusText() const;
};

struct JudgedSample {
    QString id;
    GrowthStage stage;
    std::vector<JudgedNutrient> nutrients{};
    std::vector<const Element*> unread{};  ///< The report has a place for these, and no usable value
    bool isPartial = false;                ///< A main nutrient may be low unseen
    QString otherCrop{};                   ///< If there is one, no nutrient has a status
    QString uncovered{};                   ///< A stage or a part of the plant that the ranges are not for
    QMap<QString, QString> cells{};        ///< Under the user's own columns
    std::optional<double> yield{};

    /// Null if it has no value of it.
    [[nodiscard]] const JudgedNutrient* nutrientOf(const Element* element) const;
    /// Both as "N, P".
    [[nodiscard]] QString lowSymbols() const;
    [[nodiscard]] QString unreadSymbols() const;
    /// Its plant as a treatment with its name, on a healthy leaf like that of the scene's control.
    [[nodiscard]] Treatment treatmentIn(const Scene& scene) const;
    /// The scene at its stage, with that on the sliders. The other treatments stay as they are.
    [[nodiscard]] Scene shownIn(Scene scene) const;
    /// What is low and high, what could not be judged, and what the picture of it is worth.
    [[nodiscard]] QString verdict() const;
};

struct TissueFindings {
    std::vector<JudgedSample> samples;
    QStringList warnings;
    QStringList columns{};  ///< The user's own
    QString yieldColumn{};
    QString source{};

    /// Those that any sample has a value of, in the report's order.
    [[nodiscard]] std::vector<const Element*> elements() const;
};

[[nodiscard]] JudgedNutrient judgeNutrient(const NutrientValue& measured, GrowthStage stage);

/// By the ranges for the ear leaf at tasselling. `stage` replaces the report's own.
[[nodiscard]] TissueFindings judgeTissue(const TissueReport& report, std::optional<GrowthStage> stage = {});

/// Where the ranges come from.
[[nodiscard]] QString tissueRangesNote();
[[nodiscard]] QString keyOf(NutrientStatus status);
/// A row for each sample and nutrient.
[[nodiscard]] QByteArray tissueCsv(const TissueFindings& findings);
/// A row for each sample, with the user's own columns.
[[nodiscard]] QByteArray tissueSamplesCsv(const TissueFindings& findings);

}  // namespace fieldlight
