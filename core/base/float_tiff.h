#pragma once

#include "core/base/grid.h"

#include <QStringList>

namespace fieldlight {

/// Throws unless `path` ends in .tif or .tiff.
void requireTiffName(const QString& path);

/// Writes one 32-bit band for each name, from the channels that start at `firstChannel`. Atomic.
void saveFloatTiff(const QString& path, const Grid<glm::vec4>& values, const QStringList& bandNames,
                   int firstChannel = 0);

}  // namespace fieldlight
