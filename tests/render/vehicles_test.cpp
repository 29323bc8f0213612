#include "core/scouting/vehicle_models.h"
#include "core/world/lighting.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// The pixels in which the second picture is far lighter, and far darker.
glm::ivec2 changesBetween(const QImage& first, const QImage& second) {
    glm::ivec2 counts(0);
    for (int i = 0; i < first.width() * first.height(); ++i) {
        const QPoint at(i % first.width(), i / first.width());
        const int change = first.pixelColor(at).value() - second.pixelColor(at).value();
        counts += glm::ivec2(change<-30, change> 30);
    }
    return counts;
}

glm::ivec2 changesWith(FrameRequest request, VehicleKind kind, const glm::vec3& position) {
    const QImage without = renderer().render(request);
    request.props = propsOf({{.kind = kind, .position = position}});
    return changesBetween(without, renderer().render(request));
}

}  // namespace

class VehiclesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHillHidesOneAndTheCropAnother() {
        const Scratch scratch;
        Scene scene = sceneWith("stage V2 field-size 2 sky overcast");
        const auto ridge = [](int, int y) {
            return 100.0F + std::max(0.0F, 2.0F - std::abs(static_cast<float>(y) - 30.0F));
        };
        scene.terrain.file = scratch.writeRaster("ridge.tif", Grid<float>::generate(61, 61, ridge),
                                                 {500000.0, 1.0, 0.0, 4600000.0, 0.0, -1.0}, "EPSG:32615");
        FrameRequest request = requestFor(scene);
        const glm::vec3 beyond = request.world->terrain().groundAt({15.0F, -3.0F});
        request.scene.camera =
            CameraPose::lookingAt(beyond + glm::vec3(0.0F, 1.0F, 7.0F), beyond + 1.5F * kUp);
        QCOMPARE(changesWith(request, VehicleKind::Drone, beyond + 0.6F * kUp), glm::ivec2(0));
        QVERIFY(changesWith(request, VehicleKind::Drone, beyond + 3.5F * kUp).y > 10);

        request = requestFor(sceneWith("stage R1 quality fast sky overcast"));
        const glm::vec3 heart = request.world->terrain().groundAt(request.world->crop->innerPoint());
        request.scene.camera = CameraPose::lookingAt(heart + glm::vec3(5.0F, 3.3F, 0.0F), heart + 1.5F * kUp);
        const int overCrop = changesWith(request, VehicleKind::Rover, heart + 2.7F * kUp).x;
        QVERIFY(overCrop > 40);
        QVERIFY(10 * changesWith(request, VehicleKind::Rover, heart + 0.16F * kUp).x < overCrop);
    }

    void oneInTheSunCastsAShadowFromOutOfSight_data() {
        QTest::addColumn<float>("heightM");
        QTest::newRow("low") << 3.0F;
        QTest::newRow("high") << 60.0F;
    }
    void oneInTheSunCastsAShadowFromOutOfSight() {
        QFETCH(const float, heightM);
        FrameRequest request = requestFor(sceneWith("stage V2 sun-elevation 45 sun-azimuth 90"));
        const glm::vec3 spot = request.world->terrain().groundAt(request.world->crop->innerPoint());
        request.scene.camera = CameraPose{.target = spot, .pitchDeg = -90.0F, .distanceM = 2.0F};
        const glm::vec3 place =
            spot + heightM * std::sqrt(2.0F) * directionToSun(request.scene, *request.world);
        const glm::ivec2 changes = changesWith(request, VehicleKind::Rover, place);
        QCOMPARE(changes.x, 0);
        // Its body is 0.2 by 0.48 m, and a pixel 12 mm wide.
        VERIFY_BETWEEN(changes.y, 600, 2500);
    }

    void aCameraHighUpSeesTheOneThatItFollows() {
        FrameRequest request = requestFor(sceneWith("stage V2"));
        const glm::vec3 place = request.world->terrain().groundAt({0.0F, 0.0F}) + 120.0F * kUp;
        request.scene.camera = CameraPose{.target = place, .pitchDeg = -24.0F, .distanceM = 3.0F};
        QVERIFY(changesWith(request, VehicleKind::Drone, place).y > 20);
    }

    void farOnesHaveFewerTriangles() {
        const std::vector<Prop> drone = propsOf({Vehicle()});
        const auto verticesFrom = [&](float distanceM) {
            return verticesOf(drone, Camera::from({.distanceM = distanceM}, {1280, 720})).size();
        };
        QVERIFY(verticesFrom(4.0F) > verticesFrom(20.0F) && verticesFrom(20.0F) > 2 * verticesFrom(200.0F));
        QCOMPARE(verticesFrom(0.1F), 0);
    }

    void theSpheresFollowTheMesh() {
        for (const VehicleKind kind : {VehicleKind::Drone, VehicleKind::Rover}) {
            const Vehicle vehicle{.kind = kind};
            for (const PropVertex& vertex : modelOf(kind).levels.back()) {
                QVERIFY(glm::length(vertex.position) <= vehicle.radiusM());
                QVERIFY(std::ranges::any_of(vehicle.spheres(), [&](const BodySphere& part) {
                    return glm::distance(vertex.position, part.centre) < 1.5F * part.radiusM;
                }));
            }
        }
    }
};

FIELDLIGHT_SUITE(VehiclesTest)

}  // namespace fieldlight::test

#include "vehicles_test.moc"
