#include "app/bench_frames.h"

#include "core/base/statistics.h"
#include "core/formats/picture_file.h"
#include "core/intake/season_files.h"
#include "core/scene/parameters.h"
#include "core/scene/season_status.h"
#include "core/world/lighting.h"
#include "render/graphics.h"
#include "render/paced_view.h"
#include "ui/platform/platform.h"
#include <QDir>
#include <QElapsedTimer>

namespace fieldlight {
namespace {

double millisecondsOf(const QElapsedTimer& timer) {
    return 1e-6 * static_cast<double>(timer.nsecsElapsed());
}

double medianOf(int count, const std::function<double(int step)>& time) {
    std::vector<double> all;
    for (int step = 1; step <= count; ++step)
        all.push_back(time(step));
    return tenths(quantile(all, 0.5));
}

/// Draws as the window does, and times each frame from the change until its picture is back from the GPU.
class Bench {
public:
    /// As in the window, the renderer starts up while the world is being built.
    Bench(const BenchScene& scene, const ComingWorld& world, QString folder)
        : m_bench(scene), m_request{.world = {}, .scene = scene.scene(), .size = kBenchSize},
          m_folder(std::move(folder)) {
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
    /// From the camera's stopping.
    double settle(int step) {
        double totalMs =
            static_cast<double>(kRestDelay.count()) + frame(Pace::Rest, QString("settle-%1").arg(step));
        while (m_view.isStreaming())
            totalMs += frame(Pace::Rest, QString("settle-%1").arg(step));
        return totalMs;
    }
    double slide(int step) {
        m_request.scene.tissue.chlorophyll = 44.0 - 2.0 * step;
        return frame(Pace::Sliding, QString("slider-%1").arg(step));
    }
    double starve(int step) {
        m_request.scene.deficiencies[Symptom::nitrogen] = 0.04 * step;
        return frame(Pace::Sliding, QString("deficiency-%1").arg(step));
    }

    /// From the release of a deficiency's slider.
    double regrow(int step) {
        QElapsedTimer timer;
        timer.start();
        m_request.world = buildWorld(m_request.scene, m_request.world.get());
        const double builtMs = millisecondsOf(timer);
        return builtMs + frame(Pace::Moving, QString("regrow-%1").arg(step));
    }

    double moveSun(int step) {
        m_request.scene.time =
            timeOf(m_bench.scene(), *m_request.world).addSecs(qint64{600} * step).toString(Qt::ISODate);
        return frame(Pace::Moving, QString("sun-%1").arg(step));
    }

    /// While the date of a season at half rate is dragged, five days at a time, from about V8 to R3.
    double dragDate(int step) {
        QElapsedTimer timer;
        timer.start();
        Scene& scene = m_request.scene;
        if (!scene.season.isOn()) {
            scene.season.plan.planted = QDate(2026, 5, 1);
            parameter("n-rate").set(scene, 100.0);
        }
        scene.season.isScrubbed = true;
        followSeason(scene);
        scene = onDate(scene, courseOf(scene)->days.front().date.addDays(45 + 5 * (step % 12)));
        m_request.world = buildWorld(scene, m_request.world.get());
        const double builtMs = millisecondsOf(timer);
        return builtMs + frame(Pace::Moving, QString("day-%1").arg(step));
    }

    double refine() {
        double totalMs = 0.0;
        while (!m_view.isFinished())
            totalMs += frame(Pace::Rest, "refined");
        return totalMs;
    }

    /// What the window does once a picture is finished. Nobody waits for it.
    void rest() {
        m_view.rest(m_renderer);
        returnFreedMemory();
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
        const double ms = millisecondsOf(timer);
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

}  // namespace

QJsonObject timeFrames(const BenchScene& scene, const ComingWorld& coming, int frames, bool flies,
                       const QString& folder) {

    Bench bench(scene, coming, folder);
    const std::shared_ptr<const World>& world = coming.get();
    bench.orbit(0);
    const double firstMs = millisecondsSinceStart();

    // The first frame of each kind compiles shaders, and lets the pace find its level.
    bench.settle(0);
    bench.refine();
    bench.rest();
    std::vector<double> orbitMs;

    for (int step = -3; step < 0; ++step)
        bench.orbit(step);
    for (int step = 1; step <= frames; ++step)
        orbitMs.push_back(bench.orbit(step));
    const int few = std::min(frames, 3);
    std::vector<double> allFinishedMs;
    QJsonObject result{{"driver", probeGraphics(*makeSurface()).driver},
                       {"first_frame_ms", tenths(firstMs)},
                       {"orbit_ms", tenths(quantile(orbitMs, 0.5))},
                       {"slowest_orbit_ms", tenths(quantile(orbitMs, 1.0))},
                       {"orbit_resolution", bench.movingResolution()}};
    result["settle_ms"] = medianOf(few, [&](int step) {
        bench.orbit(step);
        const double settleMs = bench.settle(step);
        allFinishedMs.push_back(settleMs + bench.refine());
        bench.rest();
        return settleMs;
    });
    const double finishedMs = quantile(allFinishedMs, 0.5);
    result["finished_ms"] = tenths(finishedMs);
    result["refine_ms"] = tenths(finishedMs - static_cast<double>(kRestDelay.count()));
    result["slider_ms"] = medianOf(frames, [&](int step) { return bench.slide(step); });
    QJsonObject passes{{"slider", bench.passesOf([&] { bench.slide(0); })}};
    bench.passesOf([&] { bench.orbit(4); });  // The first of a turn also draws its shadow maps anew.
    passes["orbit"] = bench.passesOf([&] { bench.orbit(5); });
    passes["settle"] = bench.passesOf([&] { bench.settle(5); });
    passes["rest"] = bench.passesOf([&] { bench.refine(); });
    bench.rest();
    result["deficiency_ms"] = medianOf(frames, [&](int step) { return bench.starve(step); });
    result["regrow_ms"] = medianOf(few, [&](int step) {
        bench.starve(frames + step);
        return bench.regrow(step);
    });
    result["sun_ms"] = medianOf(frames, [&](int step) { return bench.moveSun(step); });
    passes["sun"] = bench.passesOf([&] { bench.moveSun(0); });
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
    bench.dragDate(0);
    result["day_ms"] = medianOf(frames, [&](int step) { return bench.dragDate(step); });
    passes["day"] = bench.passesOf([&] { bench.dragDate(6); });
    result["pass_ms"] = passes;
    return result;
}

}  // namespace fieldlight
