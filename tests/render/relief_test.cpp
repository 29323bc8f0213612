#include "core/base/blur.h"
#include "core/jobs/exports.h"
#include "core/jobs/tiling.h"
#include "core/scene/scene_file.h"
#include "core/trace/tracer.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

struct ReliefSeen {
    double deviation = 0.0;    ///< Of L* over the crop, with the rows blurred away
    double correlation = 0.0;  ///< With a hillshade from the north-west
    double darkest = 100.0;
};

ReliefSeen reliefIn(const QImage& picture, const FrameRequest& request) {
    const Terrain& terrain = request.world->terrain();
    const Camera camera =
        Panel{.scene = request.scene, .title = {}, .world = request.world, .area = picture.rect()}.camera();
    const auto placeOf = [&](int x, int y) {
        return onMap(camera.pointAt(
            glm::vec2(2.0F, -2.0F) * ((glm::vec2(x, y) + 0.5F) / glm::vec2(request.size) - 0.5F), 0.0F));
    };
    const float pixelM = camera.pixelSizeAt(0.0F);
    const Grid<float> lightness =
        blurred(Grid<float>::generate(
                    picture.width(), picture.height(),
                    [&](int x, int y) {
                        return request.world->crop->distanceM(placeOf(x, y)) < -2.0F * pixelM
                                   ? static_cast<float>(toLab(toLinearRgb(picture.pixelColor(x, y))).l)
                                   : NAN;
                    }),
                glm::vec2(2.0F));
    ReliefSeen seen;
    std::vector<glm::dvec2> pairs;
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
        const glm::ivec2 at(i % picture.width(), i / picture.width());
        if (std::isnan(lightness(at.x, at.y)))
            continue;
        pairs.emplace_back(lightness(at.x, at.y), terrain.heightAt(placeOf(at.x + 2, at.y + 2)) -
                                                      terrain.heightAt(placeOf(at.x - 2, at.y - 2)));
        seen.darkest = std::min(seen.darkest, pairs.back().x);
    }
    const auto count = static_cast<double>(pairs.size());
    const glm::dvec2 middle = std::accumulate(pairs.begin(), pairs.end(), glm::dvec2(0.0)) / count;
    glm::dvec3 moments(0.0);
    for (const glm::dvec2& pair : pairs)
        moments += glm::dvec3(square(pair - middle), (pair.x - middle.x) * (pair.y - middle.y)) / count;
    seen.deviation = std::sqrt(moments.x);
    seen.correlation = moments.z / std::sqrt(moments.x * moments.y);
    return seen;
}

QString textOfPdf(const QString& path) {
    return runProcess({"pdftotext", "-layout", path, "-"}).output.simplified();
}

}  // namespace

class ReliefTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanupTestCase() { releaseRenderer(); }

    void reliefReadsAsAHillshadeDoes_data() {
        QTest::addColumn<QString>("dem");
        for (const char* name : {"", "dem/iowa_field_1m.tif", "farm/cook_dem_from_points_5m.tif",
                                 "dem/nd_potholes_lidar_2m.tif", "dem/N44W072.hgt"})
            QTest::newRow(*name != 0 ? name : "sample") << name;
    }
    void reliefReadsAsAHillshadeDoes() {
        QFETCH(QString, dem);
        Scene scene = sceneWith("view overhead");
        if (!dem.isEmpty()) {
            NEEDS_DATA();
            scene.terrain.file = dataFile(dem);
        }
        const FrameRequest request = requestFor(scene, {320, 180}, 2);
        const ReliefSeen seen = reliefIn(renderPicture(renderer(), request), request);
        qInfo("L* varies by %.1f, r %.2f, darkest %.0f", seen.deviation, seen.correlation, seen.darkest);
        VERIFY_BETWEEN(seen.deviation, 2.5, 8.0);
        VERIFY_BETWEEN(seen.correlation, 0.55, 1.0);
        VERIFY_BETWEEN(seen.darkest, 15.0, 60.0);
    }

    /// It is weaker there, but two units of L* still show.
    void reliefReadsInTheFieldViewToo() {
        NEEDS_DATA();
        for (const char* dem : {"dem/iowa_field_1m.tif", "dem/nd_potholes_lidar_2m.tif"}) {
            Scene scene = sceneWith("view overhead");
            scene.terrain.file = dataFile(dem);
            FrameRequest request = requestFor(scene, {320, 180}, 2);
            request.scene.camera =
                poseOf(scene, *request.world, 16.0F / 9.0F);  // So that places can be found
            request.scene.view = View::Field;
            VERIFY_BETWEEN(reliefIn(renderPicture(renderer(), request), request).deviation, 2.0, 8.0);
        }
    }

    void previewsAndTheTracerShowItToo() {
        FrameRequest request =
            requestFor(sceneWith("view overhead stage V10 field-size 200 samples 2"), {160, 90}, 4);
        const QImage finished = renderPicture(renderer(), request);
        const double wanted = reliefIn(finished, request).deviation;
        VERIFY_NEAR(reliefIn(renderer().preview(), request).deviation, wanted, 0.2 * wanted);
        VERIFY_NEAR(
            reliefIn(Tracer(*request.world, request.scene, request.size).picture(), request).deviation,
            wanted, 0.35 * wanted);
        request.scene.relief = 0.0;
        QVERIFY(reliefIn(renderPicture(renderer(), request), request).deviation < 0.5 * wanted);
    }

    void noMeasurementSeesIt() {
        const Scratch folder;
        const auto measure = [&](const QString& relief) {
            const FrameRequest request = requestFor(
                sceneWith("view overhead stage V8 field-size 60 samples 1 relief " + relief), {64, 48});
            Scene plain = request.scene;
            plain.display = DisplayMode::Colorimetric;
            exportView(renderer(), folder / "map.tif", request.scene, {request.world}, request.size);
            return std::tuple(
                layerOf(request, Quantity::Radiance), measureCanopy(renderer(), request).colour,
                bandOf(folder / "map.tif"), renderView(renderer(), plain, {request.world}, request.size),
                Tracer(*request.world, request.scene, request.size).reflectance({560.0, 840.0}));
        };
        QVERIFY(measure("0") == measure("2"));
    }

    void anUnevenStandHasTheStatedChlorophyll() {
        const auto meanOf = [](const QString& settings, bool traced) {
            const FrameRequest request =
                requestFor(sceneWith("view overhead stage V10 field-size 120 " + settings), {200, 200});
            const Grid<glm::vec4> pigments =
                traced ? Tracer(*request.world, request.scene, request.size).layer(Quantity::Pigment)
                       : layerOf(request, Quantity::Pigment);
            glm::dvec3 sums(0.0);
            for (const glm::vec4& pixel : pigments.cells())
                sums += glm::dvec3(pixel.x, square(pixel.x), pixel.x > 0.0F);
            return glm::dvec2(sums.x / sums.z, sums.y / sums.z - square(sums.x / sums.z));
        };
        for (const bool traced : {false, true}) {
            const glm::dvec2 even = meanOf("variation off", traced);
            const glm::dvec2 uneven = meanOf("variation on", traced);
            VERIFY_NEAR(uneven.x / even.x, 1.0, 0.01);
            VERIFY_BETWEEN(std::sqrt(uneven.y - even.y) / even.x, 0.04, 0.12);
        }
    }

    void aCaptionNamesTheMapAids() {
        const Scratch folder;
        Scene scene = sceneWith("view field stage V4 field-size 40 exaggeration 3 dpi 30");
        scene.figure.vary << "cab=20,40";
        Figure figure(scene);
        exportFigure(renderer(), folder / "figure.pdf", figure, {});
        VERIFY_SAYS(textOfPdf(folder / "figure.pdf"), "Relief is shaded");
        VERIFY_SAYS(textOfPdf(folder / "figure.pdf"), "exaggerated 3 times");
    }

    void theMapsLegendHasTheCropsOwnColours() {
        const Scratch folder;
        Scene scene = loadScene(sourceFile("samples/nitrogen-strip-trial.fieldlight")).scene;
        scene = sceneWith("relief 0 map-dpi 40 contours 1 units us title <b>Home</b>", scene);
        const std::vector<LegendEntry> legend = exportMap(renderer(), folder / "map.pdf", scene, {}).legend;
        QCOMPARE(legend.size(), 4U);
        const QString text = textOfPdf(folder / "map.pdf");
        for (const char* part :
             {"<b>Home</b>", "Boundary 4.15 ac", "No nitrogen", " ft", "Scale 1:", "Zones", "synthetic"})
            VERIFY_SAYS(text, part);
        QCOMPARE(runProcess({"pdfimages", "-list", folder / "map.pdf"}).output.count(" rgb "), 1);

        const FrameRequest request = requestFor(sceneWith("view overhead contours 0", scene), {320, 240}, 4);
        const QImage picture = renderPicture(renderer(), request);
        const Camera camera =
            Panel{.scene = request.scene, .title = {}, .world = request.world, .area = picture.rect()}
                .camera();
        std::array<glm::dvec4, 4> sums{};
        for (int i = 0; i < 320 * 240; ++i) {
            const glm::vec2 place = onMap(camera.pointAt(
                glm::vec2(2.0F, -2.0F) * (glm::vec2(i % 320, i / 320) / glm::vec2(320, 240) - 0.5F), 0.0F));
            const int fieldClass = request.world->classAt(place - 2.0F);
            if (request.world->crop->distanceM(place) < -3.0F &&
                fieldClass == request.world->classAt(place + 2.0F))
                sums.at(static_cast<std::size_t>(fieldClass)) +=
                    glm::dvec4(toLinearRgb(picture.pixelColor(i % 320, i / 320)).vector(), 1.0);
        }
        for (std::size_t i = 0; i < legend.size(); ++i)
            VERIFY_BETWEEN(
                deltaE00(toLinearRgb(legend[i].colour), LinearRgb::from(glm::dvec3(sums[i]) / sums[i].w)),
                0.0, 1.5);
    }

    void nitrogenIsLostInTheSamplesHollows() {
        Scene scene = loadScene(sourceFile("samples/wet-hollows.fieldlight")).scene;
        const auto world = buildWorld(scene);
        VERIFY_BETWEEN(world->crop->leftOut().waterM2, 2000.0, 20000.0);
        glm::dvec4 stature(0.0);
        for (int i = 0; i < 70 * 40; ++i) {
            const glm::vec2 place = 10.0F * glm::vec2(i % 70 - 35, i / 70 - 20);
            const float index = world->wetness->index.interpolated(world->terrain().toGrid(place));
            stature += glm::dvec4(world->sizeAt(place).leaves, 1.0, world->sizeAt(place).leaves, 1.0) *
                       glm::dvec4(glm::dvec2(index < 6.0F), glm::dvec2(index > 9.0F));
        }
        QVERIFY(stature.z / stature.w < 0.93 * stature.x / stature.y);
    }
};

FIELDLIGHT_SUITE(ReliefTest)

}  // namespace fieldlight::test

#include "relief_test.moc"
