#include "core/jobs/survey_export.h"

#include "core/base/job_folder.h"
#include "core/base/picture.h"
#include "core/base/text.h"
#include "core/intake/scene_inputs.h"
#include "core/jobs/exports.h"
#include "core/jobs/tiling.h"
#include "core/scene/picture_export.h"
#include "core/scouting/simulation.h"
#include "core/scouting/survey_tables.h"
#include "core/world/display.h"
#include "core/world/lighting.h"

#include <QJsonDocument>

namespace fieldlight {
namespace {

const QStringList kSurveyMaps{"mosaic.tif",     "chlorophyll.tif",       "zones.csv",
                              "visibility.csv", "visibility-curves.csv", "visibility.png",
                              "visibility.pdf"};

/// `number` is one picture's, or a range of them.
QString surveyPictureName(const QString& vehicle, const QString& number) {
    return QString("pictures/%1/%1-%2.jpg").arg(vehicle, number);
}

QStringList filesOfSurvey(const Simulation& flown, const Mission& mission) {
    QStringList files{"poses.csv", "scene.fieldlight"};
    for (std::size_t vehicle = 0; vehicle < flown.plan().itineraries.size(); ++vehicle)
        files << surveyPictureName(
            flown.plan().itineraries[vehicle].name,
            numberedNames(static_cast<int>(std::ranges::count(flown.shots(), vehicle, &Shot::vehicle))));
    return mission.drones > 0 ? files + kSurveyMaps : files;
}

QStringList filesInPoses(const QJsonObject& /*record*/, const QDir& folder) {
    QFile poses(folder.filePath("poses.csv"));
    if (!poses.open(QIODevice::ReadOnly))
        return {};
    QStringList files{"poses.csv", "scene.fieldlight"};
    for (const QString& row : QString::fromUtf8(poses.readAll()).split('\n')) {
        if (row.startsWith("pictures/"))
            files << row.section(',', 0, 0);
    }
    return files.filter("pictures/drone").isEmpty() ? files : files + kSurveyMaps;
}

class SurveyWriter {
public:
    SurveyWriter(FrameSource& renderer, const Panel& panel, const Simulation& flown)
        : m_renderer(renderer), m_scene(panel.scene), m_world(panel.world),
          m_flown(flown), m_summary{.plan = flown.plan(),
                                    .durationS = flown.timeS(),
                                    .contacts = flown.contacts(),
                                    .warnings = flown.plan().warnings} {
        if (m_scene.mission.drones > 0)
            m_mosaic.emplace(*m_world, flown.plan().groundResolutionM);
    }

    SurveySummary write(const JobFolder& folder, const Progress& progress) && {
        const double picturesShare = 1.0 - 3.0 / (3.0 + static_cast<double>(m_flown.shots().size()));
        writePictures(folder, progress.step(Text::tr("Taking the pictures"), 0.0, picturesShare));
        if (m_mosaic) {
            writeMaps(folder);
            writeVisibility(folder, progress.step(Text::tr("Finding what can be seen"), picturesShare, 1.0));
        }
        folder.write("scene.fieldlight", QJsonDocument(standaloneScene(m_scene)).toJson());
        return std::move(m_summary);
    }

private:
    QImage photograph(const FrameRequest& request, bool fromTheAir, const Progress& progress) {
        if (!fromTheAir)
            return renderPicture(m_renderer, request, progress);
        const Grid<glm::vec4> radiance = renderLayer(m_renderer, request, Quantity::Radiance, progress);
        m_mosaic->add(Camera::from(*request.scene.camera, request.size), radiance,
                      renderLayer(m_renderer, request, Quantity::Identity),
                      renderLayer(m_renderer, request, Quantity::Pigment));
        const float exposure = exposureOf(m_scene, *m_world);
        return pictureOf(request.size, QImage::Format_RGB32, [&](int x, int y) {
            return displayed(exposure * glm::vec3(radiance(x, y)), m_scene.display);
        });
    }

