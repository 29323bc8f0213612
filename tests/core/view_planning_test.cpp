#include "core/frame/cascades.h"
#include "core/world/lighting.h"
#include "core/world/navigation.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// The patch that holds a point of the grid, if one does.
const TerrainPatch* patchAt(const std::vector<TerrainPatch>& patches, const glm::dvec2& cell) {
    const auto found = std::find_if(patches.begin(), patches.end(), [&](const TerrainPatch& patch) {
        return glm::floor((cell - patch.node.corner()) / (patch.node.quadCells() * kPatchQuads)) ==
               glm::dvec2(0.0);
    });
    return found == patches.end() ? nullptr : &*found;
}

CameraPose anyPose(const World& world) {
    return {.target = world.terrain().groundAt({anyBetween(-400, 400), anyBetween(-250, 250)}) + 2.0F * kUp,
            .headingDeg = static_cast<float>(anyBetween(0, 360)),
            .pitchDeg = static_cast<float>(anyBetween(-80, -15)),
            .distanceM = static_cast<float>(std::exp(anyBetween(1, 6)))};
}

/// Follows the shadows of some of its vertices down to the ground.
bool shadesAnyOf(const Frustum& slice, const World& world, const PlantMesh& mesh, const PlantInstance& plant,
                 const glm::vec3& toSun) {
    for (std::size_t i = 0; i < mesh.vertices.size(); i += 1 + mesh.vertices.size() / 12) {
        glm::vec3 point = plant.placed(mesh.vertices[i].position);
        for (; point.y > world.terrain().heightAt(onMap(point)); point -= 0.1F * toSun / toSun.y) {
            if (slice.touches({point, point}))
                return true;
        }
    }
    return false;
}

}  // namespace

class ViewPlanningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void neighbouringPatchesDifferByOneLevelAtMost() {
        const FrameRequest request = requestFor({});
        QVERIFY(alwaysHolds(
            [&] {
                Scene scene;
                scene.camera = anyPose(*request.world);
                const std::vector<TerrainPatch> patches =
                    planFrame(*request.world, scene, {320, 180}, {}).patches;
                RC_ASSERT(!patches.empty());
                for (const TerrainPatch& patch : patches) {
                    std::size_t side = 0;
                    for (const glm::dvec2 beyond :
                         {glm::dvec2(-0.01, 0.3), {0.3, -0.01}, {1.01, 0.3}, {0.3, 1.01}}) {
                        const TerrainPatch* other = patchAt(
                            patches, patch.node.corner() + beyond * (patch.node.quadCells() * kPatchQuads));
                        if (other != nullptr)
                            RC_ASSERT(other->node.level <= patch.node.level + 1 &&
                                      patch.sides[side].stride() * patch.node.quadCells() ==
                                          other->sides[side ^ 2U].stride() * other->node.quadCells());
                        ++side;
                    }
                }
            },
            25));
    }

    void aLargerErrorDrawsFewerPatchesAndNoneBehind() {
        const FrameRequest request = requestFor(sceneWith("view field"));
        const auto patches = [&](const QString& error) {
            return planFrame(*request.world, sceneWith("terrain-error " + error, request.scene), {1280, 720},
                             {});
        };
        QVERIFY(patches("8").patches.size() < patches("0.5").patches.size());
        Camera skyward = patches("1").camera;
        skyward.forward = kUp;
        skyward.up = glm::cross(skyward.right, kUp);
        QVERIFY(request.world->tree().select({skyward}).patches.empty());
    }

    void everySightBelowTheLowestSkyEndsOnTheGround() {
        const FrameRequest request = requestFor(sceneWith("exaggeration 5"));
        const World& world = *request.world;
        const Box land = world.tree().bounds();
        int withSky = 0;
        QVERIFY(alwaysHolds(
            [&] {
                Scene scene;
                scene.camera = anyPose(world);
                scene.camera->pitchDeg += 14.0F;
                const FramePlan plan = planFrame(world, scene, {320, 180}, {});
                if (plan.lowestSky <= -1.0F)
                    return;
                withSky += plan.lowestSky < 1.0F ? 1 : 0;
                for (const float screenX : {-1.0F, 0.0F, 1.0F}) {
                    const glm::vec3 sight = plan.camera.rayThrough({screenX, plan.lowestSky}).direction;
                    glm::vec3 point = plan.camera.eye;
                    for (; point.y > world.terrain().heightAt(onMap(point)); point += 0.5F * sight)
                        RC_ASSERT(land.distanceTo(atHeight(onMap(point), land.low.y)) == 0.0F);
                }
            },
            40));
        QVERIFY(withSky > 0);
    }

    void cascadesMoveInWholeTexels() {
        const FrameRequest request = requestFor({});
        const World& world = *request.world;
        const glm::vec3 toSun = directionToSun({}, world);
        Scene moved;
        moved.camera =
            Navigator(world, request.size).orbit(namedView(View::Plot, world, 16.0F / 9.0F), 7.3F, 0.0F);
        const auto before = planCascades(world, planFrame(world, {}, request.size, {}), toSun);
        const auto after = planCascades(world, planFrame(world, moved, request.size, {}), toSun);
        QCOMPARE(after.size(), before.size());
        for (std::size_t i = 0; i < before.size(); ++i) {
            const Camera& light = before[i].light;
            VERIFY_NEAR(after[i].light.halfHeightM / light.halfHeightM, 1.0, 1e-5);
            const double texels =
                glm::dot(after[i].light.eye - light.eye, light.right) / light.pixelSizeAt(0.0F);
            VERIFY_NEAR(std::remainder(texels, 1.0), 0.0, 0.1);
        }
    }

    void cascadesLeaveOutOnlyPlantsThatShadeNothingInView_data() {
        QTest::addColumn<double>("bearingDeg");
        QTest::addColumn<double>("elevationDeg");
        QTest::addColumn<float>("pitchDeg");
        QTest::newRow("high sun") << 170.0 << 65.0 << -25.0F;
        QTest::newRow("low sun") << 80.0 << 15.0 << -25.0F;
        QTest::newRow("from above") << 260.0 << 40.0 << -75.0F;
        QTest::newRow("along the top") << 350.0 << 30.0 << -5.0F;
    }

    void cascadesLeaveOutOnlyPlantsThatShadeNothingInView() {
        QFETCH(double, bearingDeg);
        QFETCH(double, elevationDeg);
        QFETCH(float, pitchDeg);
        FrameRequest request = requestFor({}, {640, 360});
        const World& world = *request.world;
        request.scene.camera = {.target = world.terrain().groundAt(world.crop->innerPoint()) + 2.5F * kUp,
                                .headingDeg = 30.0F,
                                .pitchDeg = pitchDeg,
                                .distanceM = 5.0F};
        const glm::vec3 toSun = compassDirection(bearingDeg, elevationDeg);
        const FramePlan plan = planFrame(world, request.scene, request.size, {});
        const Box about{plan.camera.eye - 30.0F, plan.camera.eye + 30.0F};
        int leftOut = 0;
        int kept = 0;
        float fromM = 0.0F;
        for (const Cascade& cascade : planCascades(world, plan, toSun)) {
            const Frustum slice = plan.camera.frustum(fromM, cascade.untilDepthM);
            const PlantBatches nearby =
                gatherPlants(world, plan, slice.reachedBy(-world.plantHeightM * toSun / toSun.y), about,
                             std::exchange(fromM, cascade.untilDepthM));
            for (std::size_t model = 0; model < nearby.size(); ++model) {
                for (std::size_t level = 0; level < nearby[model].size(); ++level) {
                    const std::vector<PlantInstance>& casters = cascade.casters[model][level];
                    for (const PlantInstance& plant : nearby[model][level]) {
                        const bool casts = std::ranges::count(casters, plant.foot, &PlantInstance::foot) > 0;
                        ++(casts ? kept : leftOut);
                        QVERIFY(casts || !shadesAnyOf(slice, world, (*world.models)[model].levels()[level],
                                                      plant, toSun));
                    }
                }
            }
        }
        QVERIFY(kept > 100);
        QVERIFY(leftOut > kept / 10);
    }

    void hillsAreDrawnOnlyForASunThatTheyCanHide() {
        const auto patches = [](const QString& settings, double elevationDeg) {
            const FrameRequest request = requestFor(sceneWith(settings));
            const Camera camera = planFrame(*request.world, request.scene, request.size, {}).camera;
            const Camera light =
                hillLightFor(*request.world, nullptr, camera, compassDirection(100.0, elevationDeg), 2048);
            return hillsUnder(light, *request.world, true).patches.size();
        };
        QVERIFY(patches("exaggeration 1", 5.0) > 0);
        QCOMPARE(patches("exaggeration 1", 25.0), 0U);
        QVERIFY(patches("exaggeration 10", 25.0) > 0);
    }

    void orbitingNeverGoesUnderTheGround() {
        const FrameRequest request = requestFor({});
        CameraPose pose = namedView(View::Plot, *request.world, 1.0F);
        for (int step = 0; step < 20; ++step) {
            pose = Navigator(*request.world, request.size).orbit(pose, 15.0F, 5.0F);
            QVERIFY(pose.eye().y > request.world->terrain().heightAt(onMap(pose.eye())));
        }
    }

    void zoomingKeepsWhatIsUnderTheCursor() {
        const FrameRequest request = requestFor({});
        const Navigator navigator(*request.world, request.size);
        const CameraPose pose = namedView(View::Field, *request.world, 16.0F / 9.0F);
        const glm::vec2 cursor(0.3F, -0.4F);
        const CameraPose closer = navigator.zoom(pose, cursor, 0.5F);
        VERIFY_BETWEEN(
            glm::distance(Camera::from(closer, request.size).project(navigator.pointUnder(pose, cursor)),
                          cursor),
            0.0, 0.005);
        QVERIFY(closer.eye().y < 0.6F * pose.eye().y);
    }

    void theFieldViewShowsAWholeBoundary() {
        Scene scene = sceneWith("stage V4");
        scene.layout.drawnBoundary = QRectF(-300.0, -56.0, 150.0, 112.0);
        const FrameRequest request = requestFor(scene);
        for (const int width : {60, 120, 180, 300}) {
            const Camera camera = Camera::from(
                namedView(View::Field, *request.world, static_cast<float>(width) / 100.0F), {width, 100});
            for (const QPointF& corner : scene.layout.drawnBoundary) {
                const glm::vec2 seen =
                    camera.project(request.world->terrain().groundAt(glm::dvec2(corner.x(), corner.y())));
                VERIFY_BETWEEN(std::max(std::abs(seen.x), std::abs(seen.y)), 0.0, 0.97);
            }
        }
    }

    void walkingKeepsEyeHeight() {
        const FrameRequest request = requestFor({});
        const Navigator navigator(*request.world, request.size);
        CameraPose pose = navigator.alight(namedView(View::Plot, *request.world, 1.0F));
        for (int step = 0; step < 20; ++step) {
            pose = navigator.walk(pose, 12.0F, 3.0F);
            VERIFY_NEAR(pose.eye().y - request.world->terrain().heightAt(onMap(pose.eye())), kEyeHeightM,
                        0.01);
        }
    }

    void theSunIsWhereTheAlmanacHasIt() {
        // The worked example of Reda and Andreas 2004.
        const GeoLocation golden{-105.1786, 39.742476};
        const SunPosition sun = sunPosition(parseTime("2003-10-17T12:30:30-07:00", golden), golden);
        VERIFY_NEAR(sun.azimuthDeg, 194.340, 0.05);
        VERIFY_NEAR(sun.elevationDeg, 90.0 - 50.112, 0.05);
    }

    void theSkyIsBlueAndALowSunIsRed() {
        const Daylight noon = daylight(50.0, kClearHaze);
        const glm::vec3 sky = noon.skyIrradiance(1.0F, 0.0F);
        QVERIFY(sky.b > 1.5F * sky.r);
        VERIFY_NEAR(sky.g + noon.sun.g * std::sin(glm::radians(50.0)), 1.0, 0.02);
        const glm::vec3 evening = daylight(4.0, kClearHaze).sun;
        QVERIFY(evening.r > 2.0F * evening.b);
    }
};

FIELDLIGHT_SUITE(ViewPlanningTest)

}  // namespace fieldlight::test

#include "view_planning_test.moc"
