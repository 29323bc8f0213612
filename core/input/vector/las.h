#pragma once

#include "core/input/vector/point_table.h"

class QIODevice;

namespace fieldlight {

[[nodiscard]] inline bool isLas(const QByteArray& start) {
    return start.startsWith("LASF");
}

/// Lidar points, LAS 1.0 to 1.4, with the one column "Elevation". Where some are classed as ground, only
/// those are kept. Of very many, an even selection is.
[[nodiscard]] PointTable readLas(const QString& path);
[[nodiscard]] PointTable readLas(QIODevice& file, const QString& source);

}  // namespace fieldlight
