#pragma once

#include <QStringList>

namespace fieldlight {

/// Every file on disk that GDAL reads for a raster or for shapes: the file itself, its sidecars, a
/// shapefile's parts, and a VRT's sources with theirs. `name` is anything that GDAL opens.
[[nodiscard]] QStringList filesOfDataset(const QString& name);

}  // namespace fieldlight
