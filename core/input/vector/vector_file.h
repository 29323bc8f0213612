#pragma once

#include "core/input/vector/zone.h"
#include <optional>

namespace fieldlight {

/// The polygons or the points of a GeoJSON, shapefile (zipped too), GeoPackage or KML file, in its own
/// coordinates.
struct VectorFile {
    enum class Shapes { Polygons, Points };

    QString path;
    QString crsWkt;
    std::vector<Zone> features;  ///< A point is a ring of one. Names are unique
    QStringList warnings;

    /// Throws if the file has none of the shapes asked for.
    [[nodiscard]] static VectorFile read(const QString& path, Shapes shapes);
};

/// The number in an attribute, which may have been stored as text.
[[nodiscard]] std::optional<double> numberOf(const QVariant& attribute);

}  // namespace fieldlight
