#include "core/trace/band_layers.h"
#include "core/trace/smoothing.h"
#include "core/world/lighting.h"
#include "tests/support/drawing.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

Tracer tracerFor(const FrameRequest& request) {
    return {*request.world, request.scene, request.size};
}

/// Looks straight down on a square of the level field's middle.
FrameRequest squareOf(const QString& settings, float sideM, int pixels) {
    FrameRequest request = requestFor(sceneWith("level on " + settings), {pixels, pixels});
    request.scene.camera = {.target = request.world->terrain().groundAt(request.world->crop->innerPoint()),
                            .pitchDeg = -90.0F,
                            .distanceM = 0.5F * sideM,
                            .fieldOfViewDeg = 90.0F,
                            .orthographic = true};
    return request;
}

Grid<glm::vec4> uniformSky(float radiance) {
    return {2, 2, glm::vec4(radiance)};
}

glm::dvec3 meanUnder(const Tracer& tracer, const MaterialAt& material, const Lights& lights, int samples) {
    const Camera& camera = tracer.camera();
    return meanRadiance(
               developFilm(exposeFilm({.solids = tracer.solids(), .materialAt = material, .lights = lights},
                                      {camera, samples}, 0, camera.pixels.y)))
        .vector();
}

/// Small triangles that lie anywhere in a slab 1 m deep, and face all ways.
PlantModel randomLeaves(float sideM, float leafAreaIndex) {
    constexpr float kLegM = 0.06F;
    PlantMesh mesh;
    Random random(7);
    for (std::uint32_t leaf = 0;
         static_cast<float>(leaf) < leafAreaIndex * square(sideM) / (0.5F * square(kLegM)); ++leaf) {
        const glm::vec3 corner{random.between(-0.5F, 0.5F) * sideM, random.between(0.1F, 1.1F),
                               random.between(-0.5F, 0.5F) * sideM};
        const double bearingDeg = random.between(0.0F, 360.0F);
        const glm::vec3 normal = compassDirection(bearingDeg, glm::degrees(std::asin(random.uniform())));
        const glm::vec3 leg = kLegM * anyPerpendicular(normal);
        for (const glm::vec3& point : {corner, corner + leg, corner + glm::cross(normal, leg)})
            mesh.vertices.push_back({.position = point,
                                     .normal = normal,
                                     .tangent = leg,
                                     .blade = {},
                                     .tag = PartTag().packed()});
        mesh.triangles.emplace_back(3 * leaf, 3 * leaf + 1, 3 * leaf + 2);
    }
    return PlantModel({mesh});
}

double meanIndex(const QString& settings, BandLayer layer) {
    const FrameRequest request = squareOf(settings, 4.0F, 40);
    return meanOfBand(traceBands(tracerFor(request), layer, {}).values.front());
}

}  // namespace

class TracerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aWhiteFurnaceStaysWhite() {
        const FrameRequest request = squareOf("stage VT", 5.0F, 48);
        const MaterialAt white = [](const SurfaceHit& hit) {
            const glm::vec3 reflected(hit.part.organ == Organ::Blade ? 0.6F : 1.0F);
            return Material{.colour = {reflected, 1.0F - reflected},
                            .normal = hit.part.organ == Organ::Ground ? hit.facet : hit.normal,
                            .tangent = hit.tangent};
        };
        const double radiance =
            meanUnder(tracerFor(request), white, {glm::vec3(0.0F), kUp, uniformSky(1.0F)}, 32).g;
        qInfo("furnace %.4f", radiance);
        VERIFY_NEAR(radiance, 1.0, 0.01);
    }

    void aFlatLeafHasItsAnalyticRadiance_data() {
        QTest::addColumn<QString>("side");
        QTest::newRow("front") << "front";
        QTest::newRow("back") << "back";
    }

    void aFlatLeafHasItsAnalyticRadiance() {
        QFETCH(const QString, side);
        const FrameRequest request = requestFor(
            sceneWith("view leaf uniform-blades on cab 30 light sun leaf-light " + side), {65, 33});
        const Tracer tracer = tracerFor(request);
        const LeafOptics optics = leafOptics(LeafModel::ProspectD, request.scene.tissue);
        const auto onLeaf = [](const glm::vec3& direction) {
            return glm::dvec3(direction.x, -direction.z, direction.y);
        };
        const glm::dvec3 toSun = onLeaf(directionToSun(request.scene, *request.world));
        const glm::dvec3 expected = leafBsdf({.diffuse = optics.diffuse(),
                                              .transmittance = optics.transmittance,
                                              .roughness = splitRoughness(request.scene.roughness, 1.0)},
                                             toSun, onLeaf(-tracer.camera().forward))
                                        .vector() *
                                    kPi * std::abs(toSun.z) *
                                    glm::dvec3(daylightOf(request.scene, *request.world).sun);
        const glm::vec4 traced = tracer.layer(Quantity::Radiance)(32, 16);
        for (int i = 0; i < 3; ++i)
            VERIFY_NEAR(traced[i], expected[i], 0.005 * expected.g);
    }

    void drawnDirectionsSumToTheBsdf() {
        const LeafSurface leaf{.diffuse = {0.1, 0.1, 0.1},
                               .transmittance = {0.25, 0.25, 0.25},
                               .roughness = splitRoughness(0.3, 1.0)};
        const Material material{.colour = {leaf.diffuse.vector(), leaf.transmittance.vector()},
                                .normal = {0.0F, 0.0F, 1.0F},
                                .tangent = {1.0F, 0.0F, 0.0F},
                                .cuticle = leaf.roughness};
        for (const float cosine : {0.95F, 0.3F}) {
            const glm::vec3 toEye(std::sqrt(1.0F - square(cosine)) * glm::vec2(0.6F, 0.8F), cosine);
            const ScatteringSheet sheet(material, material.normal, toEye);
            constexpr int kDraws = 60000;
            glm::dvec3 drawn(0.0);  // Weighted by the direction, so that a lobe in the wrong place shows
            glm::dvec3 summed(0.0);
            for (int i = 0; i < kDraws; ++i) {
                const glm::vec3 sampler = Sampler(1, i).ofFirstBounce();
                if (const std::optional<glm::vec3> way = sheet.draw(sampler))
                    drawn += (2.0F + *way) * sheet.response(*way).g / sheet.density(*way) /
                             static_cast<float>(kDraws);
                const glm::dvec3 any =
                    compassDirection(360.0 * sampler.x, glm::degrees(std::asin(2.0 * sampler.y - 1.0)));
                summed += (2.0 + any) * leafBsdf(leaf, any, toEye).g * std::abs(any.z) * (4.0 * kPi / kDraws);
            }
            VERIFY_BETWEEN(glm::distance(drawn, summed) / glm::length(summed), 0.0, 0.005);
        }
    }

    void aRandomCanopyHasBeerLambertGaps() {
        constexpr float kLeafAreaIndex = 2.0F;
        FrameRequest request = squareOf("view plant", 8.0F, 300);
        const auto world = std::make_shared<World>(*request.world);
        world->models =
            std::make_shared<const std::vector<PlantModel>>(std::vector{randomLeaves(12.0F, kLeafAreaIndex)});
        request.world = world;
        const Tracer tracer = tracerFor(request);
        const Grid<glm::vec4> seen = tracer.layer(Quantity::Identity);
        const double downward = static_cast<double>(std::ranges::count_if(
                                    seen.cells(), [](const glm::vec4& at) { return at.y == 1.0F; })) /
                                static_cast<double>(seen.cells().size());
        // White ground under black leaves shows where both the eye and the sun get through.
        const MaterialAt shadows = [](const SurfaceHit& hit) {
            return Material{{glm::vec3(hit.part.organ == Organ::Ground ? 1.0F : 0.0F)}, hit.facet};
        };
        const glm::vec3 toSun = compassDirection(70.0, 40.0);
        const double sunward =
            meanUnder(tracer, shadows, {glm::vec3(1.0F / toSun.y), toSun, uniformSky(0.0F)}, 4).g / downward;
        const glm::dvec2 ratios(downward / std::exp(-0.5 * kLeafAreaIndex),
                                sunward / std::exp(-0.5 * kLeafAreaIndex / toSun.y));
        qInfo("gaps over Beer-Lambert's: %.4f downward, %.4f to the sun", ratios.x, ratios.y);
        VERIFY_NEAR(ratios.x, 1.0, 0.02);
        VERIFY_NEAR(ratios.y, 1.0, 0.02);
    }

    void indicesFollowTheCrop() {
        const double ndvi = meanIndex("stage VT", BandLayer::Ndvi);
        qInfo("NDVI %.3f", ndvi);
        VERIFY_BETWEEN(ndvi, 0.8, 0.95);
        VERIFY_BETWEEN(meanIndex("stage V2", BandLayer::Ndvi), 0.1, 0.35);
        double last = 1.0;
        for (const char* severity : {"0", "0.3", "0.6", "0.9"}) {
            const double ndre = meanIndex(QString("stage VT nitrogen ") + severity, BandLayer::Ndre);
            qInfo("NDRE at nitrogen %s: %.3f", severity, ndre);
            VERIFY_BETWEEN(ndre, 0.0, last - 0.01);
            last = ndre;
        }
    }

    void bareSoilHasItsOwnSpectrumInAnyLight() {
        for (const char* light : {"sky overcast", "sun-elevation 50"}) {
            const FrameRequest request =
                squareOf(QString("stage V2 missing 50 population 1 ") + light, 30.0F, 30);
            const std::vector<Grid<float>> bands =
                tracerFor(request).reflectance({450.0, 550.0, 650.0, 850.0});
            VERIFY_NEAR(meanOfBand(bands[3]) / meanOfBand(bands[0]),
                        soilReflectance(0.45, 850.0) / soilReflectance(0.45, 450.0), 0.1);
            VERIFY_NEAR(meanOfBand(bands[1]) / soilReflectance(0.45, 550.0), 1.0, 0.2);
        }
    }

    void smoothingCutsNoiseAndKeepsTheMean() {
        FrameRequest request =
            requestFor(sceneWith("view plant sky overcast denoise off samples 128"), {90, 120});
        const Grid<glm::vec4> truth = tracerFor(request).layer(Quantity::Radiance);
        const auto errorWith = [&](bool denoise) {
            request.scene.trace = {4, denoise};
            const Grid<glm::vec4> radiance = tracerFor(request).layer(Quantity::Radiance);
            double squares = 0.0;
            for (std::size_t i = 0; i < truth.cells().size(); ++i)
                squares += square(radiance.cells()[i].g - truth.cells()[i].g);
            return glm::dvec2(std::sqrt(squares), meanRadiance(radiance).g / meanRadiance(truth).g);
        };
        const glm::dvec2 smoothed = errorWith(true);
        VERIFY_BETWEEN(smoothed.x / errorWith(false).x, 0.0, 0.8);
        VERIFY_NEAR(smoothed.y, 1.0, 0.01);
    }

    void picturesRepeatOnAnyNumberOfCoresAndCanBeCancelled() {
        const FrameRequest request = requestFor(sceneWith("stage V5 nitrogen 0.6 samples 2"), {96, 54});
        const QImage picture = tracerFor(request).picture();
        QCOMPARE(tbb::task_arena(1).execute([&] { return tracerFor(request).picture(); }), picture);
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(tracerFor(request).picture(
                                                Progress([](const QString&, double) { return false; }))));
    }

    void badBandsAreRefused() {
        QCOMPARE(parseBands(" 550, 800.5"), (std::vector{550.0, 800.5}));
        QCOMPARE(parseBands("all").size(), 46U);
        for (const char* text : {"", "399", "550,,600", "nan", "red", "1e9"})
            VERIFY_SAYS(failureOf([&] { static_cast<void>(parseBands(text)); }), "from 400 to 850");
        VERIFY_SAYS(failureOf([] { requireSpectralModel(sceneWith("model miao")); }), "prospect-d");
        VERIFY_SAYS(failureOf([] { meanIndex("stage V2 sky overcast light sun", BandLayer::Ndvi); }),
                    "no light");
    }
};

FIELDLIGHT_SUITE(TracerTest)

}  // namespace fieldlight::test

#include "tracer_test.moc"
