#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/files.h"
#include "core/base/json_node.h"
#include "core/figure/measured_area.h"
#include "core/figure/variations.h"
#include "core/jobs/exports.h"
#include "render/graphics.h"
#include "render/renderer.h"

namespace fieldlight {
namespace {

/// The figures are of the whole crop, plant or blade. Cover is always the crop's.
QJsonObject panelJson(Renderer& renderer, const Panel& panel, const CanopyColour& canopy) {
    QJsonObject entry = toJson(canopy);
    std::vector<Panel> stand{panel};
    if (!panel.world->isStand()) {
        stand[0].scene.view = View::Overhead;
        buildWorlds(stand, {panel.world});
        entry["cover"] = measureCanopy(renderer, {stand[0].world, stand[0].scene}).cover;
    }

    entry["area"] = measuredAreaKey(*panel.world);
    entry["crop_area_m2"] = stand[0].world->crop->areaM2();
    entry["in_view"] =
        toJson(measureInView(renderer, {.world = panel.world, .scene = panel.scene, .size = panel.size()}));
    return entry;
}

QJsonObject panelsJson(Renderer& renderer, const Figure& figure) {
    QJsonObject result;
    QJsonArray list;
    std::optional<CanopyColour> first;
    for (std::size_t i = 0; i < static_cast<std::size_t>(figure.captions().ofPanels.size()); ++i) {
        const Panel& panel = figure.panels()[i];
        const CanopyColour canopy = measureCanopy(renderer, {panel.world, panel.scene});
        QJsonObject entry = panelJson(renderer, panel, canopy);
        entry["caption"] = figure.captions().ofPanels[static_cast<qsizetype>(i)];
        if (figure.slides() != nullptr)
            entry["sign"] = figure.slides()->signOf(i);
        if (figure.hasOverview() && !result.contains("overview")) {
            result["overview"] = entry;
            continue;
        }
        first = first.value_or(canopy);
        entry["de00_from_first"] = deltaE00(canopy.colour, first->colour);
        list << entry;
    }
    result["panels"] = list;
    result["footnote"] = figure.captions().footnote;
    return result;
}

Scene sceneToCompare(const Arguments& arguments) {
    Scene scene = arguments.scene();
    if (arguments.has("vary"))
        scene.figure.vary = arguments.values("vary");
    if (arguments.has("vary") && arguments.has("guide"))
        throw UsageError(Text::tr("Give --vary or --guide, not both."));
    if (arguments.has("vary"))
        scene.figure.guide = FigureSettings().guide;
    if (arguments.has("width") && !arguments.has("page") &&
        (scene.figure.isGuide() || scene.figure.page == FigureSettings::Page::Slide))
        scene.figure.page = FigureSettings::Page::Sheet;
    if (arguments.value("page") != "slide")
        return scene;
    if (arguments.has("width"))
        throw UsageError(Text::tr("A slide has a size of its own. Leave out --width."));
    if (!arguments.has("dpi") && scene.figure.dpi == FigureSettings().dpi)
        scene.figure.dpi = Slides::kUsualDpi;
    if (!arguments.has("view") && std::ranges::none_of(arguments.files(), isSceneFile) &&
        variesSinglePlants(scene))
        scene.view = View::Plant;
    return scene;
}

void compare(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const Scene scene = sceneToCompare(arguments);
    std::optional<Figure> figure;
    try {
        figure.emplace(scene);
    } catch (const BadValue& error) {
        throw UsageError(messageOf(error) + suggestionForVary(scene.figure.vary, variableKeys()));
    }
    requireFigureFormat(output);
    requireWritablePath(output);
    const Progress progress = consoleProgress();
    const Worlds worlds{buildAndReport(arguments, figure->panels().front().scene, progress.step({}, 0.0, 0.1),
                                       figure->scenes())};
    Renderer renderer(makeSurface());
    const QStringList warnings = exportFigure(renderer, output, *figure, worlds, progress.step({}, 0.1, 1.0));
    printWarnings(warnings + worlds.front()->terrainProblems());
    if (const QStringList files = figure->filesFor(output); files.size() > 1)
        printNotes({Text::tr("The slides are in %1.").arg(files.join(", "))});
    if (arguments.has("json")) {
        QJsonObject result = panelsJson(renderer, *figure);
        result["warnings"] =
            listOf(arguments.idleOptions(figure->scenes()) + worlds.front()->warnings() + warnings);
        result["output"] = output;
        result["size_mm"] = QJsonArray{figure->sizeMm(output).width(), figure->sizeMm(output).height()};
        result["outputs"] = listOf(figure->filesFor(output));
        result["pages"] = figure->slides() != nullptr ? figure->slides()->count() : 1;
        printJson(result);
    }
}

}  // namespace

Command compareCommand() {
    return {
        .name = "compare",
        .usage = Text::tr("[SCENE] --vary KEY=A,B,C -o OUT [options]"),
        .summary =
            Text::tr("Draws a labelled sheet, or slides, of pictures that differ in one value or two."),
        .needs = Needs::OpenGl,
        .options = sceneOptions({{{"o", "output"}, "OUT", Text::tr("The file to write: .pdf, .png or .jpg.")},
                                 {{"vary"},
                                  "KEY=A,B,C",
                                  Text::tr("A scene option without its dashes, or deficiency, preset or "
                                           "treatment. A second one makes a "
                                           "grid. With none, the scene's treatments are compared.")},
                                 jsonOption()}),
        .takes =
            [](const Parameter& each) {
                return each.group != Group::Comparison && each.group <= Group::Map && each.key != "map-dpi";
            },
        .mostFiles = 2,
        .run = compare};
}

}  // namespace fieldlight
