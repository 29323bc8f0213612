#pragma once

#include "core/input/table/sheet.h"

namespace fieldlight {

/// Splits text at tabs, semicolons, commas, bars or spaces, whichever gives the most numbers. Quotes follow
/// RFC 4180.
[[nodiscard]] Sheet sheetFromText(const QString& text, const QString& source);

}  // namespace fieldlight
