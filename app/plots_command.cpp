#include "app/command.h"
#include "app/command_files.h"
#include "app/console.h"
#include "core/base/json_node.h"
#include "core/base/text.h"
#include "core/input/file_kind.h"
#include "core/intake/scene_inputs.h"
#include "core/plots/flight_input.h"
#include "core/plots/plot_files.h"
#include "core/plots/plot_pictures.h"
#include "core/plots/plot_report.h"
#include "core/scene/nitrogen_status.h"
#include "core/world/world.h"

#include "core/formats/file_formats.h"
#include "core/intake/season_files.h"
#include "core/plots/plot_courses.h"
#include <QFileInfo>

namespace fieldlight {
namespace {

QJsonValue orNull(double number) {
    return std::isfinite(number) ? number : QJsonValue();
}

QJsonObject plotJson(const PlotStudy& study, std::size_t index) {
    const Plot& plot = study.input.plots[index];
    const PlotStatus& status = study.statuses[index];
    QJsonObject bands;
    for (std::size_t band = 0; band < kDroneBands; ++band)
        bands[keyOf(static_cast<DroneBand>(band))] = orNull(plot.bands[band]);
    QJsonObject columns;
    for (qsizetype i = 0; i < plot.cells.size(); ++i)
        columns[study.input.columns[i]] = plot.cells[i];
    return {{"id", plot.id},
            {"ndvi", orNull(plot.ndvi)},
            {"ndre", orNull(plot.ndre)},
            {"sufficiency", orNull(status.sufficiency)},
            {"nitrogen", orNull(status.severity)},
            {"nitrogen_interval",
             status.isKnown() ? QJsonArray{status.interval.low, status.interval.high} : QJsonValue()},
            {"note", status.why.isEmpty() ? QJsonValue() : status.why},
            {"reference", status.isReference},
            {"bands", bands},
            {"cover", orNull(plot.cover)},
            {"pixels", plot.pixels < 0 ? QJsonValue() : plot.pixels},
            {"shadow_below", orNull(plot.shadowBelow)},
            {"flight", study.flights[status.flight].name},
            {"nitrogen_simulated", orNull(status.simulated)},
            {"columns", columns}};
}

QJsonValue dateOrNull(QDate date) {
    return date.isValid() ? date.toString(Qt::ISODate) : QJsonValue();
}

QJsonObject flightJson(const PlotStudy& study, const PlotStudy::OneFlight& flight) {
    QJsonObject wavebands;
    for (const DroneBand band : kEachDroneBand) {
        const Waveband& own = study.input.sources[flight.source].wavebands[band];
        wavebands[keyOf(band)] = QJsonObject{{"centre_nm", own.centreNm}, {"width_nm", own.widthNm}};
    }
    return {{"name", flight.name},
            {"date", dateOrNull(flight.date)},
            {"stage", GrowthStage::names()[flight.stage.index()]},
            {"wavebands", wavebands}};
}

QJsonObject courseJson(const PlotStudy& study, const std::vector<std::size_t>& rows) {
    const auto pointOf = [&](std::size_t row) {
        const QJsonObject plot = plotJson(study, row);
        QJsonObject point{{"date", dateOrNull(study.flights[study.statuses[row].flight].date)}};
        for (const char* key : {"flight", "ndvi", "ndre", "sufficiency", "nitrogen", "nitrogen_simulated"})
            point[key] = plot[key];
        return point;
    };
    return {{"id", study.input.plots[rows[0]].id}, {"points", listOf(rows, pointOf)}};
}

QJsonObject studyJson(const PlotStudy& study) {
    QJsonArray plots;
    for (std::size_t i = 0; i < study.statuses.size(); ++i)
        plots << plotJson(study, i);
    const auto meansJson = [](const TreatmentMeans& each) {
        return QJsonObject{{"flight", each.flight},
                           {"treatment", each.treatment},
                           {"plots", each.plots},
                           {"judged", each.judged},
                           {"ndvi", orNull(each.ndvi)},
                           {"ndre", orNull(each.ndre)},
                           {"sufficiency", orNull(each.sufficiency)},
                           {"nitrogen", orNull(each.severity)},
                           {"nitrogen_se", orNull(each.severityError)}};
    };
    return {
        {"plots", plots},
        {"treatments", listOf(treatmentMeansOf(study), meansJson)},
        {"flights",
         listOf(study.flights, [&](const PlotStudy::OneFlight& each) { return flightJson(study, each); })},
        {"courses", listOf(coursesOf(study),
                           [&](const std::vector<std::size_t>& rows) { return courseJson(study, rows); })},
        {"verdict", study.verdict()},
        {"reference", study.reference},
        {"stage", GrowthStage::names()[study.stage.index()]},
        {"caution", palenessCaution()},
        {"notes", listOf(study.notes)},
        {"warnings", listOf(study.warnings)}};
}

QString studyText(const PlotStudy& study, bool eachPlot) {
    const auto number = [](double value) {
        return padded(std::isnan(value) ? "-" : QString::number(value, 'f', 2), 7);
    };
    const auto line = [&](const QString& name, double ndvi, double ndre, double sufficiency,
                          const QString& severity) {
        return padded(name.simplified() + ' ', 24) + number(ndvi) + number(ndre) +
               padded(number(sufficiency), 13) + severity + '\n';
    };
    QString text = study.verdict() + "\n\n" + padded({}, 24) + "NDVI   NDRE   " +
                   padded(Text::tr("Sufficiency"), 13) + Text::tr("Nitrogen severity") + '\n';
    for (std::size_t i = 0; eachPlot && i < study.statuses.size(); ++i)
        text += line(study.flights[study.statuses[i].flight].name + ' ' + study.input.plots[i].id,
                     study.input.plots[i].ndvi, study.input.plots[i].ndre, study.statuses[i].sufficiency,
                     severityText(study.statuses[i]));
    text += eachPlot ? '\n' + Text::tr("Treatment means") + '\n' : QString();
    for (const TreatmentMeans& each : treatmentMeansOf(study))
        text += line(each.flight + ' ' + each.treatment, each.ndvi, each.ndre, each.sufficiency,
                     number(each.severity).trimmed());
    return text + '\n' + palenessCaution() + '\n';
}

/// From a scene that has a flight, or from the files.
Scene sceneWithPlots(const Arguments& arguments) {
    QStringList files = arguments.files();
    const std::optional<FileIdentity> last = files.size() > 1 ? identify(files.back()) : std::nullopt;
    const bool endsInOutlines =
        files.size() > 1 && (last ? last->kind == FileKind::Polygons || last->kind == FileKind::Points
                                  : !formats::tiff().match(files.back()));
    const QString outlines = endsInOutlines ? files.takeLast() : QString();
    if (files.size() > 1 && (isSceneFile(files.front()) || std::ranges::any_of(files, isFlightTable)))
        throw UsageError(Text::tr("Several files must all be maps. Put several flights' means into one "
                                  "table, with a column of dates."));
    Scene scene = arguments.scene();
    if (isSceneFile(files.front())) {
        scene = loadScene(files.front()).scene;
        applyGivenSettings(arguments, scene);
        followSeason(scene);
        if (scene.flight.source.file.isEmpty())
            throw Error(
                files.front(),
                Text::tr("This scene has no drone flight. Name a drone map or a table of band means."));
    } else {
        scene.flight.source.file = files.front();
        scene.flight.source.moreFiles = files.mid(1);
    }
    if (arguments.has("zones") || endsInOutlines)
        scene.flight.source.plotsFile = arguments.has("zones") ? arguments.value("zones") : outlines;
    if (isFlightTable(scene.flight.source.file) && !scene.flight.source.plotsFile.isEmpty())
        throw UsageError(Text::tr("A table's means are made already, so it takes no outlines."));
    return scene;
}

/// What --save-scene starts from. A scene that is already there gains the flight, and keeps the rest.
Scene sceneToKeep(const Arguments& arguments, const Scene& flown) {
    const QString path = arguments.value("save-scene");
    const DroneFlight::Source& source = flown.flight.source;
    Scene kept = flown;
    if (QFileInfo::exists(path)) {
        const SavedScene saved = loadScene(path);
        printWarnings(saved.warnings);
        kept = saved.scene;
        if (!isFlightTable(source.file) && hasOwnLayout(kept))
            throw Error(
                path,
                Text::tr(
                    "This scene has zones, outlines or an aerial image of its own, which the plots would "
                    "replace. Save to another file."));
        applyGivenSettings(arguments, kept);
        if (std::exchange(kept.stage, flown.stage) != flown.stage)
            printNotes({Text::tr("Its growth stage is now the flight's, %1.")
                            .arg(GrowthStage::names()[flown.stage.index()])},
                       path);
        followReadings(kept);
    }
    kept = withFlight(kept, source.files(), source.plotsFile);
    kept.flight = flown.flight;
    return kept;
}

void judgeFlight(const Arguments& arguments) {
    const Scene scene = sceneWithPlots(arguments);
    const DroneFlight::Source& source = scene.flight.source;
    const InputGuard guard([&] { return inputFilesOf(scene); });
    requireOutputs(arguments, {"report", "save-scene"});
    const QStringList outputs = (arguments.has("output") ? arguments.values("output") : QStringList()) +
                                (arguments.has("report") ? arguments.values("report") : QStringList());
    for (const QString& path : outputs)
        requirePlotsFormat(path, !isFlightTable(source.file));
    printWarnings(arguments.idleOptions({scene}));
    std::optional<Scene> kept =
        arguments.has("save-scene") ? std::optional(sceneToKeep(arguments, scene)) : std::nullopt;

    const PlotStudy study = studyOf(readFlight(source, consoleProgress()), scene);
    printWarnings(study.warnings);
    printNotes(study.notes);
    for (const QString& path : outputs)
        savePlots(path, study, scene.paper, scene.units);
    if (kept) {
        if (!isFlightTable(source.file) && std::ranges::any_of(study.statuses, &PlotStatus::isKnown))
            kept = withPlotsAsZones(
                *kept, plotsOnTerrain(study, study.latestFlight(), buildWorld(*kept)->terrain()));
        saveScene(arguments.value("save-scene"), *kept);
    }
    if (arguments.has("json"))
        printJson(studyJson(study));
    else
        printResult(studyText(study, outputs.isEmpty()));
}

}  // namespace

Command plotsCommand() {
    return {.name = "plots",
            .usage = Text::tr("MAP... --zones FILE | TABLE | SCENE [options]"),
            .summary = Text::tr(
                "Gives each plot's bands and nitrogen status, from drone maps or a table of band means."),
            .needs = Needs::Fonts,
            .options = {{{"zones"}, "FILE", Text::tr("The plots' outlines, in any coordinate system.")},
                        {{"o", "output"},
                         "OUT",
                         Text::tr("Writes .csv, .xlsx, .gpkg, or the report as .pdf. Repeatable.")},
                        {{"report"}, "OUT.pdf", Text::tr("Writes the report.")},
                        {{"save-scene"},
                         "OUT.fieldlight",
                         Text::tr("Saves a scene with the flight, and its plots as zones.")},
                        jsonOption()},
            .takes =
                [](const Parameter& each) {
                    return each.group == Group::Plots
                               ? each.kind != Parameter::Kind::File
                               : each.group == Group::Season ||
                                     QStringList{"stage",     "dem",   "encoding", "n-rate",
                                                 "fertilise", "paper", "units"}
                                         .contains(each.key);
                },
            .leastFiles = 1,
            .mostFiles = 1000,
            .filesMakeTheScene = false,
            .run = judgeFlight};
}

}  // namespace fieldlight
