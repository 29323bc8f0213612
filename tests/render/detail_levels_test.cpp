#include "core/figure/canopy_colour.h"
#include "core/frame/frame_budget.h"
#include "core/world/views.h"
#include "render/paced_view.h"
#include "tests/support/drawing.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// A few metres of the middle of a level field, obliquely to the rows.
FrameRequest patchOf(Scene scene, float pitchDeg = -45.0F) {
    scene.terrain.level = true;
    scene.stunting = false;
    FrameRequest request = requestFor(scene, {400, roundToInt(-pitchDeg * 400 / 45)});
    request.scene.camera = {.target = request.world->terrain().groundAt(request.world->crop->innerPoint()) +
                                      0.8F * request.world->plantHeightM * kUp,
                            .headingDeg = 35.0F,
                            .pitchDeg = pitchDeg,
                            .distanceM = 12.0F,
                            .fieldOfViewDeg = -0.4F * pitchDeg};
    request.oneSurfacePerSample = true;
    return request;
}

FrameRequest atLevel(FrameRequest request, std::size_t level) {
    std::vector<PlantModel> models;
    for (const PlantModel& model : *request.world->models)
        models.emplace_back(std::vector{model.levels()[level]});
    const auto world = std::make_shared<World>(*request.world);
    world->models = std::make_shared<const std::vector<PlantModel>>(std::move(models));
    request.world = world;
    request.detail.voxelPx = 1.2F * request.world->volume->voxelM.x / (18.0F * glm::radians(18.0F) / 400.0F);
    return request;
}

FrameRequest asFarField(FrameRequest request) {
    request.detail.voxelPx = 1e4F;
    return request;
}

struct Measured {
    CanopyColour plants;
    LinearRgb withSoil;
};

/// Healthy and deficient, under a low sun and a high one.
std::vector<Measured> measured(FrameRequest request) {
    constexpr std::array kCases{"sun-elevation 20 nitrogen 0", "sun-elevation 20 nitrogen 0.8",
                                "sun-elevation 60 nitrogen 0.8", "sun-elevation 60 nitrogen 0"};
    // Each call starts under the sun that the last one left, which saves working out the crop's light again.
    static bool backward = true;
    backward = !backward;
    std::vector<Measured> all(kCases.size());
    Grid<glm::vec4> identity;
    for (std::size_t step = 0; step < kCases.size(); ++step) {
        const std::size_t i = backward ? kCases.size() - 1 - step : step;
        request.scene = sceneWith(kCases[i], request.scene);
        if (step == 0)
            identity = layerOf(request, Quantity::Identity);
        const Grid<glm::vec4> radiance = layerOf(request, Quantity::Radiance);
        all[i] = {measureCanopy(radiance, identity), meanRadiance(radiance)};
    }
    return all;
}

void verifyAlike(const char* name, const std::vector<Measured>& level, const std::vector<Measured>& full) {
    double colour = 0.0;
    double cover = 0.0;
    for (std::size_t i = 0; i < full.size(); ++i) {
        colour = std::max(colour, deltaE00(level[i].plants.colour, full[i].plants.colour));
        cover = std::max(cover, std::abs(level[i].plants.cover - full[i].plants.cover));
    }
    qInfo("%s: dE00 %.2f, cover %.3f", name, colour, cover);
    QTest::qVerify(colour <= 2.0 && cover <= 0.05, "within the limits", name, __FILE__, __LINE__);
}

}  // namespace

class DetailLevelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyLevelKeepsColourAndCover_data() {
        QTest::addColumn<QString>("stage");
        QTest::addColumn<QString>("plant");
        QTest::addColumn<float>("pitchDeg");
        QTest::newRow("V6") << "V6"
                            << "" << -45.0F;
        QTest::newRow("VT") << "VT"
                            << "" << -45.0F;
        QTest::newRow("VT, grazing") << "VT"
                                     << "" << -14.0F;
        QTest::newRow("imported") << "VT"
                                  << "plants/less/maize_single3.obj" << -45.0F;
    }

    void everyLevelKeepsColourAndCover() {
        QFETCH(const QString, stage);
        QFETCH(const QString, plant);
        QFETCH(const float, pitchDeg);
        Scene scene = sceneWith("sun-azimuth 120 stage " + stage);
        if (!plant.isEmpty()) {
            NEEDS_DATA();
            scene.mesh.plantFile = dataFile(plant);
        }
        FrameRequest request = patchOf(scene, pitchDeg);
        const std::vector<Measured> full = measured(atLevel(request, 0));
        for (std::size_t level = 1; level < request.world->models->front().levels().size(); ++level)
            verifyAlike(qPrintable(QString("level %1").arg(level)), measured(atLevel(request, level)), full);
        verifyAlike("far field", measured(asFarField(request)), full);

        // Pixels a metre wide are nearly all the crop's mean look.
        request.size /= 62;
        request.oneSurfacePerSample = false;
        const std::vector<Measured> look = measured(asFarField(request));
        double worst = 0.0;
        for (std::size_t i = 0; i < full.size(); ++i)
            worst = std::max(worst, deltaE00(look[i].withSoil, full[i].withSoil));
        qInfo("mean look: dE00 %.2f", worst);
        VERIFY_BETWEEN(worst, 0.0, 2.0);
    }

    void theCropIsBrightestWithTheSunBehindTheViewer() {
        FrameRequest request = patchOf(sceneWith("sun-azimuth 180 sun-elevation 45"));
        request.scene.camera->distanceM = 300.0F;
        request.scene.camera->fieldOfViewDeg = 4.0F;
        request.size = {40, 40};
        request.oneSurfacePerSample = false;
        const auto looking = [&](float headingDeg) {
            request.scene.camera->headingDeg = headingDeg;
            return meanRadiance(layerOf(request, Quantity::Radiance)).g;
        };
        VERIFY_BETWEEN(looking(0.0F) / looking(90.0F), 1.3, 3.0);
    }

    void aPreviewHasTheColourOfTheFinishedPicture() {
        for (const char* settings :
             {"view plot", "view field nitrogen 0.7", "view row stage V6 potassium 1"}) {
            const FrameRequest request = requestFor(sceneWith(settings), {480, 270}, 4);
            const auto colourOf = [](const QImage& picture) {
                return decodeSrgb(meanPixel(picture) / 255.0);
            };
            const LinearRgb finished = colourOf(renderer().render(request));
            VERIFY_BETWEEN(deltaE00(colourOf(renderer().preview()), finished), 0.0, 2.5);
        }
    }

    void aSlidersPreviewRelightsNothing() {
        FrameRequest request = requestFor({});
        renderer().request(request);
        const QImage before = renderer().preview();
        const PassCounts was = renderer().counts();
        request.scene.tissue.chlorophyll = 10.0;
        renderer().request(request);
        QVERIFY(difference(renderer().preview(), before) > 3.0);
        QCOMPARE(renderer().counts().keptLight, was.keptLight);
        QCOMPARE(renderer().counts().geometry, was.geometry);
    }

    void aViewRefinesAtRestAndThenDrawsNothing() {
        PacedView view;
        const FrameRequest request = requestFor({});
        view.advance(renderer(), {request}, Pace::Moving);
        QCOMPARE(view.picture(0).width(), request.size.x / 2);
        for (int sample = 0; sample < kPictureSamples; sample += 4) {
            QVERIFY(!view.isFinished());
            view.advance(renderer(), {request}, Pace::Rest);
        }
        QVERIFY(view.isFinished());
        QCOMPARE(view.picture(0).width(), request.size.x);
        const int drawn = renderer().counts().display;
        view.advance(renderer(), {request}, Pace::Rest);
        QCOMPARE(renderer().counts().display, drawn);
    }

    void noSkyShowsThroughACrest() {
        const Grid<glm::vec4> seen = layerOf(requestFor({}, {1280, 720}), Quantity::Identity);
        int holes = 0;
        for (int i = 0; i < seen.columns() * (seen.rows() - 1); ++i) {
            const glm::vec4& over = seen(i % seen.columns(), i / seen.columns());
            holes +=
                over.y > 0.0F && over.x > 100.0F && seen(i % seen.columns(), i / seen.columns() + 1).y == 0.0F
                    ? 1
                    : 0;
        }
        VERIFY_BETWEEN(holes, 0, 20);
    }

    void theBudgetFindsTheDetailThatKeepsUp() {
        FrameBudget budget;
        for (int frame = 0; frame < 20; ++frame)
            budget.record(5.0);
        QCOMPARE(budget.detail({}), Detail());
        for (int frame = 0; frame < 20; ++frame)
            budget.record(500.0);
        QCOMPARE(budget.detail({}).resolution, 0.5F);
    }
};

FIELDLIGHT_SUITE(DetailLevelsTest)

}  // namespace fieldlight::test

#include "detail_levels_test.moc"
