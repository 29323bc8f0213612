#pragma once

#include "core/measure/tissue_summary.h"
#include "core/page/chart.h"
#include "core/page/pages.h"

namespace fieldlight {

/// What marks a value that is low, in tables and charts.
inline constexpr QColor kLowColour(230, 140, 0);

/// Its value, with an arrow if it is low or high.
[[nodiscard]] QString markedValue(const JudgedNutrient& nutrient);
/// The more of a group's samples are low, the deeper. Not valid if none is.
[[nodiscard]] QColor fillFor(const TissueGroup::Count& count);

/// Each nutrient of one sample, as a point beside or within its range of sufficiency.
[[nodiscard]] Chart sampleChart(const JudgedSample& sample);

/// Of each group's picture on that page, in its units.
[[nodiscard]] QSizeF sizeOfTypicalPlant(const TissueSummary& summary, Paper paper);
/// The counts, the ranges and the typical plants, on one page. `plants` has a picture for each group.
[[nodiscard]] Pages tissueSummaryPage(const TissueSummary& summary, const std::vector<QImage>& plants,
                                      Paper paper);

}  // namespace fieldlight
