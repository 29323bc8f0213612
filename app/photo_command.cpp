#include "app/command.h"
#include "app/command_files.h"
#include "app/console.h"
#include "app/table_input.h"
#include "core/base/files.h"
#include "core/formats/file_formats.h"
#include "core/formats/picture_file.h"
#include "core/input/file_kind.h"
#include "core/measure/match_on_plant.h"
#include "core/measure/match_sheets.h"
#include "core/measure/photo_maps.h"
#include "core/measure/result_tables.h"
#include "core/photo/auto_measure.h"
#include "core/photo/meter_readings.h"
#include "core/photo/photo.h"
#include "core/scene/layout_json.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

namespace fieldlight {
namespace {

QPolygonF pointsFrom(const QString& option, const QString& text) {
    const QStringList numbers = text.split(QRegularExpression("[,; ]+"), Qt::SkipEmptyParts);
    bool sound = numbers.size() >= 4 && numbers.size() % 2 == 0 && (option != "chart" || numbers.size() == 8);
    const auto at = [&](qsizetype i) {
        const double value = numbers[i].toDouble(sound ? &sound : nullptr);
        sound = sound && std::abs(value) < 1e7;
        return value;
    };
    QPolygonF points;
    for (qsizetype i = 0; sound && i < numbers.size(); i += 2)
        points << QPointF(at(i), at(i + 1));
    if (!sound)
        throw UsageError("--" + option, Text::tr("\"%1\" is not an outline. Give the x,y of each corner in "
                                                 "pixels, as in 10,10,90,10,90,50,10,50.")
                                            .arg(text));
    return points;
}

/// Two points are the corners of a rectangle.
QPolygonF outlineFrom(const QString& option, const QString& text) {
    const QPolygonF points = pointsFrom(option, text);
    return points.size() == 2 ? QPolygonF(QRectF(points[0], points[1])) : points;
}

PhotoMarks marksFrom(const Arguments& arguments) {
    PhotoMarks marks{.paperWhite = arguments.has("paper-white"),
                     .side = arguments.has("back-lit") ? Side::Transmittance : Side::Reflectance};
    for (const QString& patch : arguments.values("patch"))
        marks.patches.push_back({outlineFrom("patch", patch.section('=', -1)),
                                 patch.contains('=') ? patch.section('=', 0, -2) : QString()});
    if (arguments.has("chart"))
        marks.chart = outlineFrom("chart", arguments.value("chart"));
    if (arguments.has("grey-card"))
        marks.greyCard = outlineFrom("grey-card", arguments.value("grey-card"));
    marks.greyReflectance = arguments.number("grey-reflectance", {0.02, 1.0}, marks.greyReflectance);
    if (arguments.has("blade"))
        marks.blade.midrib = pointsFrom("blade", arguments.value("blade"));
    if (arguments.has("part"))
        marks.blade.part =
            static_cast<BladePart>(kBladePartKeys.indexOf(arguments.oneOf("part", kBladePartKeys.mid(1))));
    if (arguments.has("leaf-age"))
        marks.blade.age =
            static_cast<LeafAge>(kLeafAgeKeys.indexOf(arguments.oneOf("leaf-age", kLeafAgeKeys.mid(1))));
    marks.blade.note = arguments.value("note");
    return marks;
}

int bitsFrom(const Arguments& arguments) {
    return arguments.has("bits") ? arguments.oneOf("bits", {"8", "10", "12", "14", "16"}).toInt() : 0;
}

Photo onlyPhoto(const Arguments& arguments) {
    if (arguments.files().size() > 1 || QFileInfo(arguments.files().front()).isDir())
        throw UsageError(Text::tr("Give one picture. Only --auto takes several, or a folder."));
    return readAs(Use::Photograph, arguments.files(),
                  [&] { return Photo(arguments.files().front(), bitsFrom(arguments)); });
}

void measurePatches(const Arguments& arguments, const PhotoMarks& marks) {
    if (marks.patches.empty())
        throw UsageError(Text::tr("Add --auto to find the leaves, --patch to outline one, or --match to hold "
                                  "a blade against the symptoms."));
    const PhotoSamples found = measurePhoto(onlyPhoto(arguments), marks);
    printNotes(found.notes);
    printWarnings(found.warnings);
    keepLeavesIfAsked(arguments, {.photos = {found}});
    if (arguments.has("output"))
        writeAtomically(arguments.value("output"), samplesCsv(found.samples));
    if (arguments.has("json")) {
        QJsonArray samples;
        for (const Sample& sample : found.samples)
            samples << QJsonObject{{"id", sample.id},
                                   {keyOf(marks.side), toJson(sample.measured[marks.side]->colour.vector())}};
        printJson({{"samples", samples},
                   {"colour_reference", found.samples.front().colourReference},
                   {"warnings", QJsonArray::fromStringList(found.warnings)}});
    } else if (!arguments.has("output")) {
        printResult(QString::fromUtf8(samplesCsv(found.samples)));
    }
}

QJsonValue cornersJson(const QPolygonF& corners) {
    return corners.isEmpty() ? QJsonValue() : placesToJson(corners);
}

QJsonObject leafJson(const PhotographedLeaf& leaf) {
    const PigmentFit& fit = leaf.fit;
    const TissueShares shares = leaf.shares.value_or(TissueShares());
    const auto ifKnown = [&](const QJsonValue& value) { return fit.confident ? value : QJsonValue(); };
    const Side side = leaf.sample.measured.reflectance ? Side::Reflectance : Side::Transmittance;
    return {{"picture", leaf.sample.photograph},
            {"id", leaf.sample.id},
            {"x", leaf.size.centre.x()},
            {"y", leaf.size.centre.y()},
            {"area_px", roundToInt(leaf.size.areaPx)},
            {keyOf(side), toJson(leaf.sample.measured[side]->colour.vector())},
            {"colour_reference", leaf.sample.colourReference},
            {"cab", ifKnown(fit.tissue.chlorophyll)},
            {"cab_interval", ifKnown(QJsonArray{fit.chlorophyll.low, fit.chlorophyll.high})},
            {"spad", ifKnown(spadFromChlorophyll(fit.tissue.chlorophyll))},
            {"spad_interval", ifKnown(QJsonArray{leaf.spadInterval().low, leaf.spadInterval().high})},
            {"plausible", fit.problem.isEmpty()},
            {"meter_spad",
             leaf.sample.chemistry ? spadFromChlorophyll(leaf.sample.chemistry->chlorophyll) : QJsonValue()},
            {"green", shares.green},
            {"yellow", shares.yellow},
            {"purple", shares.purple},
            {"dead", shares.dead}};
}

QJsonObject unaidedJson(const QList<PhotoSamples>& photos, const PhotographedLeaves& found) {
    QJsonArray pictures;
    QPolygonF firstChart;
    for (const PhotoSamples& photo : photos) {
        firstChart = firstChart.isEmpty() ? photo.marks.chart : firstChart;
        pictures << QJsonObject{{"picture", QFileInfo(photo.file).fileName()},
                                {"chart", cornersJson(photo.marks.chart)},
                                {"leaves", static_cast<int>(photo.samples.size())}};
    }
    return {{"chart", cornersJson(firstChart)},
            {"pictures", pictures},
            {"leaves", listOf(found.leaves, leafJson)},
            {"warnings", QJsonArray::fromStringList(found.warnings)}};
}

void writeMaps(const Arguments& arguments, const QList<PhotoSamples>& photos) {
    const QDir folder(arguments.value("maps"));
    if (!folder.mkpath("."))
        throw Error(folder.path(), Text::tr("The folder could not be made. Choose another place."));
    for (const PhotoSamples& photo : photos) {
        if (!photo.samples.empty())
            savePicture(folder.filePath(QFileInfo(photo.file).fileName() + ".map.png"),
                        mappedPhoto(Photo(photo.file, bitsFrom(arguments)), photo.marks));
    }
}

void measureUnaided(const Arguments& arguments, const PhotoMarks& marks) {
    MeasuredLeaves measured;
    QStringList pictures;
    for (const QString& file : arguments.files()) {
        if (!formats::tables().match(file)) {
            pictures << picturesAmong({file});
        } else if (measured.sheets.isEmpty()) {
            const std::vector<Sheet> sheets = readSheets(file);
            requireMeterReadings(sheets);
            measured.setTable(sheets);
        } else {
            throw UsageError(Text::tr("Give one table of meter readings."));
        }
    }
    if (pictures.isEmpty())
        throw UsageError(Text::tr("Give the pictures, or their folder, with the meter readings."));
    const std::vector<PhotoSamples> photos = readAs(Use::Photograph, pictures, [&] {
        return measureUnaided(pictures, marks, marks.paperWhite ? PaperUse::Always : PaperUse::Never,
                              bitsFrom(arguments),
                              consoleProgress().step(Text::tr("Finding leaves"), 0.0, 1.0));
    });
    measured.photos = {photos.begin(), photos.end()};
    const PhotographedLeaves found = PhotographedLeaves::of(measured);
    printNotes(onceEach(found.notes, pictures));
    printWarnings(onceEach(found.warnings, pictures));
    keepLeavesIfAsked(arguments, measured);
    if (arguments.has("output"))
        writeAtomically(arguments.value("output"), photographedCsv(found.leaves));
    if (arguments.has("maps"))
        writeMaps(arguments, measured.photos);
    if (arguments.has("json"))
        printJson(unaidedJson(measured.photos, found));
    else if (!arguments.has("output"))
        printResult(QString::fromUtf8(photographedCsv(found.leaves)));
}

void printMatch(const Arguments& arguments, const BladeMatch& match) {
    QJsonArray matches;
    QString text = match.verdict() + '\n';
    for (const SymptomMatch& each : match.matches) {
        const SymptomFacts& facts = factsOf(each.symptom);
        matches << QJsonObject{{"key", facts.key},
                               {"severity", each.severity},
                               {"score", each.score},
                               {"sign", facts.guide.sign},
                               {"test", facts.guide.test}};
        text += '\n' + each.describe() + "\n  " + facts.guide.sign + "\n  " + facts.guide.test + '\n';
    }
    const QStringList findings{"no-blade", "resembles", "healthy", "spots", "dead", "nothing-fits"};
    if (arguments.has("json"))
        printJson({{"matches", matches},
                   {"verdict", match.verdict()},
                   {"finding", findings[static_cast<int>(match.finding)]},
                   {"notes", QJsonArray::fromStringList(match.notes)}});
    else
        printResult(text);
}

void matchOneBlade(const Arguments& arguments, const PhotoMarks& marks) {
    for (const QString option : {"output", "sheet"}) {
        if (arguments.has(option))
            requirePictureFormat(arguments.value(option));
    }
    const Photo photo = onlyPhoto(arguments);
    const BladeMatch match = matchBlade(photo, marks);
    printWarnings(photo.warnings());
    printNotes(match.notes, photo.path());
    if (arguments.has("output"))
        savePicture(arguments.value("output"), replyPicture(photo, match, marks.blade.note));
    if (arguments.has("sheet"))
        savePicture(arguments.value("sheet"), comparisonSheet(photo, match));
    if (arguments.has("keep-in")) {
        if (!match.blade)
            throw Error(photo.path(), match.verdict());
        updateSceneFile(arguments.value("keep-in"), [&](Scene& scene) {
            keepBlade(QFileInfo(photo.path()).absoluteFilePath(), marks.blade, scene);
            if (arguments.has("own-pigments"))
                putPigmentsOnPlant(*match.blade, match.span, scene);
            else if (!match.matches.empty())
                putOnSliders(match.matches.front(), scene);
        });
    }
    printMatch(arguments, match);
}

void runPhoto(const Arguments& arguments) {
    const QList<std::pair<QString, QString>> needs{
        {"maps", "auto"},  {"blade", "match"}, {"part", "match"},         {"leaf-age", "match"},
        {"note", "match"}, {"sheet", "match"}, {"own-pigments", "match"}, {"own-pigments", "keep-in"}};
    for (const auto& [option, other] : needs) {
        if (arguments.has(option) && !arguments.has(other))
            throw UsageError(Text::tr("--%1 needs --%2.").arg(option, other));
    }
    if (std::ranges::count_if(QStringList{"auto", "match", "patch"},
                              [&](const QString& way) { return arguments.has(way); }) > 1)
        throw UsageError(Text::tr("Choose one of --auto, --match and --patch."));
    requireOutputs(arguments, {"output", "sheet", "keep-in"});
    const PhotoMarks marks = marksFrom(arguments);
    if (arguments.has("auto"))
        measureUnaided(arguments, marks);
    else if (arguments.has("match"))
        matchOneBlade(arguments, marks);
    else
        measurePatches(arguments, marks);
}

}  // namespace

Command photoCommand() {
    return {
        .name = "photo",
        .usage = Text::tr("PICTURE...|FOLDER [READINGS] --auto|--match|--patch OUTLINE [options]"),
        .summary =
            Text::tr("Measures the leaves in photographs, or finds the deficiency that a blade resembles."),
        .needs = Needs::Fonts,
        .options = {{{"auto"},
                     {},
                     Text::tr("Finds the leaves and any colour chart. A table of meter readings among the "
                              "files is joined by the pictures' names.")},
                    {{"paper-white"},
                     {},
                     Text::tr("Takes the white background as the card, where there is no other.")},
                    {{"maps"},
                     "FOLDER",
                     Text::tr("Writes each picture there, with what was found and a map of chlorophyll.")},
                    {{"match"}, {}, Text::tr("Holds one blade against the simulated symptoms.")},
                    {{"blade"},
                     "X,Y,X,Y...",
                     Text::tr("Points along its midrib, from the base to the tip. Default: the largest leaf "
                              "on a plain background.")},
                    {{"part"},
                     "whole|base|middle|tip",
                     Text::tr("The part of the blade that is marked. Default: as its outline suggests.")},
                    {{"leaf-age"},
                     "old|young",
                     Text::tr("Whether it is a lower or an upper leaf. Default: both are tried.")},
                    {{"note"}, "TEXT", Text::tr("Your own words, for the reply.")},
                    {{"sheet"},
                     "OUT.png",
                     Text::tr("Writes the blade beside its three best matches, each at three severities.")},
                    {{"own-pigments"},
                     {},
                     Text::tr("With --match, --keep-in puts the best match on the sliders. This puts the "
                              "blade's own pigments on the plant instead.")},
                    {{"patch"},
                     "[NAME=]X,Y,X,Y...",
                     Text::tr("Outlines a leaf, in pixels of the upright picture; two points make a "
                              "rectangle. Repeatable.")},
                    {{"chart"},
                     "X,Y,X,Y,X,Y,X,Y",
                     Text::tr("The four corner patches of a 24-patch ColorChecker, in order round it.")},
                    {{"grey-card"}, "X,Y,X,Y...", Text::tr("Outlines a grey card.")},
                    {{"grey-reflectance"}, "N", Text::tr("Of the card. Default 0.18.")},
                    {{"bits"},
                     "N",
                     Text::tr("How many of a 16-bit picture's bits are in use. Default: the fewest that "
                              "hold its brightest pixel.")},
                    {{"back-lit"},
                     {},
                     Text::tr("The leaves lie on a light box, so the colours are transmittance. Mark the "
                              "bare box as a grey card of reflectance 1.")},
                    {{"o", "output"},
                     "OUT",
                     Text::tr("Writes the table there, and not to standard output. With --match, it writes "
                              "the reply, as PNG or JPEG.")},
                    keepInOption(),
                    jsonOption()},
        .takes = [](const Parameter& each) { return each.key == "encoding"; },
        .leastFiles = 1,
        .mostFiles = std::numeric_limits<int>::max(),
        .filesMakeTheScene = false,
        .run = runPhoto};
}

}  // namespace fieldlight
