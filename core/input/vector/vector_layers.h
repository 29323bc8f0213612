#pragma once

#include "core/input/vector/zone.h"

namespace fieldlight {

/// Features of one kind, in their own coordinates. Outer rings run anticlockwise, and holes clockwise.
struct VectorLayer {
    QString name;
    QString crsWkt{};
    std::vector<Zone> features{};  ///< A point is a ring of one; its height is the attribute "z"
    QStringList warnings{};
};

/// With `All`, a line is a ring that does not end where it starts, and heights are left out.
enum class Shapes { Polygons, Points, All };

/// The layers that have such shapes, of a GeoJSON, shapefile, GeoPackage, KML, FlatGeobuf or GPX or
/// OpenStreetMap file, of an ISOXML task, or of those in a zip or a folder. Throws if it is none of these.
[[nodiscard]] std::vector<VectorLayer> readLayers(const QString& path, Shapes shapes,
                                                  qint64 mostOfLayer = std::numeric_limits<qint64>::max());

/// By its name. Its nodes and ways are never a field's boundary or its samples.
[[nodiscard]] bool isOpenStreetMap(const QString& path);

/// What such a file holds, by its first features. Empty for any other file.
[[nodiscard]] std::optional<Shapes> shapesIn(const QString& path);

/// Positive if it runs anticlockwise.
[[nodiscard]] double signedArea(const QPolygonF& ring);
[[nodiscard]] QPolygonF wound(QPolygonF ring, bool isHole);

}  // namespace fieldlight
