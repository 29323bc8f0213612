#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/files.h"
#include "core/figure/variations.h"
#include "render/exports.h"
#include "render/graphics.h"

namespace fieldlight {
namespace {

QJsonObject panelsJson(Renderer& renderer, const std::vector<Panel>& panels) {
    QJsonArray list;
    std::optional<CanopyColour> first;
    for (const Panel& panel : panels) {
        const CanopyColour canopy = measureCanopy(renderer, {panel.world, panel.scene, panel.size()});
        first = first.value_or(canopy);
        QJsonObject entry = toJson(canopy);
        entry["caption"] = panel.title;
        entry["de00_from_first"] = deltaE00(canopy.colour, first->colour);
        list << entry;
    }
    return {{"panels", list}};
}

void compare(const Arguments& arguments) {
    const QString output = arguments.required("output");
    Scene scene = arguments.scene();
    if (arguments.has("vary"))
        scene.figure.vary = arguments.values("vary");
    std::optional<Figure> figure;
    try {
        figure.emplace(scene);
    } catch (const BadValue& error) {
        throw UsageError(messageOf(error) + suggestionForVary(scene.figure.vary, variableKeys()));
    }
    requireFigureFormat(output);
    requireWritablePath(output);
    const Progress progress = consoleProgress();
    const Worlds worlds{
        buildAndReport(arguments, figure->panels().front().scene, progress.step({}, 0.0, 0.1))};
    Renderer renderer(makeSurface());
    exportFigure(renderer, output, *figure, worlds, progress.step({}, 0.1, 1.0));
    printWarnings(worlds.front()->terrainProblems());
    if (arguments.has("json")) {
        QJsonObject result = panelsJson(renderer, figure->panels());
        result["output"] = output;
        result["size_mm"] = QJsonArray{figure->sizeMm().width(), figure->sizeMm().height()};
        printJson(result);
    }
}

}  // namespace

Command compareCommand() {
    return {.name = "compare",
            .usage = Text::tr("[SCENE] --vary KEY=A,B,C -o OUT [options]"),
            .summary = Text::tr("Draws a labelled sheet of pictures that differ in one value or two."),
            .needs = Needs::OpenGl,
            .options = sceneOptions(
                {{{"o", "output"}, "OUT", Text::tr("The file to write: .pdf, .png or .jpg.")},
                 {{"vary"},
                  "KEY=A,B,C",
                  Text::tr("A scene option without its dashes, or preset, or treatment. A second one makes a "
                           "grid. With none, the scene's treatments are compared.")},
                 jsonOption()}),
            .takes =
                [](const Parameter& each) {
                    return each.group != Group::Comparison && each.group < Group::Mission;
                },
            .mostFiles = 2,
            .run = compare};
}

}  // namespace fieldlight
