#include "app/bench_scenes.h"

#include "core/world/views.h"

namespace fieldlight {
namespace {

constexpr int kPlotRows = 11;
constexpr int kPlantsInRow = 53;
constexpr double kRowGapM = 0.76;
constexpr double kPlantGapM = 0.17;

}  // namespace

BenchScene::BenchScene(const QString& name, const Scene& given) : m_isPlot(name == "plot"), m_scene(given) {
    if (name == "terrain")
        m_scene.view = View::Field;
    if (!m_isPlot)
        return;
    m_scene.terrain = {.level = true};
    m_scene.planting = {.rowSpacingM = kRowGapM,
                        .rowBearingDeg = 0.0,
                        .plantsPerM2 = 1.0 / (kRowGapM * kPlantGapM),
                        .missingPercent = 0.0};
    m_scene.layout = {.drawnBoundary = QRectF(0.0, 0.0, kPlotRows * kRowGapM, kPlantsInRow * kPlantGapM)};
}

CameraPose BenchScene::poseAt(int step, const World& world) const {
    const double turnDeg = 10.0 * step;
    if (m_scene.view != View::Plot || m_scene.camera) {
        CameraPose pose = poseOf(m_scene, world, 16.0F / 9.0F);
        pose.headingDeg += static_cast<float>(turnDeg);
        return pose;
    }
    // A field is seen as the plot is, from its middle.
    const QPointF middle =
        m_isPlot ? m_scene.layout.drawnBoundary.boundingRect().center() : toQPoint(world.crop->innerPoint());
    const glm::vec3 foot = world.terrain().groundAt({middle.x(), middle.y()});
    return CameraPose::lookingAt(foot + 11.0F * compassDirection(150.0 - turnDeg) + 6.0F * kUp,
                                 foot + 1.2F * kUp);
}

CameraPose BenchScene::poseInFlight(float share, const World& world) {
    if (world.isGlobe()) {
        CameraPose pose = namedView(View::Field, world, 1.0F);
        return {.headingDeg = 360.0F * share, .pitchDeg = pose.pitchDeg, .distanceM = 0.4F * pose.distanceM};
    }
    // At the same speed and height over any DEM that is large enough, so that sizes compare.
    const Terrain& terrain = world.terrain();
    const glm::vec2 half = glm::min(0.4F * terrain.extentM(), 2500.0F * glm::vec2(terrain.fineCellM()));
    const glm::vec2 place = half * (2.0F * share - 1.0F);
    const float aboveM = 0.04F * half.x;
    return CameraPose::lookingAt(atHeight(place, terrain.roughHeightAt(place) + aboveM),
                                 atHeight(place + 0.1F * half, terrain.roughHeightAt(place)));
}

qint64 BenchScene::plantsIn(const World& world) const {
    if (!m_isPlot && !world.specimen)
        return std::llround(world.crop->areaM2() * world.recipe.planting.standingPerM2());
    qint64 count = 0;
    world.forEachPlant(glm::vec2(-20.0F), glm::vec2(20.0F), [&](const PlantInstance&) { ++count; });
    return count;
}

}  // namespace fieldlight
