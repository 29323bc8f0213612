#include "core/jobs/frames_export.h"

#include "core/base/error.h"
#include "core/base/job_folder.h"
#include "core/intake/scene_inputs.h"
#include "core/jobs/exports.h"
#include "core/scene/picture_export.h"
#include "core/scouting/mission_drawing.h"
#include "core/scouting/spectator.h"
#include "core/scouting/vehicle_models.h"
#include "core/world/views.h"

#include <QJsonArray>
#include <QPainter>

#include <future>

namespace fieldlight {
namespace {

/// Gives the camera of each frame in turn.
class CameraRide {
public:
    CameraRide(const Scene& scene, const World& world, const FramesSettings& settings,
               const Progress& progress)
        : m_scene(scene), m_world(world), m_settings(settings) {
        for (const Bookmark& bookmark : scene.bookmarks)
            m_stops.push_back(bookmark.pose);
        requirePath(scene, settings.path);
        if (settings.path < CameraPath::Camera)
            return;
        m_simulation.emplace(planMission(scene.mission, world), world.terrain(), world.recipe.seed);
        if (settings.vehicle >= std::ssize(m_simulation->vehicles()))
            throw Error(Text::tr("The mission has no vehicle %1. Choose one from 1 to %2.")
                            .arg(settings.vehicle + 1)
                            .arg(m_simulation->vehicles().size()));
        Simulation whole = *m_simulation;
        whole.runUntil(settings.toS.value_or(INFINITY), progress);
        m_endS = whole.timeS();
        if (settings.fromS >= m_endS)
            throw Error(
                Text::tr("The frames would end at %1 s, before they start. Start earlier.").arg(m_endS));
    }

    CameraPose poseAt(int frame) {
        const double share = frame / std::max(1.0, m_settings.frames - 1.0);
        if (m_simulation) {
            m_simulation->runUntil(glm::mix(m_settings.fromS, m_endS, share));
            return watchPose(
                static_cast<Watch>(static_cast<int>(m_settings.path) - static_cast<int>(CameraPath::Camera)),
                *m_simulation, static_cast<std::size_t>(m_settings.vehicle), m_scene.mission, m_world);
        }
        if (m_settings.path == CameraPath::Bookmarks)
            return poseAlong(m_stops, static_cast<float>(share));
        CameraPose pose = poseOf(
            m_scene, m_world, static_cast<float>(m_settings.size.x) / static_cast<float>(m_settings.size.y));
        pose.headingDeg = std::remainder(pose.headingDeg + 360.0F * static_cast<float>(frame) /
                                                               static_cast<float>(m_settings.frames),
                                         360.0F);
        return pose;
    }

    [[nodiscard]] std::vector<Vehicle> vehicles() const {
        return m_simulation ? m_simulation->vehicles() : std::vector<Vehicle>();
    }

private:
    const Scene& m_scene;
    const World& m_world;
    const FramesSettings& m_settings;
    std::vector<CameraPose> m_stops;
    std::optional<Simulation> m_simulation;
    double m_endS = 0.0;
};

QStringList filesOfFrames(int frames) {
    return {"frame-" + numberedNames(frames) + ".png"};
}

FolderJob framesJob(const Scene& scene, const FramesSettings& settings) {
    return {.settings = {{"job", "frames"},
                         {"scene", fingerprintOf(scene)},
                         {"settings", QJsonArray{static_cast<int>(settings.path), settings.frames,
                                                 settings.size.x, settings.size.y, settings.vehicle,
                                                 settings.fromS, settings.toS.value_or(-1.0)}}},
            .files = filesOfFrames(settings.frames),
            .filesOfUnlisted = [](const QJsonObject& record, const QDir&) {
                return filesOfFrames(record["settings"][1].toInt());
            }};
}

}  // namespace

void requirePath(const Scene& scene, CameraPath path) {
    if (path == CameraPath::Bookmarks && scene.bookmarks.size() < 2)
        throw Error(
            Text::tr("A path through the bookmarks needs at least two. Add them under View > Bookmarks."));
}

int exportFrames(FrameSource& renderer, const QString& path, Scene scene, const Worlds& worlds,
                 const FramesSettings& settings, const Progress& progress) {
    JobFolder::requireUsable(path);
    if (settings.path >= CameraPath::Camera)
        scene = sceneForMission(scene);
    std::vector<Panel> panels{{.scene = scene, .area = {0, 0, settings.size.x, settings.size.y}}};
    buildWorlds(panels, worlds, progress.step({}, 0.0, 0.01));
    Panel& panel = panels[0];
    CameraRide ride(scene, *panel.world, settings, progress.step({}, 0.01, 0.02));

    const JobFolder folder(path, framesJob(scene, settings), settings.replace);
    const Progress drawing = progress.step({}, 0.02, 1.0);
    int drawn = 0;
    std::future<void> saving;  // One frame is encoded while the next is planned.
    for (int frame = 0; frame < settings.frames; ++frame) {
        const QString file = folder / ("frame-" + numberedName(frame) + ".png");
        if (QFileInfo::exists(file))
            continue;
        panel.scene.camera = ride.poseAt(frame);
        QImage picture =
            renderView(renderer, panel.scene, Worlds{panel.world}, settings.size,
                       drawing.step({}, 1.0 * frame / settings.frames, (frame + 1.0) / settings.frames),
                       propsOf(ride.vehicles()));
        QPainter painter(&picture);
        markFarVehicles(painter, panel, ride.vehicles());
        painter.end();
        if (drawn++ > 0)
            saving.get();
        saving =
            std::async(std::launch::async, exportPicture, file, picture, panel.scene, PictureKind::Batch);
    }
    if (drawn > 0)
        saving.get();
    return drawn;
}

}  // namespace fieldlight
