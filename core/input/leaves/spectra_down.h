#pragma once

#include "core/input/table/sheet.h"

#include <optional>

namespace fieldlight {

/// If wavelengths run down the rows, the same spectra with a row for each leaf, whose first cell names it.
/// Leaves may stand side by side, or one under another with a column that tells them apart.
[[nodiscard]] std::optional<Sheet> turnedSpectra(const Sheet& sheet);

}  // namespace fieldlight
