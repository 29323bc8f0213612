#include "app/command.h"
#include "app/console.h"
#include "app/file_report.h"
#include "app/table_input.h"
#include "core/base/file_part.h"
#include "core/formats/file_formats.h"
#include "core/input/flight/band_table.h"
#include "core/input/leaves/tissue_report.h"
#include "core/input/raster/raster_facts.h"
#include "core/input/weather/crop_model.h"
#include "core/input/weather/weather.h"
#include "core/scene/scene_json.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

FileReport reportOnDem(const QString& path, const Arguments& arguments) {
    const DemFacts dem = describeDem(path, arguments.scene().terrain.options, consoleProgress());
    FileReport report{.assumptions = dem.assumptions, .warnings = dem.warnings};
    addGround(report, dem);
    return report;
}

FileReport reportOnMesh(const QString& path, const Arguments& arguments) {
    const MeshFacts mesh =
        importPlant(path, MeshRole::Either, arguments.scene().mesh.options, consoleProgress()).facts;
    FileReport report{.json = {{"up", upAxisNames()[static_cast<int>(mesh.up)]},
                               {"unit_m", mesh.metresPerUnit},
                               {"base", toJson(mesh.base)}},
                      .assumptions = mesh.assumptions,
                      .warnings = mesh.warnings};
    report.add("triangles", static_cast<qint64>(mesh.triangles), Text::tr("Triangles"),
               QString::number(mesh.triangles));
    report.add("height_m", mesh.heightM, Text::tr("Height"), QString::asprintf("%.2f m", mesh.heightM));
    report.add("plants", mesh.plants, Text::tr("Plants"), QString::number(mesh.plants));
    report.add("leaves", mesh.leaves, Text::tr("Leaves"), QString::number(mesh.leaves));
    report.add("leaf_area_m2", mesh.leafAreaM2, Text::tr("Leaf area"),
               QString::asprintf("%.3f m²", mesh.leafAreaM2));
    report.json["unsure_share"] = mesh.unsureShare;
    if (mesh.points > 0)
        report.add("points", static_cast<qint64>(mesh.points), Text::tr("Points"),
                   QString::number(mesh.points));
    if (mesh.distanceM.y > 0.0)
        report.json["distance_m"] = QJsonObject{{"median", mesh.distanceM.x}, {"p95", mesh.distanceM.y}};
    // As --blades reads it.
    report.text += mesh.blades.empty() ? "" : "\nrank,length_cm,width_cm,angle\n";
    QJsonArray blades;
    for (const BladeMeasure& blade : mesh.blades) {
        blades << QJsonObject{{"rank", blade.rank},
                              {"length_m", blade.lengthM},
                              {"width_m", blade.widthM},
                              {"angle", blade.angleDeg}};
        report.text += QString::asprintf("%d,%.1f,%.1f,%.0f\n", blade.rank, 100.0 * blade.lengthM,
                                         100.0 * blade.widthM, blade.angleDeg);
    }
    report.json["blades"] = blades;
    report.text += mesh.blades.empty() ? "" : "\n";
    return report;
}

FileReport reportOnTable(const QString& /*path*/, const Arguments& arguments) {
    const SampleTable table = readTableFor(arguments).table;
    printWarnings(table.chemistryWarnings);
    const auto measured =
        static_cast<int>(std::count_if(table.samples.begin(), table.samples.end(),
                                       [](const Sample& sample) { return sample.chemistry.has_value(); }));
    // Reading the table has printed its notes and warnings.
    FileReport report{
        .json = {{"columns", columnsJson(table)},
                 {"assumptions", QJsonArray::fromStringList(table.notes)},
                 {"warnings", QJsonArray::fromStringList(table.warnings + table.chemistryWarnings)}}};
    report.add("samples", static_cast<int>(table.samples.size()), Text::tr("Samples"),
               QString::number(table.samples.size()));
    report.add("with_chlorophyll", measured, Text::tr("With chlorophyll"), QString::number(measured));
    report.text += '\n';
    for (const auto& [header, reading] : table.readings())
        report.text += reportLine(header, reading);
    return report;
}

FileReport reportOnTissue(const QString& path) {
    const TissueReport tissue = readTissueReport(readSheets(path));
    FileReport report{.warnings = tissue.warnings};
    report.add("samples", static_cast<int>(tissue.samples.size()), Text::tr("Samples"),
               QString::number(tissue.samples.size()));
    return report;
}

FileReport reportOnBandTable(const QString& path) {
    const Flight flight = readBandTable(readSheets(path));
    FileReport report{.assumptions = flight.notes, .warnings = flight.warnings};
    report.add("plots", static_cast<int>(flight.plots.size()), Text::tr("Plots"),
               QString::number(flight.plots.size()));
    return report;
}

FileReport reportOnDays(QDate first, QDate last, qsizetype count, const QStringList& notes) {
    FileReport report{.assumptions = notes};
    report.add("first_day", first.toString(Qt::ISODate), Text::tr("First day"), first.toString(Qt::ISODate));
    report.add("last_day", last.toString(Qt::ISODate), Text::tr("Last day"), last.toString(Qt::ISODate));
    report.add("days", static_cast<int>(count), Text::tr("Days"), QString::number(count));
    return report;
}

