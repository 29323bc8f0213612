#include "app/bench_frames.h"
#include "app/bench_scenes.h"
#include "app/bench_vehicles.h"
#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/statistics.h"
#include "core/formats/picture_file.h"
#include "core/scouting/mission_plan.h"
#include "core/trace/tracer.h"
#include "ui/platform/platform.h"

#include <QDir>
#include <QElapsedTimer>

#include <future>

namespace fieldlight {
namespace {

double trianglesOfAPlant(const World& world) {
    if (world.imported)
        return static_cast<double>(world.imported->facts.triangles);
    std::vector<double> counts;
    for (const PlantModel& model : *world.models)
        counts.push_back(static_cast<double>(model.finest().triangles.size()));
    return mean(counts);
}

QString benchText(const QJsonObject& result) {
    QString text;
    for (const QString& key : result.keys())
        text +=
            result[key].isObject()
                ? QString()
                : reportLine(key, result[key].isDouble() ? QString::number(result[key].toDouble(), 'g', 12)
                                                         : result[key].toString());
    const QJsonObject frames = result["pass_ms"].toObject();
    for (const QString& frame : frames.keys()) {
        text += '\n' + Text::tr("Passes of one %1 frame, in ms:").arg(frame) + '\n';
        for (const QString& pass : frames[frame].toObject().keys())
            text += reportLine("  " + pass, QString::number(frames[frame][pass].toDouble()));
    }
    return text;
}

/// One picture, from building the indices to its last pixel.
QJsonObject timeTracing(const BenchScene& bench, const World& world, const QString& folder) {
    Scene scene = bench.scene();
    scene.camera = bench.poseAt(0, world);
    QElapsedTimer timer;
    timer.start();
    const QImage picture = Tracer(world, scene, kBenchSize).picture(consoleProgress());
    const qint64 ms = timer.elapsed();
    if (!folder.isEmpty())
        savePicture(QDir(folder).filePath("traced.png"), picture);
    return {{"samples", scene.trace.samples}, {"trace_ms", ms}};
}

void bench(const Arguments& arguments) {
    const QString name = arguments.oneOf("scene", {"plot", "field", "terrain", "vehicles"});
    if (name == "vehicles") {
        const QJsonObject result =
            timeVehicles(*buildAndReport(arguments, sceneForMission(arguments.scene()), {}));
        arguments.has("json") ? printJson(result) : printResult(benchText(result));
        return;
    }
    const int frames = roundToInt(arguments.number("frames", {1, 20}, 9));
    const QString folder = arguments.value("frames-to");
    const BenchScene scene(name, arguments.scene());
    const ComingWorld coming =
        std::async(std::launch::async, [&] { return buildAndReport(arguments, scene.scene(), {}); });
    if (!folder.isEmpty() && !QDir().mkpath(folder))
        throw Error(folder, Text::tr("The folder could not be made. Choose another place."));
    QJsonObject result = scene.scene().isTraced()
                             ? timeTracing(scene, *coming.get(), folder)
                             : timeFrames(scene, coming, frames, name == "terrain", folder);
    const std::shared_ptr<const World>& world = coming.get();
    printWarnings(world->terrainProblems());
    const qint64 plants = scene.plantsIn(*world);
    result["scene"] = name;
    result["plants"] = plants;
    result["triangles"] = std::round(static_cast<double>(plants) * trianglesOfAPlant(*world));
    result["peak_mib"] = tenths(peakMemoryMib());
    if (arguments.has("json"))
        printJson(result);
    else
        printResult(benchText(result));
}

}  // namespace

Command benchCommand() {
    return {.name = "bench",
            .usage = Text::tr("--scene NAME [options]"),
            .summary = Text::tr(
                "Times the window's frames, or with --engine trace one traced picture, at 1280x720."),
            .needs = Needs::OpenGl,
            .options = sceneOptions(
                {{{"scene"},
                  "plot|field|terrain|vehicles",
                  Text::tr("583 plants on level ground; a whole crop from the same camera; all of the "
                           "terrain from afar, and then a flight over it; or the steps of 200 vehicles.")},
                 {{"frames"}, "N", Text::tr("How many of each kind to take the median of. Default 9.")},
                 {{"frames-to"}, "FOLDER", Text::tr("Saves the timed frames.")},
                 jsonOption()}),
            .takes = [](const Parameter& each) { return each.group < Group::Comparison; },
            .mostFiles = 1,
            .run = bench};
}

}  // namespace fieldlight
