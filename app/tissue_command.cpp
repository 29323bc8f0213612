#include "app/command.h"
#include "app/command_files.h"
#include "app/console.h"
#include "core/base/files.h"
#include "core/base/json_node.h"
#include "core/base/text.h"
#include "core/input/file_kind.h"
#include "core/input/table/names.h"
#include "core/jobs/tissue_export.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"
#include "render/graphics.h"
#include "render/renderer.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

QJsonObject tissueSampleJson(const JudgedSample& sample) {
    QJsonObject all;
    QJsonObject others;
    for (const JudgedNutrient& each : sample.nutrients) {
        QJsonObject entry{{"value", each.measured.value}, {"unit", each.measured.element->unit()}};
        if (each.measured.limit != NutrientValue::Limit::None)
            entry["limit"] = each.measured.limit == NutrientValue::Limit::Below ? "below" : "above";
        if (each.sufficient) {
            entry["status"] = each.status ? keyOf(*each.status) : QJsonValue();
            entry["severity"] = each.severity;
            entry["range"] = QJsonArray{each.sufficient->low, each.sufficient->high};
        }
        (each.sufficient ? all : others)[each.measured.element->key] = entry;
    }
    QJsonObject columns;
    for (auto cell = sample.cells.cbegin(); cell != sample.cells.cend(); ++cell)
        columns[cell.key()] = cell.value();
    return {{"id", sample.id},
            {"columns", columns},
            {"stage", GrowthStage::names()[sample.stage.index()]},
            {"verdict", sample.verdict()},
            {"not_read", listOf(sample.unread, [](const Element* each) { return each->key; })},
            {"other_crop", sample.otherCrop.isEmpty() ? QJsonValue() : sample.otherCrop},
            {"nutrients", all},
            {"other_elements", others}};
}

QJsonObject tissueSummaryJson(const TissueSummary& summary) {
    const auto groupJson = [&](const TissueGroup& group) {
        const JudgedSample typical = group.typical();
        QJsonObject nutrients;
        for (const Element* element : summary.nutrients) {
            const TissueGroup::Count count = group.countOf(element);
            const JudgedNutrient* median = typical.nutrientOf(element);
            nutrients[element->key] =
                QJsonObject{{"low", count.low},
                            {"judged", count.judged},
                            {"median", median != nullptr ? median->measured.value : QJsonValue()}};
        }
        return QJsonObject{{"name", group.name},
                           {"samples", static_cast<int>(group.samples.size())},
                           {"nutrients", nutrients},
                           {"yield", typical.yield ? *typical.yield : QJsonValue()}};
    };
    return {{"by", summary.column.isEmpty() ? QJsonValue() : summary.column},
            {"verdict", summary.verdict()},
            {"groups", listOf(summary.groups, groupJson)}};
}

QString tissueSummaryText(const TissueSummary& summary) {
    QString text = summary.verdict() + "\n\n" + Text::tr("Samples that are low, out of those judged") + '\n' +
                   padded(summary.column.left(19), 20);
    for (const Element* element : summary.nutrients)
        text += padded(element->symbol, 8);
    for (const TissueGroup& group : summary.groups) {
        text += '\n' + padded(group.name.left(19), 20);
        for (const Element* element : summary.nutrients)
            text += padded(group.countOf(element).text() + ' ', 8);
    }
    return text + '\n';
}

QString tissueSampleText(const JudgedSample& sample) {
    QString text = sample.id.simplified() + ": " + sample.verdict() + '\n';
    if (!sample.otherCrop.isEmpty())
        return text;
    for (const JudgedNutrient& each : sample.nutrients) {
        const Element& element = *each.measured.element;
        text +=
            "  " + padded(element.symbol, 4) + padded(each.valueText() + ' ' + element.unit(), 14) +
            padded(each.statusText(), 14) +
            (each.sufficient ? plainNumber(each.sufficient->low) + "–" + plainNumber(each.sufficient->high)
                             : QString()) +
            '\n';
    }
    return text;
}

const JudgedSample& chosenSample(const Arguments& arguments, const TissueFindings& findings) {
    if (!arguments.has("sample") && findings.samples.size() == 1)
        return findings.samples.front();
    QStringList ids;
    for (const JudgedSample& sample : findings.samples) {
        if (comparable(sample.id) == comparable(arguments.value("sample")))
            return sample;
        ids << sample.id;
    }
    throw UsageError("--sample", Text::tr("Name one of the samples: %1.")
                                     .arg(ids.mid(0, 12).join(", ") + (ids.size() > 12 ? ", …" : "")));
}

/// A scene that is already there keeps all that it has, and gains the sample as a treatment.
void keepSample(const Arguments& arguments, const JudgedSample& sample, const Scene& alone) {
    const QString path = arguments.value("save-scene");
    if (!QFileInfo::exists(path)) {
        saveScene(path, alone);
        return;
    }
    updateSceneFile(path, [&](Scene& scene) {
        if (scene.stage != sample.stage)
            printNotes({Text::tr("Its growth stage is now the sample's, %1.")
                            .arg(GrowthStage::names()[sample.stage.index()])},
                       path);
        scene = sample.shownIn(scene);
        applyGivenSettings(arguments, scene);
    });
}

