#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/files.h"
#include "core/base/json_node.h"
#include "core/base/text.h"
#include "core/jobs/exports.h"
#include "core/page/pages.h"
#include "render/graphics.h"
#include "render/renderer.h"

namespace fieldlight {
namespace {

void drawMap(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const Scene scene = MapSheet::sceneFor(arguments.scene());
    requirePdfName(output);
    requireWritablePath(output);

    const Progress progress = consoleProgress();
    const std::shared_ptr<const World> world = buildAndReport(arguments, scene, progress.step({}, 0.0, 0.2));
    Renderer renderer(makeSurface());
    const std::vector<LegendEntry> legend =
        exportMap(renderer, output, scene, {world}, progress.step({}, 0.2, 1.0));
    printWarnings(world->terrainProblems());
    if (!arguments.has("json"))
        return;
    QJsonObject result = areasJson(*world);
    result["output"] = output;
    result["warnings"] = listOf(arguments.idleOptions({scene}) + world->warnings());
    result["legend"] = listOf(legend, [](const LegendEntry& entry) {
        return QJsonObject{{"heading", entry.heading},
                           {"label", entry.words.title()},
                           {"values", listOf(entry.words.values)},
                           {"colour", entry.colour.name()},
                           {"area_m2", entry.areaM2 > 0.0 ? entry.areaM2 : QJsonValue()}};
    });
    QJsonArray zones;
    const std::vector<double> areas = world->field ? sownAreas(*world) : std::vector<double>();
    for (std::size_t i = 0; i + 1 < areas.size(); ++i)
        zones << QJsonObject{{"name", world->field->zones[i].name}, {"area_m2", areas[i]}};
    result["zones"] = zones;
    printJson(result);
}

}  // namespace

Command mapCommand() {
    return {.name = "map",
            .usage = Text::tr("[SCENE] [FILE...] -o OUT.pdf [options]"),
            .summary = Text::tr("Draws a one-page map of the field, with its zones, areas and a legend."),
            .needs = Needs::OpenGl,
            .options = sceneOptions({{{"o", "output"}, "OUT", Text::tr("The PDF to write.")}, jsonOption()}),
            .takes =
                [](const Parameter& each) {
                    return each.group < Group::Comparison ? each.key != "view" : each.group == Group::Map;
                },
            .mostFiles = std::numeric_limits<int>::max(),
            .run = drawMap};
}

}  // namespace fieldlight
