#include "app/file_report.h"

#include "app/console.h"
#include "core/base/error.h"
#include "core/base/file_part.h"
#include "core/base/lon_lat.h"
#include "core/field/placed_features.h"
#include "core/input/raster/raster_facts.h"
#include "core/input/vector/land_features.h"
#include "core/input/vector/point_table.h"
#include "core/photo/photo.h"

#include <QFileInfo>
#include <QJsonArray>

namespace fieldlight {
namespace {

void addPlace(FileReport& report, const QString& crs, const std::optional<GeoLocation>& centre) {
    const QString unstated = Text::tr("not stated");
    report.add("crs", crs.isEmpty() ? QJsonValue() : crs, Text::tr("Coordinates"),
               crs.isEmpty() ? unstated : crs);
    report.add("centre_lon_lat",
               centre ? QJsonArray{centre->longitudeDeg, centre->latitudeDeg} : QJsonValue(),
               Text::tr("Centre"),
               centre ? Text::tr("longitude %1, latitude %2")
                            .arg(centre->longitudeDeg, 0, 'f', 5)
                            .arg(centre->latitudeDeg, 0, 'f', 5)
                      : unstated);
}

void addExtent(FileReport& report, const glm::dvec2& extentM) {
    report.add("extent_m", QJsonArray{extentM.x, extentM.y}, Text::tr("Extent"),
               QString::asprintf("%.1f × %.1f m", extentM.x, extentM.y));
}

void addPlaceOf(FileReport& report, std::vector<glm::dvec2> points, const QString& crsWkt) {
    std::optional<GeoLocation> centre;
    if (crsWkt.isEmpty())
        report.assumptions << (couldBeLonLat(points)
                                   ? Text::tr("There is no coordinate system. The coordinates are taken as "
                                              "longitude and latitude.")
                                   : Text::tr("There is no coordinate system, so that of the terrain or the "
                                              "boundary will be taken."));
    if (!crsWkt.isEmpty() || couldBeLonLat(points)) {
        reproject(points, crsWkt.isEmpty() ? kLonLat : crsWkt, kLonLat);
        const auto [low, high] = boundsOf(points);
        centre = {0.5 * (low.x + high.x), 0.5 * (low.y + high.y)};
        reproject(points, kLonLat, MapFrame::about(*centre).crsWkt);
    }
    const auto [low, high] = boundsOf(points);
    addExtent(report, high - low);
    addPlace(report, nameOfCrs(crsWkt), centre);
}

void addNames(FileReport& report, const QString& key, const QString& label, const QStringList& names) {
    report.add(key, QJsonArray::fromStringList(names), label,
               names.isEmpty() ? "–" : names.mid(0, 40).join(", "));
}

void addHeights(FileReport& report, const DemFacts& dem) {
    report.add("elevation_m", QJsonArray{dem.lowestM, dem.highestM}, Text::tr("Elevation"),
               Text::tr("%1 to %2 m").arg(dem.lowestM, 0, 'f', 2).arg(dem.highestM, 0, 'f', 2));
    report.json["z_unit_m"] = dem.metresPerHeightUnit;
}

}  // namespace

void FileReport::add(const QString& key, const QJsonValue& value, const QString& label,
                     const QString& words) {
    json[key] = value;
    text += reportLine(label, words);
}

void addGround(FileReport& report, const DemFacts& dem) {
    const glm::dvec2 cellM = dem.extentM / glm::dvec2(dem.columns, dem.rows);
    report.json["rows"] = dem.rows;
    report.add("columns", dem.columns, Text::tr("Cells"),
               QString::asprintf("%d × %d", dem.columns, dem.rows));
    report.add("cell_m", QJsonArray{cellM.x, cellM.y}, Text::tr("Cell size"),
               QString::asprintf("%.3f × %.3f m", cellM.x, cellM.y));
    addExtent(report, dem.extentM);
    addHeights(report, dem);
    report.add("nodata_share", dem.nodataShare, Text::tr("No data"),
               QString::asprintf("%.1f%%", 100.0 * dem.nodataShare));
    addPlace(report, dem.crs, dem.centre);
}

FileReport reportOnPolygons(const QString& name, const Arguments& /*arguments*/) {
    const VectorFile zones = VectorFile::read(name, Use::Zones);
    const VectorFile boundary = VectorFile::read(name, Use::Boundary);
    const VectorFile& file = boundary.layersRead.contains(zones.layersRead.front()) ? boundary : zones;
    FileReport report{.warnings = file.warnings};
    const double hectares = 1e-4 * areaM2Of(file);
    report.add("polygons", static_cast<int>(file.features.size()), Text::tr("Polygons"),
               QString::number(file.features.size()));
    report.add("area_ha", hectares, Text::tr("Area"), QString::asprintf("%.2f ha", hectares));
    addPlaceOf(report, pointsOf(file.features), file.crsWkt);
    addNames(report, "layers", Text::tr("Layers"), file.layers);
    QStringList names;
    for (std::size_t i = 0; i < std::min<std::size_t>(file.features.size(), 2000); ++i)
        names << file.features[i].attributes.keys();
    names.removeDuplicates();
    addNames(report, "attributes", Text::tr("Attributes"), names);
    QJsonObject ranges;
    for (const QString& attribute : numericAttributes(file.features)) {
        Interval range{HUGE_VAL, -HUGE_VAL};
        for (const Zone& zone : file.features) {
            const double value = numberOf(zone.attributes.value(attribute)).value_or(std::nan(""));
            range = {std::fmin(range.low, value), std::fmax(range.high, value)};
        }
        ranges[attribute] = QJsonArray{range.low, range.high};
        report.text += reportLine("  " + attribute,
                                  Text::tr("%1 to %2").arg(plainNumber(range.low), plainNumber(range.high)));
    }
    report.json["ranges"] = ranges;
    return report;
}

FileReport reportOnLand(const QString& name, const Arguments& arguments) {
    FileReport report;
    try {
        report.json = reportOnPolygons(name, arguments).json;
    } catch (const Error&) {
        report.json["polygons"] = 0;  // Roads and trees may be all lines and points.
    }
    const LandFeatures land = LandFeatures::read(name);
    using enum LandFeature::Kind;
    const auto addCount = [&](const QString& key, const QString& label,
                              const QList<LandFeature::Kind>& kinds) {
        const qint64 count = std::ranges::count_if(
            land.features, [&](const LandFeature& each) { return kinds.contains(each.kind); });
        report.add(key, count, label, QString::number(count));
    };
    addCount("roads", Text::tr("Roads and tracks"), {Road, Track});
    addCount("trees", Text::tr("Trees and woods"), {Tree, TreeRow, Wood});
    addCount("buildings", Text::tr("Buildings"), {Building});
    report.add("others", land.others, Text::tr("Not drawn"), QString::number(land.others));
    return report;
}

FileReport reportOnPoints(const QString& name, const Arguments& arguments) {
    const FilePart named = FilePart::of(name);
    const PointTable points = readPoints(named.file);
    FileReport report{.warnings = points.warnings};
    report.add("points", static_cast<qint64>(points.places.size()), Text::tr("Points"),
               QString::number(points.places.size()));
    addPlaceOf(report, points.places, points.crsWkt);
    addNames(report, "attributes", Text::tr("Attributes"), points.headers());
    QJsonObject ranges;
    const PointColumn* chosen = named.part.isEmpty() ? points.likelyValues() : &points.column(named.part);
    for (const PointColumn& column : points.columns) {
        std::vector<double> values;
        const Screening found = points.screened(column, values);
        ranges[column.header] = QJsonArray{found.usual.low, found.usual.high};
        const QString reading =
            found.reading.meaning > Meaning::Group ? ", " + found.reading.reading() : QString();
        report.text += reportLine(
            "  " + column.header,
            found.usual.low > found.usual.high
                ? Text::tr("no usable values")
                : Text::tr("%1 to %2").arg(plainNumber(found.usual.low), plainNumber(found.usual.high)) +
                      reading);
        if (&column == chosen)
            report.warnings << found.remarks;
    }
    report.json["ranges"] = ranges;
    if (points.heights() == nullptr)
        return report;
    try {
        const DemFacts ground = describeDem(named.file, arguments.scene().terrain.options, consoleProgress());
        addHeights(report, ground);
        for (const QString& warning : ground.warnings) {
            if (!report.warnings.contains(named.file + ": " + warning))
                report.assumptions << warning;
        }
    } catch (const Error& error) {
        report.warnings << messageOf(error);  // They can still drive the leaves.
    }
    return report;
}

FileReport reportOnImagery(const QString& name, const Arguments& arguments) {
    const FilePart named = FilePart::of(name);
    const RasterFacts raster = describeRaster(named.file, named.part);
    FileReport report{.assumptions = raster.assumptions};
    if (raster.bands == 1 && raster.couldBeHeights) {
        const DemFacts values = describeDem(named.file, arguments.scene().terrain.options, consoleProgress());
        FileReport asGround;  // A script may read these keys of any raster with one band.
        addGround(asGround, values);
        report.json = asGround.json;
        report.text +=
            reportLine(Text::tr("Values"),
                       Text::tr("%1 to %2").arg(plainNumber(values.lowestM), plainNumber(values.highestM)));
    }
    report.json["rows"] = raster.size.y;
    report.add("columns", raster.size.x, Text::tr("Cells"),
               QString::asprintf("%d × %d", raster.size.x, raster.size.y));
    report.add("bands", raster.bands, Text::tr("Bands"), QString::number(raster.bands));
    if (raster.bands > 1)
        addNames(report, "band_order", Text::tr("Order of the bands"), raster.order);
    if (!raster.camera.isEmpty())
        report.add("camera", raster.camera, Text::tr("Camera"), raster.camera);
    addNames(report, "choices", "FILE#…", raster.choices);
    addPlaceOf(report, raster.corners, raster.crsWkt);
    return report;
}

FileReport reportOnPicture(const QString& name, const Arguments& /*arguments*/) {
    if (QFileInfo(name).isDir()) {
        FileReport report;
        const auto count = static_cast<int>(picturesIn(name).size());
        report.add("pictures", count, Text::tr("Pictures"), QString::number(count));
        return report;
    }
    const Photo photo(name);
    FileReport report{.warnings = photo.warnings()};
    report.json["height"] = photo.size().height();
    report.add("width", photo.size().width(), Text::tr("Pixels"),
               QString::asprintf("%d × %d", photo.size().width(), photo.size().height()));
    report.add("colour_space", photo.colourSpace(), Text::tr("Colours"), photo.colourSpace());
    return report;
}

}  // namespace fieldlight