    void writePictures(const JobFolder& folder, const Progress& progress) {
        const MissionPlan& plan = m_flown.plan();
        const QDateTime start = timeOf(m_scene, *m_world);
        std::vector<Shot> shots = m_flown.shots();
        std::ranges::stable_sort(shots, {}, &Shot::vehicle);
        std::vector<int> taken(plan.itineraries.size());
        std::vector<SurveyPicture> pictures;
        for (const Shot& shot : shots) {
            FrameRequest request{.world = m_world, .scene = m_scene, .size = m_scene.mission.pixels()};
            request.scene.camera = cameraOn(shot.state, plan.bearingDeg, m_scene.mission, *m_world);
            const QString& vehicle = plan.itineraries[shot.vehicle].name;
            const glm::dvec2 share = (static_cast<double>(pictures.size()) + glm::dvec2(0.0, 1.0)) /
                                     static_cast<double>(shots.size());
            pictures.push_back({.file = surveyPictureName(vehicle, numberedName(taken[shot.vehicle]++)),
                                .vehicle = vehicle,
                                .timeS = shot.timeS,
                                .tag = geotagOf(*request.scene.camera, m_scene.mission, *m_world,
                                                start.addSecs(roundToInt(shot.timeS)))});
            saveGeotagged(folder.prepared(pictures.back().file),
                          photograph(request, shot.state.flies(), progress.step({}, share.x, share.y)),
                          pictures.back().tag);
        }
        folder.write("poses.csv", posesTable(pictures));
        if (!pictures.empty() && !pictures.front().tag.location)
            m_summary.warnings << Text::tr(
                "The terrain has no coordinate system, so the pictures have no longitude and latitude.");
    }

    void writeMaps(const JobFolder& folder) {
        exportGeoTiff(folder / "mosaic.tif", m_mosaic->picture(m_scene), m_scene, m_mosaic->place());
        saveFloatTiff(folder / "chlorophyll.tif", m_mosaic->chlorophyll(),
                      {"Cab (ug/cm2)", "Share of blades"}, m_mosaic->place());
        m_summary.coverage = m_mosaic->coverage();
        m_summary.zones = m_mosaic->readings(treatmentTitles(m_scene));
        folder.write("zones.csv", zonesTable(m_summary.zones));
        if (m_mosaic->cellM() > 1.001 * m_flown.plan().groundResolutionM)
            m_summary.warnings
                << Text::tr(
                       "The mosaic has cells of %1 m, coarser than the pictures, to keep its size in bounds.")
                       .arg(m_mosaic->cellM(), 0, 'g', 2);
    }

    void writeVisibility(const JobFolder& folder, const Progress& progress) {
        Worlds worlds{m_world};
        const auto radianceOf = [&](const Scene& scene, glm::ivec2 size) {
            std::vector<Panel> panels{{.scene = scene}};
            buildWorlds(panels, worlds);
            worlds = {panels[0].world};
            return renderLayer(m_renderer, {.world = worlds[0], .scene = scene, .size = size},
                               Quantity::Radiance);
        };
        m_summary.visibility = measureVisibility(m_scene, *m_world, radianceOf, progress);
        folder.write("visibility.csv", visibilityTable(m_summary.visibility, m_scene));
        folder.write("visibility-curves.csv", visibilityCurvesTable(m_summary.visibility));
        for (const char* name : {"visibility.png", "visibility.pdf"})
            saveVisibilityPlot(folder / name, m_summary.visibility, m_scene);
    }

    FrameSource& m_renderer;
    const Scene& m_scene;
    std::shared_ptr<const World> m_world;
    const Simulation& m_flown;
    std::optional<Mosaic> m_mosaic;
    SurveySummary m_summary;
};

}  // namespace

SurveySummary exportSurvey(FrameSource& renderer, const QString& path, const Scene& scene,
                           const Worlds& worlds, bool replace, const Progress& progress) {
    JobFolder::requireUsable(path);
    std::vector<Panel> panels{{.scene = sceneForMission(scene)}};
    panels[0].scene.engine = RenderEngine::Realtime;
    panels[0].scene.scenery = false;  // Its pictures are measurements.
    panels[0].scene.hidesLand = true;
    buildWorlds(panels, worlds, progress.step({}, 0.0, 0.01));
    const World& world = *panels[0].world;
    Simulation simulation(planMission(scene.mission, world), world.terrain(), world.recipe.seed);
    simulation.runUntil(INFINITY, progress.step(Text::tr("Simulating the mission"), 0.01, 0.02));
    const Progress drawing = afterRelief(world, progress.step({}, 0.02, 1.0));

    const JobFolder folder(path,
                           {.settings = {{"job", "survey"}, {"scene", fingerprintOf(panels[0].scene)}},
                            .files = filesOfSurvey(simulation, scene.mission),
                            .filesOfUnlisted = filesInPoses},
                           replace);
    try {
        return SurveyWriter(renderer, panels[0], simulation).write(folder, drawing);
    } catch (...) {
        if (!QFileInfo::exists(folder / "scene.fieldlight"))  // A whole survey that is being repeated stays.
            folder.discard();
        throw;
    }
}

}  // namespace fieldlight
