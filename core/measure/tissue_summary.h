#pragma once

#include "core/measure/tissue_status.h"

namespace fieldlight {

/// Samples that share a value in one of the user's columns.
struct TissueGroup {
    struct Count {
        int low = 0;
        int judged = 0;  ///< Those with a value that tells

        /// As "3/12", or a dash.
        [[nodiscard]] QString text() const;
    };

    QString name;
    std::vector<JudgedSample> samples{};

    [[nodiscard]] Count countOf(const Element* element) const;
    /// It has the median of each nutrient and of the yield, at the median stage.
    [[nodiscard]] JudgedSample typical() const;
};

/// How many samples of maize are low in each nutrient.
struct TissueSummary {
    /// More would not fit on a page.
    static constexpr qsizetype kMostGroups = 10;

    QString source;
    QString column{};  ///< Empty if the samples are one group, or each its own
    QString yieldColumn{};
    TissueGroup all{};
    std::vector<TissueGroup> groups{};
    std::vector<const Element*> nutrients{};  ///< That have a range
    QStringList notes{};                      ///< What was left out, and what the ranges are not for

    /// With no `by`, it takes the column that looks like a treatment; without one, each of a few samples is
    /// its own group. "none" makes one group. Throws if there is no such column, if it has too many values,
    /// or if no sample is maize.
    [[nodiscard]] static TissueSummary of(const TissueFindings& findings, const QString& by = {});
    /// The user's columns that would make from two to kMostGroups groups.
    [[nodiscard]] static QStringList groupingColumns(const TissueFindings& findings);

    /// What is low most often, and how many samples were not wholly judged.
    [[nodiscard]] QString verdict() const;
};

}  // namespace fieldlight
