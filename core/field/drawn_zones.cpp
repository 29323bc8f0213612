#include "core/field/drawn_zones.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/field/zone_raster.h"
#include "core/input/vector/vector_layers.h"

namespace fieldlight {
namespace {

/// The parts to the north or west of the line, and those on its other side. None unless there are both.
std::vector<std::vector<QPolygonF>> halvesOf(const QPainterPath& shape, const QLineF& line) {
    const QRectF bounds = shape.boundingRect();
    const double farM = QLineF(line.p1(), bounds.center()).length() + bounds.width() + bounds.height();
    const double way = line.dx() > line.dy() ? 1.0 : -1.0;
    const QPointF along = way * farM * (line.p2() - line.p1()) / line.length();
    std::vector<std::vector<QPolygonF>> halves;
    for (const double side : {1.0, -1.0}) {
        const QPointF across = side * QPointF(along.y(), -along.x());
        QPainterPath half;
        half.addPolygon(QPolygonF{line.p1() - along, line.p1() + along, line.p1() + along + across,
                                  line.p1() - along + across, line.p1() - along});
        std::vector<QPolygonF>& rings = halves.emplace_back();
        for (const QPolygonF& ring : shape.intersected(half).toSubpathPolygons()) {
            if (std::abs(signedArea(ring)) > 0.25)
                rings.emplace_back(ring.mid(0, ring.size() - (ring.isClosed() ? 1 : 0)));
        }
        if (rings.empty())
            return {};
    }
    return halves;
}

}  // namespace

QString freeZoneName(const FieldLayout& layout) {
    for (int number = 1;; ++number) {
        if (QString name = Text::tr("Zone %1").arg(number);
            std::ranges::find(layout.drawnZones, name, &Zone::name) == layout.drawnZones.end())
            return name;
    }
}

void splitAlong(FieldLayout& layout, const QLineF& line, const std::vector<Zone>& boundary,
                const CropArea& crop) {
    std::vector<Zone>& zones = layout.drawnZones;
    const std::size_t count = zones.size();
    for (std::size_t i = 0; i < zones.size() && line.length() > 0.0; ++i) {
        const auto halves = halvesOf(pathOf(zones[i]), line);
        if (halves.empty())
            continue;
        const Zone added{freeZoneName(layout), halves[1]};
        if (const QString treatment = layout.treatmentOfZone.value(zones[i].name); !treatment.isEmpty())
            layout.treatmentOfZone[added.name] = treatment;
        zones[i].rings = halves[0];
        zones.insert(zones.begin() + static_cast<std::ptrdiff_t>(++i), added);
    }
    if (zones.size() > count)
        return;
    QPainterPath field;
    for (const Zone& part : boundary)
        field |= pathOf(part);
    if (boundary.empty() && !crop.bounds().empty())
        field.addRect(QRectF(toQPoint(onMap(crop.bounds().low) - crop.cellM()),
                             toQPoint(onMap(crop.bounds().high) + crop.cellM())));
    const auto halves = line.length() > 0.0 ? halvesOf(field, line) : std::vector<std::vector<QPolygonF>>();
    if (halves.empty())
        throw Error(Text::tr("That line does not cross the field. Click a place on either side of it."));
    // They go first, so that what was drawn before still lies on top.
    zones.insert(zones.begin(), {freeZoneName(layout), halves[0]});
    zones.insert(zones.begin() + 1, {freeZoneName(layout), halves[1]});
}

void moveCorner(FieldLayout& layout, const QPointF& from, const QPointF& to) {
    const auto move = [&](QPolygonF& ring) {
        std::replace_if(
            ring.begin(), ring.end(),
            [&](const QPointF& corner) { return QLineF(corner, from).length() < 0.01; }, to);
    };
    move(layout.drawnBoundary);
    for (Zone& zone : layout.drawnZones)
        std::ranges::for_each(zone.rings, move);
}

}  // namespace fieldlight
