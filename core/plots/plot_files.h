#pragma once

#include "core/base/units.h"
#include "core/plots/plot_status.h"

#include <QVariant>

namespace fieldlight {

/// A row for each plot: its id and its other columns, and then what was measured and judged. A null is an
/// empty cell.
struct PlotTable {
    QStringList headers;
    std::vector<QVariantList> rows;

    [[nodiscard]] static PlotTable of(const PlotStudy& study);
};

/// Throws unless `savePlots` can write a file of this name.
void requirePlotsFormat(const QString& path, bool hasOutlines);

/// As CSV, XLSX, a GeoPackage or the PDF report, by the suffix. Atomic.
void savePlots(const QString& path, const PlotStudy& study, Paper paper = Paper::A4,
               Units units = Units::Metric);

}  // namespace fieldlight
