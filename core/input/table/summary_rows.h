#pragma once

#include "core/input/table/sheet.h"

#include <span>

namespace fieldlight {

/// For each row, its label if it sums up others, as "Mean" and "SD" do, and otherwise nothing. In a table of
/// nothing but means, the means are the data.
[[nodiscard]] QStringList summaryLabels(std::span<const SheetRow> rows);

}  // namespace fieldlight
