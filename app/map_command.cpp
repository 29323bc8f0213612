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

void addOutcomeTo(QJsonObject& zone, const ZoneOutcome& outcome, const MapSettings& map) {
    const auto orNull = [](double number) { return std::isnan(number) ? QJsonValue() : number; };
    zone["de00_from_best"] = outcome.de00FromBest;
    zone["seen"] = QStringList{"best", "no", "lower-leaves", "road", "air"}[static_cast<int>(outcome.sight)];
    zone["nitrogen_kg"] = orNull(outcome.nitrogenKgHa * outcome.areaM2 / 1e4);
    if (!map.yieldGoalTHa)
        return;
    const glm::dvec3 yieldTHa = outcome.yield * *map.yieldGoalTHa;
    zone["yield_t_ha"] = orNull(yieldTHa.x);
    zone["yield_range_t_ha"] = QJsonArray{orNull(yieldTHa.y), orNull(yieldTHa.z)};
    if (map.grainPrice && map.nitrogenPrice)
        zone["margin_per_ha"] = orNull(outcome.marginPerHa(map).x);
}

void runMap(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const Scene scene = MapSheet::sceneFor(arguments.scene());
    requirePdfName(output);
    requireWritablePath(output);

    const Progress progress = consoleProgress();
    const std::shared_ptr<const World> world = buildAndReport(arguments, scene, progress.step({}, 0.0, 0.2));
    Renderer renderer(makeSurface(), 1);
    const DrawnMap map = exportMap(renderer, output, scene, {world}, progress.step({}, 0.2, 1.0));
    printWarnings(world->terrainProblems() + priceWarnings(scene.map));
    if (!arguments.has("json"))
        return;
    QJsonObject result = areasJson(*world);
    result["output"] = output;
    result["warnings"] =
        listOf(arguments.idleOptions({scene}) + world->warnings() + priceWarnings(scene.map));
    result["legend"] = listOf(map.legend, [](const LegendEntry& entry) {
        return QJsonObject{{"heading", entry.heading},
                           {"label", entry.words.title()},
                           {"values", listOf(entry.words.values)},
                           {"colour", entry.colour.name()},
                           {"area_m2", entry.areaM2 > 0.0 ? entry.areaM2 : QJsonValue()}};
    });
    QJsonArray zones;
    const std::vector<double> areas = world->field ? sownAreas(*world) : std::vector<double>();
    for (std::size_t i = 0; i + 1 < areas.size(); ++i) {
        QJsonObject zone{{"name", world->field->zones[i].name}, {"area_m2", areas[i]}};
        if (i < map.outcomes.size())
            addOutcomeTo(zone, map.outcomes[i], scene.map);
        zones << zone;
    }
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
            .run = runMap};
}

}  // namespace fieldlight