Scene sceneForSamples(const Arguments& arguments) {
    Scene scene = arguments.scene();
    if (!arguments.has("cab") && !arguments.has("car") && !arguments.has("anth"))
        scene.tissue = withPigments(scene.tissue, pigmentsOf(wellFedTissue()));
    return scene;
}

void showSample(const Arguments& arguments, const JudgedSample& sample) {
    if (!sample.otherCrop.isEmpty())
        throw Error(sample.id, sample.verdict());
    Scene scene = sceneForSamples(arguments);
    scene.stage = sample.stage;
    setTreatments(scene, {sample.treatmentIn(scene)}, 0);
    scene.view = arguments.has("view") ? scene.view : View::Plate;
    printNotes({sample.verdict()}, sample.id);
    if (arguments.has("save-scene"))
        keepSample(arguments, sample, scene);
    if (!arguments.has("output"))
        return;
    Renderer renderer(makeSurface());
    exportView(renderer, arguments.value("output"), scene, {}, arguments.pictureSize(), consoleProgress());
}

void tissue(const Arguments& arguments) {
    requireOutputs(arguments, {"output", "csv", "table", "report", "save-scene"});
    if (arguments.has("report"))
        requirePdfName(arguments.value("report"));
    const QString path = arguments.files().front();
    const TissueReport report =
        readAs(Use::Tissue, {path}, [&] { return readTissueReport(readSheets(path)); });
    TissueFindings findings =
        judgeTissue(report, arguments.has("stage") ? std::optional(arguments.scene().stage) : std::nullopt);
    printWarnings(findings.warnings);
    std::optional<TissueSummary> summary;
    if (arguments.has("report") || arguments.has("by") ||
        (!arguments.has("sample") &&
         std::ranges::count(findings.samples, QString(), &JudgedSample::otherCrop) > 3))
        summary = TissueSummary::of(findings, arguments.value("by"));
    if (arguments.has("sample") || arguments.has("output") || arguments.has("save-scene"))
        findings.samples = {chosenSample(arguments, findings)};
    if (arguments.has("output") || arguments.has("save-scene"))
        showSample(arguments, findings.samples.front());
    if (arguments.has("csv"))
        writeAtomically(arguments.value("csv"), tissueCsv(findings));
    if (arguments.has("table"))
        writeAtomically(arguments.value("table"), tissueSamplesCsv(findings));
    if (summary && arguments.has("report")) {
        Renderer renderer(makeSurface());
        exportTissueSummary(renderer, arguments.value("report"), *summary, sceneForSamples(arguments),
                            consoleProgress());
    }
    if (arguments.has("json")) {
        printJson({{"samples", listOf(findings.samples, tissueSampleJson)},
                   {"summary", summary ? tissueSummaryJson(*summary) : QJsonValue()},
                   {"warnings", listOf(findings.warnings)},
                   {"note", tissueRangesNote()}});
        return;
    }
    QString text;
    for (const JudgedSample& sample : findings.samples)
        text += findings.samples.size() > 3 ? sample.id.simplified() + ": " + sample.verdict() + '\n'
                                            : tissueSampleText(sample);
    printResult(text + (summary ? '\n' + tissueSummaryText(*summary) : QString()) + '\n' +
                tissueRangesNote() + '\n');
}

}  // namespace

Command tissueCommand() {
    return {
        .name = "tissue",
        .usage = Text::tr("TABLE [options]"),
        .summary = Text::tr("Says what is low in a laboratory's tissue report, and draws a sample's plant."),
        .options = {{{"sample"}, "ID", Text::tr("The one sample to report, draw or save.")},
                    {{"o", "output"},
                     "OUT",
                     Text::tr("Draws its plant, as a plate unless --view says otherwise: .png or .jpg.")},
                    sizeOption(),
                    {{"save-scene"},
                     "OUT.fieldlight",
                     Text::tr("Saves a scene with its plant on the sliders.")},
                    {{"csv"}, "OUT.csv", Text::tr("Writes each value with its status.")},
                    {{"table"}, "OUT.csv", Text::tr("Writes a row for each sample, with your own columns.")},
                    {{"report"}, "OUT.pdf", Text::tr("Writes a summary of one page.")},
                    {{"by"},
                     "COLUMN",
                     Text::tr("Groups the summary's samples. The default is a column of treatments, if there "
                              "is one; or give none.")},
                    jsonOption()},
        .takes =
            [](const Parameter& each) {
                return QStringList{"stage", "view", "background", "seed",     "cab",
                                   "car",   "anth", "units",      "encoding", "paper"}
                    .contains(each.key);
            },
        .leastFiles = 1,
        .mostFiles = 1,
        .filesMakeTheScene = false,
        .draws =
            [](const Arguments& arguments) { return arguments.has("output") || arguments.has("report"); },
        .run = tissue};
}

}  // namespace fieldlight
