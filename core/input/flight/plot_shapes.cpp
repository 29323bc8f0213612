#include "core/input/flight/plot_shapes.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"
#include "core/base/lon_lat.h"
#include "core/base/reproject.h"
#include "core/input/flight/band_table.h"
#include "core/input/flight/ring_geometry.h"
#include "core/input/vector/vector_file.h"
#include "core/input/vector/vector_layers.h"

#include <QRegularExpression>
#include <QSet>
#include <ogr_geometry.h>

namespace fieldlight {
namespace {

/// Points with no system are in the map's own, unless they can only be degrees.
void bringOntoMap(std::vector<glm::dvec2>& points, const QString& crsWkt, const DroneMap& map) {
    const QRectF area = map.toMap().map(QPolygonF(QRectF(map.bounds()))).boundingRect();
    const bool onMap =
        std::ranges::any_of(points, [&](const glm::dvec2& point) { return area.contains(point.x, point.y); });
    const QString from =
        crsWkt.isEmpty() ? (couldBeLonLat(points) && !onMap ? QString(kLonLat) : QString()) : crsWkt;
    // GeoJSON is said to be in degrees, whatever is in it.
    if (!from.isEmpty() && !map.crsWkt().isEmpty() && from != map.crsWkt() &&
        (couldBeLonLat(points) || !from.startsWith("GEOG")))
        reproject(points, from, map.crsWkt());
}

}  // namespace

Flight plotsInFile(const QString& name, const DroneMap& map) {
    VectorFile file = VectorFile::read(name, Use::Zones);
    std::vector<glm::dvec2> points = pointsOf(file.features);
    bringOntoMap(points, file.crsWkt, map);
    setPoints(file.features, points);
    Flight flight{.file = map.path(), .warnings = file.warnings};
    if (file.crsWkt.isEmpty() != map.crsWkt().isEmpty())
        flight.warnings << (file.crsWkt.isEmpty() ? file.path : map.path()) + ": " +
                               Text::tr("It names no coordinate system, so the plots are placed by their "
                                        "numbers alone. Check that they lie where they should.");
    for (const Zone& zone : file.features) {
        for (auto entry = zone.attributes.begin(); entry != zone.attributes.end(); ++entry)
            flight.columns << (flight.columns.contains(entry.key()) ? QStringList()
                                                                    : QStringList(entry.key()));
    }
    QList<QStringList> rows;
    for (const Zone& zone : file.features) {
        Plot& plot = flight.plots.emplace_back(Plot{.id = zone.name, .rings = zone.rings});
        for (const QString& column : flight.columns)
            plot.cells << zone.attributes.value(column).toString();
        rows << plot.cells;
    }
    const qsizetype id = idColumnAmong(flight.columns, rows);
    QSet<QString> names;
    for (Plot& plot : flight.plots)
        names << (plot.id = plot.cells.value(id).isEmpty() ? plot.id : plot.cells[id]);
    if (names.size() == 1 && flight.plots.size() > 1) {
        flight.warnings << file.path + ": " +
                               Text::tr("All plots have one name, so they are numbered in the file's order.");
        for (std::size_t i = 0; i < flight.plots.size(); ++i)
            flight.plots[i].id = QString::number(i + 1);
    }
    return flight;
}

Flight plotsInGrid(const QString& corners, int rows, int ranges, const DroneMap& map) {
    const QStringList numbers = corners.split(QRegularExpression("[\\s,;]+"), Qt::SkipEmptyParts);
    std::vector<glm::dvec2> points(4);
    bool readable = numbers.size() == 8;
    for (int i = 0; i < 8 && readable; ++i)
        points[static_cast<std::size_t>(i / 2)][i % 2] = numbers[i].toDouble(&readable);
    if (readable)
        bringOntoMap(points, {}, map);
    const auto turnAt = [&](std::size_t i) {
        return glm::determinant(glm::dmat2(points[(i + 1) % 4] - points[i], points[(i + 3) % 4] - points[i]));
    };
    if (!readable ||
        !(turnAt(0) * turnAt(1) > 0.0 && turnAt(0) * turnAt(2) > 0.0 && turnAt(0) * turnAt(3) > 0.0))
        throw Error(Text::tr("\"%1\" is not four corners in their order round the trial. Write them as \"X,Y "
                             "X,Y X,Y X,Y\".")
                        .arg(corners));
    if (qint64{rows} * ranges > limits::kPolygons)
        throw Error(
            Text::tr(
                "%1 rows by %2 ranges are more than %L3 plots, the limit. Give fewer (--rows and --ranges).")
                .arg(rows)
                .arg(ranges)
                .arg(limits::kPolygons));

    const auto cornerAt = [&](int row, int range) {
        const double across = static_cast<double>(row) / rows;
        const glm::dvec2 at =
            glm::mix(glm::mix(points[0], points[1], across), glm::mix(points[3], points[2], across),
                     static_cast<double>(range) / ranges);
        return QPointF(at.x, at.y);
    };
    Flight flight{.file = map.path(), .columns = {"range", "row"}};
    for (int range = 0; range < ranges; ++range) {
        for (int row = 0; row < rows; ++row)
            flight.plots.push_back({.id = QString::number((range + 1) * (rows < 100 ? 100 : 10000) + row + 1),
                                    .cells = {QString::number(range + 1), QString::number(row + 1)},
                                    .rings = {{cornerAt(row, range), cornerAt(row + 1, range),
                                               cornerAt(row + 1, range + 1), cornerAt(row, range + 1)}}});
    }
    return flight;
}

std::vector<QPolygonF> innerPixelRings(const Plot& plot, const DroneMap& map, std::optional<double> bufferM) {
    std::vector<QPolygonF> rings;
    const auto isFinite = [](const QPolygonF& ring) {
        return ring.size() >= 3 && std::isfinite(signedArea(ring));
    };
    if (plot.rings.empty() || !std::ranges::all_of(plot.rings, isFinite))
        return rings;
    const GdalSession gdal;
    OGRGeometryUniquePtr shape = geometryOfRings(plot.rings, map.toMetres());
    if (!bufferM) {
        // The shorter side of the rectangle that has its area and its perimeter.
        const double areaM2 = OGR_G_Area(OGRGeometry::ToHandle(shape.get()));
        const OGRGeometryUniquePtr outline(shape->Boundary());
        const double quarterM = outline ? 0.25 * OGR_G_Length(OGRGeometry::ToHandle(outline.get())) : 0.0;
        bufferM = std::min(1.0, 0.1 * (quarterM - std::sqrt(std::max(0.0, square(quarterM) - areaM2))));
    }
    if (*bufferM > 0.0)
        shape.reset(shape->Buffer(-*bufferM, 4));
    if (!shape || shape->IsEmpty() != 0)
        return rings;
    const Affine fromMetres = map.toMetres().inverted();
    const Affine toPixels = map.toMap().inverted();
    shape.reset(OGRGeometryFactory::forceToMultiPolygon(shape.release()));
    for (const OGRPolygon* part : *shape->toMultiPolygon()) {
        for (const OGRLinearRing* line : *part) {
            QPolygonF& ring = rings.emplace_back();
            for (const OGRPoint& corner : *line)
                ring << toPixels.map(fromMetres.map(QPointF(corner.getX(), corner.getY())));
        }
    }
    return rings;
}

}  // namespace fieldlight
