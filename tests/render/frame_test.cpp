#include "core/scene/parameters.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

double meanOfRows(const Grid<glm::vec4>& radiance, int from, int to) {
    double sum = 0.0;
    for (int i = from * radiance.columns(); i < to * radiance.columns(); ++i)
        sum += radiance.cells()[static_cast<std::size_t>(i)].g;
    return sum / ((to - from) * radiance.columns());
}

}  // namespace

class FrameTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSliderRerunsShadingAlone() {
        const QImage before = renderer().render(requestFor({}, {240, 135}, 2));
        for (const char* change : {"cab 8", "car 30", "brown 1", "cm 0.04", "structure 3", "anth 20",
                                   "roughness 0.1", "model miao", "nitrogen 0.8 stunting off"}) {
            FrameRequest request = requestFor({}, {240, 135}, 2);
            request.scene = sceneWith(change);
            const PassCounts was = renderer().counts();
            QVERIFY2(difference(renderer().render(request), before) > 0.2, change);
            QCOMPARE(renderer().counts().geometry, was.geometry);
            QCOMPARE(renderer().counts().shadows, was.shadows);
            QCOMPARE(renderer().counts().visibility, was.visibility);
            QCOMPARE(renderer().counts().shade, was.shade + 2);
        }
    }

    void theSunRerunsNoGeometryAndExposureNoShading() {
        static_cast<void>(renderer().render(requestFor({})));
        const PassCounts was = renderer().counts();
        static_cast<void>(renderer().render(requestFor(sceneWith("exposure 1"))));
        QCOMPARE(renderer().counts().shade, was.shade);
        static_cast<void>(renderer().render(requestFor(sceneWith("sun-elevation 20"))));
        QCOMPARE(renderer().counts().geometry, was.geometry);
        QVERIFY(renderer().counts().shadows > was.shadows);
    }

    void aPictureDoesNotDependOnWhatWasDrawnBefore() {
        const QImage first = renderer().render(requestFor({}, {240, 135}, 3));
        FrameRequest other = requestFor(sceneWith("view field stage V5 sun-azimuth 200"), {200, 200});
        other.detail = Detail().reduced(Detail::kLowestStep);
        QVERIFY(!renderer().render(other).isNull());
        QCOMPARE(renderer().render(requestFor({}, {240, 135}, 3)), first);
    }

    void theShaderAgreesWithTheLeafModels() {
        for (const QString model : {"prospect-d", "plate", "miao"}) {
            const Scene base = sceneWith("view leaf uniform-blades on model " + model);
            QVERIFY(alwaysHolds(
                [&] {
                    Scene scene = base;
                    for (const Parameter& each : parameters()) {
                        if (each.group ==
                            Group::Leaf)  // Cubes favour low contents, where colour changes fastest.
                            each.set(scene, glm::mix(each.range.low, each.range.high,
                                                     std::pow(anyBetween(0, 1), 3.0)));
                    }
                    const LeafOptics optics = leafOptics(scene.model, scene.tissue);
                    for (const auto& [quantity, wanted] :
                         {std::pair(Quantity::Reflectance, optics.reflectance),
                          {Quantity::Transmittance, optics.transmittance}})
                        RC_ASSERT(deltaE00(toLab(LinearRgb::from(
                                               layerOf(requestFor(scene, {16, 16}), quantity)(8, 8))),
                                           toLab(wanted)) < 1.0);
                },
                120));
        }
    }

    void theShaderUsesTheCalibration() {
        Scene scene = sceneWith("view leaf uniform-blades on");
        scene.calibration = Calibration();
        scene.calibration->reflectance[3] = {4.0, -6.0, 3.0};
        scene.calibration->transmittance[0] = {0.9, 0.1, 0.2};
        const LeafOptics optics = scene.colourModel().optics(scene.tissue);
        QVERIFY(deltaE00(optics.reflectance, leafOptics(scene.model, scene.tissue).reflectance) > 3.0);
        for (const auto& [quantity, wanted] : {std::pair(Quantity::Reflectance, optics.reflectance),
                                               {Quantity::Transmittance, optics.transmittance}})
            VERIFY_BETWEEN(
                deltaE00(LinearRgb::from(layerOf(requestFor(scene, {16, 16}), quantity)(8, 8)), wanted), 0.0,
                1.0);
    }

    void theShaderAgreesWithThePigmentMap() {
        const FrameRequest request = requestFor(
            sceneWith("view leaf rank 12 nitrogen 1 potassium 0.9 zinc 1 stunting off"), {1600, 200});
        const Grid<glm::vec4> places = layerOf(request, Quantity::Place);
        const Grid<glm::vec4> pigments = layerOf(request, Quantity::Pigment);
        glm::dvec2 sums(0.0);
        for (std::size_t i = 0; i < places.cells().size(); i += 7) {
            const glm::vec4& place = places.cells()[i];
            if (place.x > 0.0F) {
                const float wanted = pigmentsAt(request.scene.condition(), *request.world->appearance,
                                                {.organ = Organ::Blade, .rank = 12, .youth = place.z}, place)
                                         .x;
                sums += glm::dvec2(std::abs(pigments.cells()[i].x - wanted), wanted);
            }
        }
        VERIFY_BETWEEN(sums.x / sums.y, 0.0, 0.06);
    }

    void aBackLitBladeShowsItsTransmittance() {
        const FrameRequest request =
            requestFor(sceneWith("view leaf uniform-blades on leaf-light back light sun"), {200, 40});
        const glm::vec4 radiance = layerOf(request, Quantity::Radiance)(80, 20);
        VERIFY_NEAR(radiance.g / leafOptics(LeafModel::ProspectD, {}).transmittance.g, 0.97, 0.05);
    }

    void sunAndSkyAdd() {
        const auto light = [](const QString& sources) {
            return meanOfRows(layerOf(requestFor(sceneWith("light " + sources)), Quantity::Radiance), 80,
                              135);
        };
        QVERIFY(light("sun") > light("sky") && light("sky") > 0.002);
        VERIFY_NEAR((light("sun") + light("sky")) / light("both"), 1.0, 0.02);
    }

    void theFarFieldIsGreenAndObeysTheSliders() {
        const auto crop = [](const QString& settings) {
            return meanPixel(
                renderer().render(requestFor(sceneWith("view overhead " + settings))).copy(80, 40, 80, 55));
        };
        const glm::dvec3 healthy = crop("");
        QVERIFY(healthy.g > 1.15 * healthy.r && healthy.g > 1.5 * healthy.b);
        const glm::dvec3 starved = crop("cab 8");
        QVERIFY(starved.r > 1.5 * healthy.r && starved.r > 0.95 * starved.g);
    }

    void noSkyShowsThroughMountains() {
        NEEDS_DATA();
        Scene scene = sceneWith("cell-size 160 z-unit 0.1 stage V2 terrain-error 4");
        scene.terrain.file = dataFile("dem/puget_sound_1k.png");
        const Terrain& terrain = requestFor(scene).world->terrain();
        for (int step = 0; step < 24; ++step) {
            const auto along = static_cast<float>(step);
            // The top of each picture is below the horizon.
            scene.camera = {.target =
                                terrain.groundAt({65000.0F - 900.0F * along, 70000.0F - 5000.0F * along}),
                            .headingDeg = 37.0F * along,
                            .pitchDeg = -40.0F,
                            .distanceM = 600.0F * std::pow(1.2F, along)};
            const Grid<glm::vec4> identity = layerOf(requestFor(scene, {640, 360}), Quantity::Identity);
            QCOMPARE(std::count_if(identity.cells().begin(), identity.cells().end(),
                                   [](const glm::vec4& at) { return at.y == 0.0F; }),
                     0);
        }
    }

    void hillsCastShadows() {
        NEEDS_DATA();
        Scene scene = sceneWith(
            "cell-size 160 z-unit 0.1 stage V2 view overhead light sun sun-azimuth 270 sun-elevation 4");
        scene.terrain.file = dataFile("dem/puget_sound_1k.png");
        const Grid<glm::vec4> radiance = layerOf(wholeDemRequest(scene, {200, 200}), Quantity::Radiance);
        const auto dark = std::count_if(radiance.cells().begin(), radiance.cells().end(),
                                        [](const glm::vec4& at) { return at.g < 1e-4F; });
        VERIFY_BETWEEN(static_cast<double>(dark) / 40000.0, 0.2, 0.7);
    }

    void theBenchmarkPlantShowsTheNitrogenV() {
        NEEDS_DATA();
        Scene scene = sceneWith("view plant nitrogen 0.7");
        scene.mesh.plantFile = dataFile("plants/less/maize_single3.obj");
        const FrameRequest request = requestFor(scene, {700, 1000});
        const Grid<glm::vec4> identity = layerOf(request, Quantity::Identity);
        const Grid<glm::vec4> places = layerOf(request, Quantity::Place);
        const Grid<glm::vec4> pigments = layerOf(request, Quantity::Pigment);
        const auto chlorophyll = [&](glm::vec2 youth, glm::vec2 outward) {
            glm::dvec2 sum(0.0);
            for (std::size_t i = 0; i < places.cells().size(); ++i) {
                const glm::vec3 at = glm::abs(places.cells()[i]);
                if (identity.cells()[i].y == 2.0F && at == glm::clamp(at, glm::vec3(0.5F, outward.x, youth.x),
                                                                      glm::vec3(0.7F, outward.y, youth.y)))
                    sum += glm::dvec2(pigments.cells()[i].x, 1.0);
            }
            return sum.x / sum.y;
        };
        QVERIFY(chlorophyll({0.0, 0.25}, {0.08, 0.3}) < 0.5 * chlorophyll({0.0, 0.25}, {0.75, 1.0}));
        QVERIFY(chlorophyll({0.0, 0.25}, {0.08, 0.3}) < 0.4 * chlorophyll({0.7, 1.0}, {0.08, 0.3}));
    }
};

FIELDLIGHT_SUITE(FrameTest)

}  // namespace fieldlight::test

#include "frame_test.moc"
