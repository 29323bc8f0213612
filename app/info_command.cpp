#include "app/command.h"
#include "app/console.h"
#include "app/table_input.h"
#include "core/base/file_formats.h"
#include "core/input/mesh/mesh_file.h"
#include "core/scene/scene_json.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

void describeDem(const QString& path, const Arguments& arguments) {
    const DemFacts dem = describeDem(path, arguments.scene().terrain.options, consoleProgress());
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

void describeTable(const Arguments& arguments) {
    const SampleTable table = readTableFor(arguments).table;
    printWarnings(table.chemistryWarnings);
    const auto measured =
        static_cast<int>(std::count_if(table.samples.begin(), table.samples.end(),
                                       [](const Sample& sample) { return sample.chemistry.has_value(); }));
    if (arguments.has("json")) {
        printJson({{"kind", "table"},
                   {"samples", static_cast<int>(table.samples.size())},
                   {"with_chlorophyll", measured},
                   {"columns", columnsJson(table)},
                   {"warnings", QJsonArray::fromStringList(table.warnings + table.chemistryWarnings)}});
        return;
    }
    QString text = reportLine(Text::tr("Samples"), QString::number(table.samples.size())) +
                   reportLine(Text::tr("With chlorophyll"), QString::number(measured)) + '\n';
    for (const auto& [header, reading] : table.readings())
        text += reportLine(header, reading);
    printResult(text);
}

void describeScene(const QString& path, const Arguments& arguments) {
    SavedScene saved = loadScene(path);
    forEachFile(saved.scene, [&](const QString& file) {
        if (!QFileInfo::exists(file))
            saved.warnings << file + ": " + Text::tr("The scene needs this file, which is not there.");
    });
    printWarnings(saved.warnings);
    QJsonObject result = sceneToJson(saved.scene);
    result["kind"] = "scene";
    result["warnings"] = QJsonArray::fromStringList(saved.warnings);
    QString text = Text::tr("A scene. It differs from the default in:") + '\n';
    for (const Parameter& each : parameters())
        text += each.get(saved.scene) == each.get({}) ? QString()
                                                      : reportLine("--" + each.key, each.textIn(saved.scene));
    if (!saved.scene.leaves.isEmpty())
        text += reportLine(Text::tr("Measured leaves"),
                           QString::number(saved.scene.leaves.samples().samples.size()));
    if (arguments.has("json"))
        printJson(result);
    else
        printResult(text);
}

/// Text may be a grid of heights as well as a table of leaves.
bool isSampleTable(const QString& path) {
    return formats::tables().match(path) && !isRaster(path);
}

void describeFile(const Arguments& arguments) {
    const QString path = arguments.files().front();
    if (isSceneFile(path))
        describeScene(path, arguments);
    else if (isSampleTable(path))
        describeTable(arguments);
    else
        (formats::meshes().match(path) ? describeMesh : describeDem)(path, arguments);
}

}  // namespace

Command infoCommand() {
    return {
        .name = "info",
        .usage = Text::tr("FILE [options]"),
        .summary = Text::tr("Says what was understood of a DEM, a mesh, a sample table or a scene."),
        .options = tableOptions({}),
        .takes =
            [](const Parameter& each) {
                return QStringList{"z-unit", "cell-size", "plant-up", "plant-unit", "plant-base"}.contains(
                    each.key);
            },
        .leastFiles = 1,
        .mostFiles = 1,
        .filesMakeTheScene = false,
        .run = describeFile};
}

}  // namespace fieldlight
