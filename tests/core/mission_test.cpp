#include "core/base/statistics.h"
#include "core/scouting/spectator.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// Watches every step of a run, with none of the simulation's own collision code.
struct FlownMission {
    float leastGapM = 1e9F;
    float leastClearanceM = 1e9F;
    float longestStepM = 0.0F;

    FlownMission(Simulation& simulation, const Terrain& terrain) {
        while (!simulation.isFinished()) {
            const std::vector<Vehicle> before = simulation.vehicles();
            simulation.runUntil(simulation.timeS() + Simulation::kStepS);
            std::vector<Vehicle> now = simulation.vehicles();
            for (std::size_t i = 0; i < now.size(); ++i)
                longestStepM = std::max(longestStepM, glm::distance(now[i].position, before[i].position));
            std::ranges::sort(now, {}, [](const Vehicle& vehicle) {
                return vehicle.position.x + 0.37F * vehicle.position.z;
            });
            for (std::size_t i = 0; i < now.size(); ++i)
                inspect(now, i, terrain);
        }
    }

    void inspect(const std::vector<Vehicle>& sorted, std::size_t index, const Terrain& terrain) {
        const Vehicle& one = sorted[index];
        const std::array<BodySphere, 3> parts = one.spheres();
        for (const BodySphere& part : parts)
            leastClearanceM = std::min(leastClearanceM, part.centre.y - part.radiusM -
                                                            terrain.heightAt({part.centre.x, part.centre.z}));
        for (std::size_t j = index + 1; j < sorted.size(); ++j) {
            const glm::vec3 apart = sorted[j].position - one.position;
            if (apart.x + 0.37F * apart.z > 1.2F)
                break;
            if (apart.x * apart.x + apart.y * apart.y + apart.z * apart.z >
                (one.flies() || sorted[j].flies() ? 1.3F : 0.45F))
                continue;
            for (const BodySphere& other : sorted[j].spheres()) {
                for (const BodySphere& part : parts)
                    leastGapM = std::min(leastGapM, glm::distance(part.centre, other.centre) - part.radiusM -
                                                        other.radiusM);
            }
        }
    }
};

float furthestFromGoalM(const Simulation& simulation) {
    float furthestM = 0.0F;
    for (std::size_t i = 0; i < simulation.vehicles().size(); ++i)
        furthestM =
            std::max(furthestM, glm::distance(onMap(simulation.vehicles()[i].position),
                                              simulation.plan().itineraries[i].waypoints.back().place));
    return furthestM;
}

/// All cross the middle at once, the drones at one height.
MissionPlan crossingCircle(int vehicles, float radiusM) {
    MissionPlan plan;
    for (int i = 0; i < vehicles; ++i) {
        const glm::vec2 start = radiusM * onMap(compassDirection(360.0 * i / vehicles));
        plan.itineraries.push_back(
            i % 2 == 0
                ? Itinerary{.kind = VehicleKind::Drone,
                            .speedMps = 15.0F,
                            .waypoints = {{start}, {start, 6.0F}, {-start, 6.0F}}}
                : Itinerary{.kind = VehicleKind::Rover, .speedMps = 3.0F, .waypoints = {{start}, {-start}}});
    }
    return plan;
}

}  // namespace

class MissionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void picturesAreSpacedByTheFrontOverlap() {
        const FrameRequest request =
            requestFor(sceneWith("stage V2 field-size 300 altitude 60 overlap 80 side-overlap 20"));
        const MissionPlan plan = planMission(request.scene.mission, *request.world);
        const std::vector<Waypoint>& stops = plan.itineraries.at(0).waypoints;
        std::vector<double> stepsM;
        for (std::size_t i = 1; i < stops.size(); ++i)
            stepsM.push_back(glm::distance(stops[i].place, stops[i - 1].place));
        const double pictureHeightM = 2.0 * 60.0 * std::tan(glm::radians(35.0)) * 600.0 / 800.0;
        VERIFY_BETWEEN(quantile(stepsM, 0.5) / pictureHeightM, 0.18, 0.2);
    }
    void twoHundredReachTheirTargetsOnTheIowaField_data() {
        QTest::addColumn<bool>("crossing");
        QTest::newRow("together") << false;
        QTest::newRow("all through one point") << true;
    }
    void twoHundredReachTheirTargetsOnTheIowaField() {
        NEEDS_DATA();
        QFETCH(bool, crossing);
        Scene scene = sceneWith("stage V3 task gather drones 100 rovers 100 altitude 12 rover-speed 4");
        scene.terrain.file = dataFile("dem/iowa_field_1m.tif");
        scene.mission.targets = {{-200.0, 30.0}, {-170.0, 70.0}};
        const std::shared_ptr<const World> world = requestFor(scene).world;
        Simulation simulation(crossing ? crossingCircle(200, 60.0F) : planMission(scene.mission, *world),
                              world->terrain(), 1);
        const FlownMission flight(simulation, world->terrain());
        QCOMPARE(simulation.vehicles().size(), 200U);
        VERIFY_BETWEEN(furthestFromGoalM(simulation), 0.0, 1.0);
        VERIFY_BETWEEN(flight.leastGapM, -1e-4, 1e9);
        VERIFY_BETWEEN(flight.leastClearanceM, -1e-4, 0.1);
        VERIFY_BETWEEN(flight.longestStepM, 0.1, 1.0);
        if (crossing)
            return;
        QCOMPARE(simulation.shots().size(), 400U);
        QCOMPARE(simulation.contacts(), 0);
        for (const Vehicle& vehicle : simulation.vehicles())
            VERIFY_BETWEEN(glm::distance(onMap(vehicle.position), {-170.0F, 70.0F}), 0.0, 23.0);
    }

    void theThreeSpheresLetPassWhatOneWouldStop() {
        const Vehicle rover{.kind = VehicleKind::Rover};
        const auto meets = [&](const glm::vec3& from, const glm::vec3& to) {
            return contactNormal({VehicleKind::Rover, from}, {VehicleKind::Rover, to}, rover);
        };
        QVERIFY(!meets({0.4F, 0.0F, 2.0F}, {0.4F, 0.0F, -2.0F}));
        QVERIFY(meets({0.3F, 0.0F, 2.0F}, {0.3F, 0.0F, -2.0F}));  // However long the step
        QVERIFY(meets({0.0F, 0.0F, 0.7F}, {0.0F, 0.0F, 0.6F})->z > 0.99F);
        for (const Vehicle& vehicle : {rover, Vehicle()}) {
            for (const BodySphere& part : vehicle.spheres())
                QVERIFY(glm::length(part.centre) + part.radiusM <= vehicle.radiusM() + 1e-6F);
        }
    }

    void theSeedAloneDecidesARun() {
        const std::shared_ptr<const World> world = requestFor(sceneWith("stage V3")).world;
        const auto endOf = [&](std::uint32_t seed, double stepS) {
            Simulation simulation(crossingCircle(12, 20.0F), world->terrain(), seed);
            for (int i = 1; i * stepS <= 8.0; ++i)
                simulation.runUntil(i * stepS);
            return simulation.vehicles().front().position;
        };
        QVERIFY(endOf(1, 8.0) == endOf(1, 0.125));
        QVERIFY(endOf(1, 8.0) != endOf(2, 8.0));
    }

    void dronesFollowSteepGroundAndRoversKeepToTheAlleys() {
        const Scratch scratch;
        Scene scene =
            sceneWith("stage V3 drones 3 rovers 2 altitude 20 row-direction 30 rover-rows 60 rover-speed 4");
        scene.limits.steepestDeg = 60.0;
        scene.terrain.file = scratch.writeRaster(
            "ridges.tif",
            Grid<float>::generate(100, 80,
                                  [](int x, int) { return 12.0F * std::sin(0.12F * static_cast<float>(x)); }),
            {5e5, 2, 0, 46e5, 0, -2}, "EPSG:32615");
        const std::shared_ptr<const World> world = requestFor(scene).world;
        Simulation simulation(planMission(scene.mission, *world), world->terrain(), 1);
        VERIFY_BETWEEN(FlownMission(simulation, world->terrain()).leastClearanceM, -1e-4, 1.0);
        QCOMPARE(static_cast<int>(simulation.shots().size()), simulation.plan().pictures());
        for (const Shot& shot : simulation.shots()) {
            const glm::vec3& at = shot.state.position;
            if (shot.state.flies())
                VERIFY_BETWEEN(at.y - world->terrain().heightAt(onMap(at)), 17.0, 26.5);
            else
                VERIFY_NEAR(std::remainder(glm::dot(onMap(at), scene.planting.acrossRows()), 0.76), 0.0, 0.1);
        }
    }

    void thePlanFollowsFromTheCamera() {
        const Scene scene = sceneWith("stage V3 altitude 50 camera-fov 90 camera-width 1000 camera-height "
                                      "500 overlap 50 side-overlap 50");
        const std::shared_ptr<const World> world = requestFor(scene).world;
        const MissionPlan plan = planMission(scene.mission, *world);
        VERIFY_NEAR(plan.groundResolutionM, 0.1, 1e-9);
        VERIFY_BETWEEN(plan.pictures() * 50.0 * 25.0 / world->crop->areaM2(), 1.0, 1.2);
        Simulation simulation(plan, world->terrain(), 1);
        simulation.runUntil(INFINITY);
        VERIFY_NEAR(simulation.timeS() / plan.durationS(), 1.0, 0.05);
    }

    void aMissionThatCannotBeFlownSaysWhy() {
        const std::shared_ptr<const World> world = requestFor(sceneWith("stage V3")).world;
        const auto refusal = [&](const QString& settings) {
            return failureOf([&] { static_cast<void>(planMission(sceneWith(settings).mission, *world)); });
        };
        VERIFY_SAYS(refusal("drones 0"), "no vehicles");
        VERIFY_SAYS(refusal("altitude 5 overlap 90 side-overlap 90"), "Fly higher");
        VERIFY_SAYS(refusal("camera-width 5000"), "width and its height");
        VERIFY_SAYS(planMission(sceneWith("drones 400 altitude 500").mission, *world).warnings.join(""),
                    "stay at home");
    }

    void aPathPassesThroughItsBookmarksTheShortWayRound() {
        const std::vector<CameraPose> poses{
            {.target = {0, 0, 0}, .headingDeg = 170.0F, .pitchDeg = -10.0F, .distanceM = 5.0F},
            {.target = {10, 0, 0}, .headingDeg = -170.0F, .pitchDeg = -30.0F, .distanceM = 20.0F},
            {.target = {10, 0, 9}, .headingDeg = 0.0F, .pitchDeg = -20.0F, .distanceM = 5.0F}};
        VERIFY_NEAR(glm::distance(poseAlong(poses, 0.5F).eye(), poses[1].eye()), 0.0, 1e-3);
        VERIFY_NEAR(glm::distance(poseAlong(poses, 1.0F).eye(), poses[2].eye()), 0.0, 1e-3);
        VERIFY_BETWEEN(std::abs(poseAlong(poses, 0.25F).headingDeg), 165.0, 180.0);
    }
};

FIELDLIGHT_SUITE(MissionTest)

}  // namespace fieldlight::test

#include "mission_test.moc"
