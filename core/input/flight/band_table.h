#pragma once

#include "core/input/flight/flight.h"
#include "core/input/table/sheet.h"

namespace fieldlight {

/// Band means that another program made, a plot in each row. The choice's order names bands that are only
/// numbered. Throws if no sheet has them.
[[nodiscard]] Flight readBandTable(const std::vector<Sheet>& sheets, const BandChoice& choice = {});

/// Whether a sheet names a band beyond the red, or an index of one.
[[nodiscard]] bool isBandTable(const std::vector<Sheet>& sheets);

/// The column that best names the plots, or -1.
[[nodiscard]] qsizetype idColumnAmong(const QStringList& headers, const QList<QStringList>& rows);

}  // namespace fieldlight
