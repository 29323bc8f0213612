#include "core/input/vector/point_table.h"

#include "core/base/error.h"
#include "core/base/file_formats.h"
#include "core/input/table/numbers.h"

#include "core/base/lon_lat.h"
#include <QRegularExpression>

namespace fieldlight {
namespace {

qsizetype columnLike(const QStringList& headers, const QString& names) {
    return headers.indexOf(QRegularExpression("(gps[ _]?)?(" + names + ")([ _(\\[].*)?",
                                              QRegularExpression::CaseInsensitiveOption));
}

void readPointRows(const Sheet& sheet, VectorFile& file) {
    const NumberReader numbers(sheet);
    QStringList headers;
    qsizetype east = -1;
    qsizetype north = -1;
    for (const SheetRow& row : sheet.rows) {
        if (east < 0 || north < 0) {
            headers = row.cells;
            east = columnLike(headers, "longitude|lon|long|lng");
            north = columnLike(headers, "latitude|lat");
            file.crsWkt = east >= 0 && north >= 0 ? kLonLat : "";
            if (file.crsWkt.isEmpty()) {
                east = columnLike(headers, "x|easting|east");
                north = columnLike(headers, "y|northing|north");
            }
            continue;
        }
        const std::optional<double> x = numbers.read(row.cells.value(east));
        const std::optional<double> y = numbers.read(row.cells.value(north));
        // A receiver with no fix writes zeros.
        if (!x || !y || row.cells.size() > headers.size() ||
            (!file.crsWkt.isEmpty() && (std::abs(*y) > 90.0 || (*x == 0.0 && *y == 0.0)))) {
            file.warnings
                << sheet.placeOf(row.line) + ": " +
                       Text::tr(
                           "The row has no usable position in decimal degrees or metres, and is left out.");
            continue;
        }
        Zone point{QString::number(row.line), {QPolygonF{QPointF(*x, *y)}}};
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            const std::optional<double> value = numbers.read(row.cells[i]);
            if (i != east && i != north && !isMissing(row.cells[i]))
                point.attributes[headers[i]] = value ? QVariant(*value) : row.cells[i];
        }
        file.features.push_back(std::move(point));
    }
}

}  // namespace

VectorFile readPoints(const QString& path) {
    if (formats::vectors().match(path))
        return VectorFile::read(path, VectorFile::Shapes::Points);
    for (const Sheet& sheet : readSheets(path)) {
        VectorFile file{.path = path};
        readPointRows(sheet, file);
        if (!file.features.empty())
            return file;
    }
    throw Error(path, Text::tr("There are no points in it. Give it columns called longitude and latitude, in "
                               "decimal degrees, or x and y."));
}

QStringList numericAttributes(const std::vector<Zone>& features) {
    QMap<QString, int> votes;
    for (std::size_t i = 0; i < features.size(); i += 1 + features.size() / 2000) {
        for (auto entry = features[i].attributes.begin(); entry != features[i].attributes.end(); ++entry)
            votes[entry.key()] += numberOf(entry.value()) ? 1 : -1;
    }
    QStringList names = votes.keys();
    names.removeIf([&](const QString& name) { return votes[name] <= 0; });
    return names;
}

}  // namespace fieldlight
