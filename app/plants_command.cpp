#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/export/meshes/plant_export.h"

namespace fieldlight {
namespace {

void writePlants(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const double plotM = arguments.number("plot", {0.5, kLargestPlotM}, 0.0);
    requirePlantsPath(output);
    const Progress progress = consoleProgress();
    const auto world = buildAndReport(arguments, arguments.scene(), progress.step({}, 0.0, 0.3));
    const ExportedPlants exported =
        exportPlants(output, arguments.scene(), world.get(), plotM, progress.step({}, 0.3, 1.0));
    if (arguments.has("json"))
        printJson(
            {{"output", output}, {"plants", exported.plants}, {"triangles", qint64{exported.triangles}}});
}

}  // namespace

Command plantsCommand() {
    return {
        .name = "plants",
        .usage = Text::tr("[SCENE] [--plot M] -o OUT.glb [options]"),
        .summary = Text::tr("Writes one plant, or a plot of them, as GLB with the leaf colours baked in."),
        .options =
            sceneOptions({{{"o", "output"}, "OUT", Text::tr("The GLB file to write.")},
                          {{"plot"},
                           "M",
                           Text::tr("The side of a square plot about what the camera looks at, in metres.")},
                          jsonOption()}),
        .mostFiles = std::numeric_limits<int>::max(),
        .run = writePlants};
}

}  // namespace fieldlight
