#include "app/command.h"
#include "app/command_files.h"
#include "app/console.h"
#include "app/table_input.h"
#include "core/base/files.h"
#include "core/measure/result_tables.h"
#include "core/measure/validation_pages.h"

#include <QJsonArray>

namespace fieldlight {
namespace {

QJsonObject scoresJson(const Prediction& prediction) {
    QJsonObject sides;
    for (const Side side : kBothSides) {
        const Score& score = prediction.scores[side];
        if (score.samples > 0)
            sides[keyOf(side)] = QJsonObject{{"samples", score.samples},
                                             {"mean_de00", score.meanDe00},
                                             {"median_de00", score.medianDe00},
                                             {"p95_de00", score.p95De00},
                                             {"mean_abs_error", toJson(score.meanAbsoluteError)},
                                             {"bias", toJson(score.bias)}};
    }
    return sides;
}

QJsonObject validationJson(const Validation& validation, const SampleTable& table) {
    QJsonObject result = scoresJson(validation.prediction());
    QJsonObject models;
    for (std::size_t i = 0; i < Validation::kBaseline; ++i)
        models[validation.predictions[i].key] = scoresJson(validation.predictions[i]);
    QJsonArray leaves;
    for (std::size_t i = 0; i < validation.samples.size(); ++i) {
        const Sample& sample = validation.samples[i];
        QJsonObject leaf{{"id", sample.id}, {"cab", sample.chemistry->chlorophyll}};
        for (const Side side : kBothSides) {
            const LinearRgb& simulated = validation.prediction().colours[i][side];
            if (const std::optional<Measurement>& measured = sample.measured[side])
                leaf[keyOf(side)] = QJsonObject{{"measured", toJson(measured->colour.vector())},
                                                {"simulated", toJson(simulated.vector())},
                                                {"de00", deltaE00(simulated, measured->colour)}};
        }
        leaves << leaf;
    }
    result["samples"] = static_cast<int>(validation.samples.size());
    result["leaves"] = leaves;
    result["models"] = models;
    result["baseline"] = scoresJson(validation.predictions[Validation::kBaseline]);
    result["cross_validation_folds"] = validation.calibration ? validation.folds : QJsonValue();
    result["beats_baseline"] = validation.verdict().isEmpty();
    result["verdict"] = validation.verdict();
    result["rgb_space"] = table.rgbSpace.isEmpty() ? QJsonValue() : table.rgbSpace;
    result["columns"] = columnsJson(table);
    result["warnings"] = QJsonArray::fromStringList(table.warnings + table.chemistryWarnings);
    return result;
}

QString validationText(const Validation& validation) {
    QString text;
    for (const Side side : kBothSides) {
        const int count = validation.prediction().scores[side].samples;
        if (count == 0)
            continue;
        text += padded(Text::tr("%1 (n = %2)").arg(labelOf(side)).arg(count), 42) +
                Text::tr("ΔE00: mean median   95%   bias in R, G, B") + '\n';
        for (const Prediction& prediction : validation.predictions) {
            const Score& score = prediction.scores[side];
            text +=
                padded("  " + prediction.label, 46) +
                QString::asprintf("%6.2f %6.2f %6.2f  %+.3f %+.3f %+.3f\n", score.meanDe00, score.medianDe00,
                                  score.p95De00, score.bias.r, score.bias.g, score.bias.b);
        }
    }
    return validation.verdict().isEmpty() ? text : text + '\n' + validation.verdict() + '\n';
}

void runValidation(const Arguments& arguments) {
    requireOutputs(arguments, {"output", "report", "figure", "save-scene", "keep-in"});
    for (const char* option : {"report", "figure"}) {
        if (arguments.has(option))
            requirePdfName(arguments.value(option));
    }
    const double widthMm = arguments.number("width", {70.0, 400.0}, FigureSettings().widthMm);
    if (arguments.has("save-scene") && !arguments.has("calibrate"))
        throw UsageError(Text::tr("--save-scene saves a calibration, so it needs --calibrate."));
    const TableInput input = readTableFor(arguments);
    const SampleTable& table = input.table;
    const LeafModel model = (input.scene && !arguments.has("model") ? *input.scene : arguments.scene()).model;
    printWarnings(table.chemistryWarnings);
    if (input.scene && input.scene->colourModel().isCalibrated() && !arguments.has("calibrate"))
        printNotes({Text::tr(
            "These errors are without the scene's calibration. For calibrated ones, add --calibrate.")});
    const Validation validation = validate(table.samples, model, arguments.has("calibrate"), table.source);
    keepLeavesIfAsked(arguments, input.leaves);

    if (arguments.has("save-scene")) {
        updateSceneFile(arguments.value("save-scene"), [&](Scene& scene) {
            scene.model = validation.calibration->model;
            scene.calibration = validation.calibration;
        });
    }
    if (arguments.has("output"))
        writeAtomically(arguments.value("output"), validationCsv(validation));
    if (arguments.has("report") || arguments.has("figure")) {
        const std::vector<PigmentFit> fits = plainFits(validation, model, consoleProgress());
        const Paper paper = (input.scene && !arguments.has("paper") ? *input.scene : arguments.scene()).paper;
        if (arguments.has("report"))
            validationReport(validation, fits, table, paper).savePdf(arguments.value("report"));
        if (arguments.has("figure"))
            validationFigure(validation, fits, widthMm).savePdf(arguments.value("figure"));
    }
    if (arguments.has("json"))
        printJson(validationJson(validation, table));
    else
        printResult(validationText(validation));
}

}  // namespace

Command validateCommand() {
    return {.name = "validate",
            .usage = Text::tr("TABLE|SCENE [options]"),
            .summary = Text::tr("Compares the leaf models with measured leaves."),
            .needs = Needs::Fonts,
            .options = tableOptions(
                {{{"calibrate"},
                  {},
                  Text::tr("Fits a correction to these leaves, and reports its cross-validated error.")},
                 {{"save-scene"},
                  "FILE",
                  Text::tr("Puts the calibration in a .fieldlight scene, which is made if need be.")},
                 keepInOption(),
                 {{"report"}, "OUT.pdf", Text::tr("Writes a report.")},
                 {{"figure"}, "OUT.pdf", Text::tr("Writes one vector figure for a journal.")},
                 {{"width"}, "MM", Text::tr("Of that figure: 85 for a column. Default 180, for a page.")},
                 {{"o", "output"}, "OUT.csv", Text::tr("Writes each sample's colours and errors.")}}),
            .takes =
                [](const Parameter& each) {
                    return QStringList{"model", "car",       "anth",     "brown", "cm",
                                       "water", "structure", "encoding", "paper"}
                        .contains(each.key);
                },
            .leastFiles = 1,
            .mostFiles = std::numeric_limits<int>::max(),
            .filesMakeTheScene = false,
            .run = runValidation};
}

}  // namespace fieldlight
