#pragma once

#include "core/figure/season_table.h"
#include "core/page/pages.h"

namespace fieldlight {

/// The stages, each treatment's SPAD and green leaf area, and the days on which its shortage shows.
[[nodiscard]] Pages seasonChart(const SeasonTable& table);

/// Throws unless `saveSeason` can write a file of this name.
void requireSeasonPath(const QString& path);
/// The table as CSV, or the chart as a vector PDF.
void saveSeason(const QString& path, const SeasonTable& table);

}  // namespace fieldlight
