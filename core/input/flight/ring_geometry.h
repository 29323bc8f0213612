#pragma once

#include "core/input/flight/drone_map.h"

#include <ogr_geometry.h>

namespace fieldlight {

/// A polygon, or several, with their holes.
[[nodiscard]] inline OGRGeometryUniquePtr geometryOfRings(const std::vector<QPolygonF>& rings,
                                                          const Affine& transform = {}) {
    std::vector<OGRGeometry*> parts;
    for (const QPolygonF& ring : rings) {
        OGRLinearRing line;
        for (const QPointF& corner : transform.map(ring))
            line.addPoint(corner.x(), corner.y());
        line.closeRings();
        auto* part = new OGRPolygon;
        part->addRing(&line);
        parts.push_back(part);
    }
    int valid = 0;
    return OGRGeometryUniquePtr(
        OGRGeometryFactory::organizePolygons(parts.data(), static_cast<int>(parts.size()), &valid));
}

}  // namespace fieldlight
