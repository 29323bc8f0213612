#include "core/field/zone_raster.h"

#include <QImage>
#include <QPainter>

namespace fieldlight {

QPainterPath pathOf(const Zone& zone) {
    QPainterPath path;
    for (const QPolygonF& ring : zone.rings) {
        path.addPolygon(ring);
        path.closeSubpath();
    }
    return path;
}

QRectF boundsOf(const std::vector<Zone>& zones) {
    QRectF bounds;
    for (const Zone& zone : zones) {
        for (const QPolygonF& ring : zone.rings)
            bounds |= ring.boundingRect();
    }
    return bounds;
}

int zoneAt(const std::vector<Zone>& zones, const glm::vec2& place) {
    const auto found = std::find_if(zones.rbegin(), zones.rend(), [&](const Zone& zone) {
        return std::ranges::count_if(zone.rings,
                                     [&](const QPolygonF& ring) {
                                         return ring.containsPoint(toQPoint(place), Qt::OddEvenFill);
                                     }) %
                   2 ==
               1;
    });
    return static_cast<int>(zones.rend() - found) - 1;
}

Grid<int> rasteriseZones(const std::vector<Zone>& zones, const GridPlacement& grid) {
    QImage image(grid.size.x, grid.size.y, QImage::Format_RGB32);
    image.fill(Qt::black);
    QPainter painter(&image);
    painter.scale(1.0 / grid.cellM, 1.0 / grid.cellM);
    painter.translate(-toQPoint(grid.corner));
    for (std::size_t i = 0; i < zones.size(); ++i)
        painter.fillPath(pathOf(zones[i]), QColor(static_cast<QRgb>(i + 1)));
    painter.end();
    return Grid<int>::generate(grid.size.x, grid.size.y, [&](int x, int y) {
        return static_cast<int>(reinterpret_cast<const QRgb*>(image.constScanLine(y))[x] & RGB_MASK) - 1;
    });
}

}  // namespace fieldlight
