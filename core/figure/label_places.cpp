#include "core/figure/label_places.h"

#include "core/field/zone_raster.h"

#include <QLineF>

namespace fieldlight {
namespace {

/// The longest part of a line of constant y that lies inside the rings. It is null if there is none.
QLineF widestStretch(const std::vector<QPolygonF>& rings, double y) {
    std::vector<double> crossings;
    for (const QPolygonF& ring : rings) {
        for (qsizetype i = 0; i < ring.size(); ++i) {
            const QLineF edge(ring[i], ring[(i + 1) % ring.size()]);
            if ((edge.y1() > y) != (edge.y2() > y))
                crossings.push_back(edge.x1() + edge.dx() * (y - edge.y1()) / edge.dy());
        }
    }
    std::ranges::sort(crossings);
    QLineF widest;
    for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
        if (crossings[i + 1] - crossings[i] > widest.dx())
            widest = {crossings[i], y, crossings[i + 1], y};
    }
    return widest;
}

}  // namespace

std::vector<QPointF> placesWithin(const Zone& zone) {
    // The lines cross the zone's longer side, so x and y change places where that runs along x.
    const bool swapped = boundsOf({zone}).width() > boundsOf({zone}).height();
    const auto turned = [swapped](const QPointF& point) { return swapped ? point.transposed() : point; };
    Zone upright = zone;
    for (QPolygonF& ring : upright.rings)
        std::ranges::transform(ring, ring.begin(), turned);
    const QRectF bounds = boundsOf({upright});

    constexpr int kLinesEachWay = 11;
    std::vector<QLineF> stretches;
    double widest = 0.0;
    for (int i = 0; i <= 2 * kLinesEachWay; ++i) {
        const int fromMiddle = (i % 2 == 0 ? -1 : 1) * ((i + 1) / 2);
        stretches.push_back(widestStretch(
            upright.rings, bounds.center().y() + 0.45 * bounds.height() * fromMiddle / kLinesEachWay));
        widest = std::max(widest, stretches.back().dx());
    }
    std::stable_partition(stretches.begin(), stretches.end(),
                          [widest](const QLineF& line) { return line.dx() > 0.7 * widest; });
    std::vector<QPointF> places;
    for (const QLineF& line : stretches) {
        if (!line.isNull())
            places.push_back(turned(line.center()));
    }
    return places;
}

}  // namespace fieldlight
