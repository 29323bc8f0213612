#include "app/command.h"
#include "app/console.h"
#include "core/import/mesh_file.h"

namespace fieldlight {
namespace {

void describeDem(const QString& path, const Arguments& arguments) {
    const DemFacts dem = readDem(path, arguments.scene().terrain.options, consoleProgress()).facts;
    printWarnings(dem.warnings, path);
    if (arguments.has("json")) {
        printJson(
            {{"kind", "dem"},
             {"columns", dem.columns},
             {"rows", dem.rows},
             {"extent_m", QJsonArray{dem.extentM.x, dem.extentM.y}},
             {"elevation_m", QJsonArray{dem.lowestM, dem.highestM}},
             {"nodata_share", dem.nodataShare},
             {"cell_m", QJsonArray{dem.extentM.x / dem.columns, dem.extentM.y / dem.rows}},
             {"z_unit_m", dem.metresPerHeightUnit},
             {"crs", dem.crs.isEmpty() ? QJsonValue() : dem.crs},
             {"centre_lon_lat",
              dem.centre ? QJsonArray{dem.centre->longitudeDeg, dem.centre->latitudeDeg} : QJsonValue()},
             {"warnings", QJsonArray::fromStringList(dem.warnings)}});
        return;
    }
    const QString unstated = Text::tr("not stated");
    printResult(
        reportLine(Text::tr("Cells"), QString::asprintf("%d × %d", dem.columns, dem.rows)) +
        reportLine(Text::tr("Cell size"), QString::asprintf("%.3f × %.3f m", dem.extentM.x / dem.columns,
                                                            dem.extentM.y / dem.rows)) +
        reportLine(Text::tr("Extent"), QString::asprintf("%.1f × %.1f m", dem.extentM.x, dem.extentM.y)) +
        reportLine(Text::tr("Elevation"),
                   Text::tr("%1 to %2 m").arg(dem.lowestM, 0, 'f', 2).arg(dem.highestM, 0, 'f', 2)) +
        reportLine(Text::tr("No data"), QString::asprintf("%.1f%%", 100.0 * dem.nodataShare)) +
        reportLine(Text::tr("Coordinates"), dem.crs.isEmpty() ? unstated : dem.crs) +
        reportLine(Text::tr("Centre"), dem.centre ? Text::tr("longitude %1, latitude %2")
                                                        .arg(dem.centre->longitudeDeg, 0, 'f', 5)
                                                        .arg(dem.centre->latitudeDeg, 0, 'f', 5)
                                                  : unstated));
}

void describeMesh(const QString& path, const Arguments& arguments) {
    const MeshFacts mesh =
        importPlant(path, MeshRole::Either, arguments.scene().mesh.options, consoleProgress()).facts;
    printWarnings(mesh.warnings, path);
    if (arguments.has("json")) {
        printJson({{"kind", "mesh"},
                   {"triangles", static_cast<qint64>(mesh.triangles)},
                   {"height_m", mesh.heightM},
                   {"leaves", mesh.leaves},
                   {"plants", mesh.plants},
                   {"leaf_area_m2", mesh.leafAreaM2},
                   {"up", upAxisNames()[static_cast<int>(mesh.up)]},
                   {"unit_m", mesh.metresPerUnit},
                   {"base", QJsonArray{mesh.base.x, mesh.base.y, mesh.base.z}},
                   {"assumptions", QJsonArray::fromStringList(mesh.assumptions)},
                   {"warnings", QJsonArray::fromStringList(mesh.warnings)}});
        return;
    }
    QString text = reportLine(Text::tr("Triangles"), QString::number(mesh.triangles)) +
                   reportLine(Text::tr("Height"), QString::asprintf("%.2f m", mesh.heightM)) +
                   reportLine(Text::tr("Plants"), QString::number(mesh.plants)) +
                   reportLine(Text::tr("Leaves"), QString::number(mesh.leaves)) +
                   reportLine(Text::tr("Leaf area"), QString::asprintf("%.3f m²", mesh.leafAreaM2));
    for (const QString& assumption : mesh.assumptions)
        text += assumption + '\n';
    printResult(text);
}

}  // namespace

Command infoCommand() {
    return {
        .name = "info",
        .usage = Text::tr("FILE [options]"),
        .summary = Text::tr("Says what was understood of a DEM or a mesh."),
        .options = {jsonOption()},
        .takes =
            [](const Parameter& each) {
                return QStringList{"z-unit", "cell-size", "plant-up", "plant-unit", "plant-base"}.contains(
                    each.key);
            },
        .leastFiles = 1,
        .mostFiles = 1,
        .run =
            [](const Arguments& arguments) {
                const QString path = arguments.files().front();
                (hasMeshSuffix(path) ? describeMesh : describeDem)(path, arguments);
            }};
}

}  // namespace fieldlight
