#pragma once

#include "core/input/table/sheet.h"

#include <span>

namespace fieldlight {

/// A table of leaves, parted at its header.
struct HeaderRows {
    QString titles;       ///< The text above it
    QStringList cells;    ///< As the file has them, in the lower row if there are two
    QStringList headers;  ///< With a merged heading joined to each cell under it, and micrometres as nm
    std::span<const SheetRow> below;
    QStringList notes;
};

/// The header is the one of the first rows that names the most columns, or else the widest.
[[nodiscard]] HeaderRows findHeader(const Sheet& sheet);

}  // namespace fieldlight
