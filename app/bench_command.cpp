#include "app/bench_scenes.h"
#include "app/bench_vehicles.h"
#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/files.h"
#include "core/base/statistics.h"
#include "core/scouting/mission_plan.h"
#include "core/trace/tracer.h"
#include "render/graphics.h"
#include "render/paced_view.h"
#include "ui/platform.h"

#include <QDir>
#include <QElapsedTimer>

#include <future>

namespace fieldlight {
namespace {

using ComingWorld = std::shared_future<std::shared_ptr<const World>>;

/// Draws as the window does, and times each frame from the change until its picture is back from the GPU.
class Bench {
public:
    /// As in the window, the renderer starts up while the world is being built.
    Bench(const BenchScene& scene, const ComingWorld& world, QString folder)
        : m_bench(scene), m_request{{}, scene.scene()}, m_folder(std::move(folder)) {
        m_request.world = world.get();
    }

    double orbit(int step) {
        m_request.scene.camera = m_bench.poseAt(step, *m_request.world);
        return frame(Pace::Moving, QString("orbit-%1").arg(step));
    }
    double fly(int step, int steps) {
        m_request.scene.camera =
            BenchScene::poseInFlight(static_cast<float>(step) / static_cast<float>(steps), *m_request.world);
        return frame(Pace::Moving, QString("fly-%1").arg(step));
    }
    double settle(int step) {
        double totalMs = frame(Pace::Rest, QString("settle-%1").arg(step));
        while (m_view.isStreaming())
            totalMs += frame(Pace::Rest, QString("settle-%1").arg(step));
        return totalMs;
    }
    double slide(int step) {
        m_request.scene.tissue.chlorophyll = 44.0 - 2.0 * step;
        return frame(Pace::Sliding, QString("slider-%1").arg(step));
    }
    double refine() {
        double totalMs = 0.0;
        while (!m_view.isFinished())
            totalMs += frame(Pace::Rest, "refined");
        return totalMs;
    }

    /// The time of each pass in a frame. Waiting after each makes their sum more than the frame's own time.
    QJsonObject passesOf(const std::function<void()>& draw) {
        const QString folder = std::exchange(m_folder, {});
        QJsonObject passes;
        m_renderer.timePasses([&](const QString& pass, double ms) {
            passes[pass] = std::round(10.0 * (passes.value(pass).toDouble() + ms)) / 10.0;
        });
        draw();
        m_renderer.timePasses({});
        m_folder = folder;
        return passes;
    }

    [[nodiscard]] double movingResolution() const {
        return static_cast<double>(m_movingWidth) / m_request.size.x;
    }

private:
    double frame(Pace pace, const QString& name) {
        QElapsedTimer timer;
        timer.start();
        m_view.advance(m_renderer, {m_request}, pace);
        const double ms = 1e-6 * static_cast<double>(timer.nsecsElapsed());
        m_movingWidth = pace == Pace::Moving ? m_view.picture(0).width() : m_movingWidth;
        if (!m_folder.isEmpty())
            savePicture(QDir(m_folder).filePath(name + ".png"), m_view.picture(0));
        return ms;
    }

    const BenchScene& m_bench;
    FrameRequest m_request;
    QString m_folder;
    Renderer m_renderer{makeSurface()};
    PacedView m_view;
    int m_movingWidth = 0;
};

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

double tenths(double value) {
    return std::round(10.0 * value) / 10.0;
}

/// One picture, from building the indices to its last pixel.
QJsonObject timeTracing(const BenchScene& bench, const World& world, const QString& folder) {
    Scene scene = bench.scene();
    scene.camera = bench.poseAt(0, world);
    QElapsedTimer timer;
    timer.start();
    const QImage picture = Tracer(world, scene, FrameRequest().size).picture(consoleProgress());
    const qint64 ms = timer.elapsed();
    if (!folder.isEmpty())
        savePicture(QDir(folder).filePath("traced.png"), picture);
    return {{"samples", scene.trace.samples}, {"trace_ms", ms}};
}

QJsonObject timeFrames(const BenchScene& scene, const ComingWorld& coming, int frames, bool flies,
                       const QString& folder) {

    Bench bench(scene, coming, folder);
    const std::shared_ptr<const World>& world = coming.get();
    bench.orbit(0);
    const double firstMs = millisecondsSinceStart();

    // The first frame of each kind compiles shaders, and lets the pace find its level.
    bench.settle(0);
    std::vector<double> orbitMs;
    std::vector<double> settleMs;
    std::vector<double> sliderMs;
    for (int step = -3; step < 0; ++step)
        bench.orbit(step);
    for (int step = 1; step <= frames; ++step)
        orbitMs.push_back(bench.orbit(step));
    for (int step = 1; step <= std::min(frames, 3); ++step) {
        bench.orbit(step);
        settleMs.push_back(bench.settle(step));
    }
    const double refineMs = settleMs.back() + bench.refine();
    for (int step = 1; step <= frames; ++step)
        sliderMs.push_back(bench.slide(step));
    QJsonObject passes{{"slider", bench.passesOf([&] { bench.slide(0); })}};
    bench.passesOf([&] { bench.orbit(4); });  // The first of a turn also draws its shadow maps anew.
    passes["orbit"] = bench.passesOf([&] { bench.orbit(5); });
    passes["settle"] = bench.passesOf([&] { bench.settle(5); });

    QJsonObject result{{"driver", probeGraphics(*makeSurface()).driver},
                       {"slider_ms", tenths(quantile(sliderMs, 0.5))},
                       {"orbit_ms", tenths(quantile(orbitMs, 0.5))},
                       {"slowest_orbit_ms", tenths(quantile(orbitMs, 1.0))},
                       {"settle_ms", tenths(quantile(settleMs, 0.5))},
                       {"refine_ms", tenths(refineMs)},
                       {"first_frame_ms", tenths(firstMs)},
                       {"orbit_resolution", bench.movingResolution()},
                       {"pass_ms", passes}};
    if (flies) {
        constexpr int kSteps = 120;
        std::vector<double> flyMs(kSteps);
        for (int step = 0; step < kSteps; ++step)
            flyMs[static_cast<std::size_t>(step)] = bench.fly(step, kSteps);
        result["fly_ms"] = tenths(quantile(flyMs, 0.5));
        result["fly_settle_ms"] = tenths(bench.settle(kSteps));
        result["cells"] =
            static_cast<double>(world->terrain().facts().columns) * world->terrain().facts().rows;
        result["paged"] = world->tree().isPaged();
        result["surveyed"] = world->tree().reliefErrors().isDone();
    }
    return result;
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