FileReport reportOnSeasonFile(const QString& name, Use use) {
    if (use == Use::CropModel) {
        const CropModelRun run = readCropModel(name);
        return reportOnDays(run.days.front().date, run.days.back().date, std::ssize(run.days), run.notes);
    }
    if (const QStringList places = placesInWeather(FilePart::of(name).file);
        !places.isEmpty() && FilePart::of(name).part.isEmpty()) {
        FileReport report;
        report.add("places", QJsonArray::fromStringList(places), Text::tr("Places"), places.join(", "));
        return report;
    }
    const Weather weather = readWeather(name);
    return reportOnDays(weather.days.begin()->first, weather.days.rbegin()->first, std::ssize(weather.days),
                        weather.notes);
}

FileReport reportOnScene(const QString& path, const Arguments& /*arguments*/) {
    SavedScene saved = loadScene(path);
    forEachFile(saved.scene, [&](const QString& file) {
        if (!QFileInfo::exists(file))
            saved.warnings << file + ": " + Text::tr("The scene needs this file, which is not there.");
    });
    FileReport report{.json = sceneToJson(saved.scene),
                      .text = Text::tr("A scene. It differs from the default in:") + '\n',
                      .warnings = saved.warnings};
    for (const Parameter& each : parameters())
        report.text += each.get(saved.scene) == each.get({})
                           ? QString()
                           : reportLine("--" + each.key, each.textIn(saved.scene));
    if (!saved.scene.leaves.isEmpty())
        report.text += reportLine(Text::tr("Measured leaves"),
                                  QString::number(saved.scene.leaves.samples().samples.size()));
    return report;
}

/// For a file that is not known by its content, the reader that its name suggests can best say what is wrong.
FileKind kindByName(const QString& path) {
    if (path == "-" || formats::tables().match(path) || formats::spectra().match(path))
        return FileKind::Table;
    if (formats::meshes().match(path))
        return FileKind::Mesh;
    return formats::vectors().match(path) && !path.endsWith(".zip") ? FileKind::Polygons : FileKind::Dem;
}

void describeFile(const Arguments& arguments) {
    const QString path = arguments.files().front();
    const std::optional<FileIdentity> identity =
        arguments.has("column") && !isSceneFile(path) ? std::nullopt : identify(path);
    const FileKind kind = identity ? identity->kind : kindByName(path);
    const std::array reporters{reportOnDem,      reportOnMesh,   reportOnTable,   reportOnScene,
                               reportOnPolygons, reportOnPoints, reportOnImagery, reportOnPicture};
    if (!identity && kind == FileKind::Dem && QFileInfo(path).isFile() && QFileInfo(path).size() > 0 &&
        !formats::elevationRasters().match(path) && !isRaster(path))
        throw Error(
            path, Text::tr("This is no kind of file that Fieldlight knows, or it is damaged. Bring a raster, "
                           "polygons, points, a table, a spectrum, a photograph, a mesh or a scene."));
    const QList<Use> only = identity ? identity->uses : QList<Use>();
    FileReport report =
        only == QList{Use::Weather} || only == QList{Use::CropModel} ? reportOnSeasonFile(path, only.front())
        : only == QList{Use::Tissue}                                 ? reportOnTissue(path)
        : only == QList{Use::Plant}                                  ? reportOnMesh(path, arguments)
        : only == QList{Use::Features}                               ? reportOnLand(path, arguments)
        : only == QList{Use::Plots}                                  ? reportOnBandTable(path)
                                    : reporters[static_cast<std::size_t>(kind)](path, arguments);
    printWarnings(report.warnings, kind == FileKind::Dem || kind == FileKind::Mesh ? path : QString());
    QJsonArray uses;
    for (const Use use : identity ? identity->uses : QList{kind == FileKind::Mesh ? Use::Plant : Use::Leaves})
        uses << keyOf(use);
    if (arguments.has("json")) {
        QJsonObject result{{"kind", keyOf(kind)},
                           {"uses", uses},
                           {"description", identity ? identity->description : QString()},
                           {"assumptions", QJsonArray::fromStringList(report.assumptions)},
                           {"warnings", QJsonArray::fromStringList(report.warnings)}};
        for (auto entry = report.json.begin(); entry != report.json.end(); ++entry)
            result[entry.key()] = entry.value();
        printJson(result);
        return;
    }
    for (const QString& assumption : report.assumptions)
        report.text += report.warnings.contains(assumption) ? QString() : assumption + '\n';
    if (identity && kind != FileKind::Scene)
        report.text +=
            '\n' + Text::tr("It is %1.").arg(identity->description) + ' ' + identity->advice() + '\n';
    printResult(report.text);
}

}  // namespace

Command infoCommand() {
    return {.name = "info",
            .usage = Text::tr("FILE [options]"),
            .summary = Text::tr("Says what a file is, what was assumed of it, and what it can be used for."),
            .options = tableOptions({}),
            .takes =
                [](const Parameter& each) {
                    return QStringList{"z-unit",     "cell-size", "plant-up", "plant-unit",
                                       "plant-base", "plant-as",  "encoding"}
                        .contains(each.key);
                },
            .leastFiles = 1,
            .mostFiles = 1,
            .filesMakeTheScene = false,
            .run = describeFile};
}

}  // namespace fieldlight
