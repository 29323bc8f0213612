#include "core/base/random.h"
#include "core/plant/appearance.h"
#include "core/world/views.h"
#include "render/paced_view.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QResource>

#include <bit>
#include <span>

namespace fieldlight::test {

/// What saves time must not change the result.
class ShortcutsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bakedTexturesAreThoseThatWouldBeMade() {
        QVERIFY(QResource(":/baked/tissue").isValid());
        const Appearance made = prepareAppearance(maizeTextures());
        QVERIFY(maizeAppearance().tissue.cells() == made.tissue.cells());
        QVERIFY(maizeAppearance().surface.cells() == made.surface.cells());
        QVERIFY(maizeAppearance().pigmentScale == made.pigmentScale);
    }

    void noSkipPassesALeaf() {
        const std::shared_ptr<const CanopyVolume> volume = requestFor({}).world->volume;
        const auto leafAt = [&](const glm::dvec3& place) {
            return CanopyVolume::at(volume->leaves,
                                    glm::ivec3(place) &
                                        glm::ivec3(CanopyVolume::kSide - 1, 255, CanopyVolume::kSide - 1));
        };
        Random random(1);
        int longest = 0;
        for (int ray = 0; ray < 30000; ++ray) {
            glm::vec3 stride{random.between(-0.3F, 1.0F), random.between(-0.5F, 0.1F),
                             random.between(-0.3F, 1.0F)};
            stride *= ray % 10 == 0 ? kUp : glm::vec3(1.0F);
            stride /= std::max({std::abs(stride.x), std::abs(stride.y), std::abs(stride.z)});
            const glm::dvec3 start{random.between(128.0F, 256.0F),
                                   random.between(0.0F, static_cast<float>(volume->layers)),
                                   random.between(128.0F, 256.0F)};
            const auto skip = static_cast<int>(
                rules::numberIn(std::bit_cast<std::uint32_t>(leafAt(start)), rules::skipBitsOf(stride)));
            for (int step = 1; leafAt(start).a == 0 && step < skip; ++step) {
                const glm::dvec3 place = start + static_cast<double>(step) * glm::dvec3(stride);
                QVERIFY(place.y < 0.0 || place.y >= volume->layers || leafAt(place).a == 0);
                longest = std::max(longest, skip);
            }
        }
        QCOMPARE(longest, 15);
    }

    void plantsDrawnInFoursAreThoseDrawnAlone() {
        const FrameRequest alone = requestFor(sceneWith("stage V10 quality fast"), {480, 270}, 1);
        const Grid<glm::vec4> expected = layerOf(alone, Quantity::Identity);
        FrameRequest together = alone;
        together.samples = 4;
        static_cast<void>(renderer().render(together));
        const Grid<glm::vec4> seen = layerOf(together, Quantity::Identity);
        double others = 0.0;
        for (std::size_t i = 0; i < seen.cells().size(); ++i)
            others += seen.cells()[i].y == expected.cells()[i].y && seen.cells()[i].z == expected.cells()[i].z
                          ? 0.0
                          : 1.0;
        QVERIFY(std::ranges::count(seen.cells(), 2.0F, &glm::vec4::y) > 30000);
        VERIFY_BETWEEN(others / static_cast<double>(seen.cells().size()), 0.0, 0.01);
    }

    void tubesAreClosedAndFaceOutward() {
        for (const PlantModel& model : *requestFor(sceneWith("stage R2")).world->models) {
            for (const PlantMesh& level : std::span(model.levels()).subspan(1)) {
                glm::vec3 open(0.0F);
                glm::vec2 areas(0.0F);  // All, and that which is wound against its normals
                for (const glm::uvec3& triangle : level.triangles) {
                    if (level.organOf(triangle) == Organ::Blade)
                        continue;
                    const glm::vec3 area = level.areaVector(triangle);
                    open += area;
                    areas += glm::length(area) *
                             glm::vec2(1.0F, glm::dot(area, level.vertices[triangle.x].normal) < 0.0F);
                }
                VERIFY_BETWEEN(glm::length(open) / areas.x, 0.0, 0.03);
                VERIFY_BETWEEN(areas.y / areas.x, 0.0, 0.01);
            }
        }
    }

    void theFinestPlantsAreMadeOnlyWhenAskedFor() {
        int made = 0;
        const PlantModel whole = growMaize(GrowthStage(6), {}, 1);
        const PlantModel deferred([&] { return ++made, whole.finest(); }, {whole.level(1), whole.level(2)});
        QCOMPARE(deferred.level(2).triangles, whole.level(2).triangles);
        VERIFY_NEAR(deferred.measured().leafAreaM2() / whole.finest().leafAreaM2(), 1.0, 0.01);
        VERIFY_NEAR(deferred.bounds().high.y, whole.bounds().high.y, 0.005);
        QCOMPARE(made, 0);
        QCOMPARE(deferred.level(0).triangles, deferred.finest().triangles);
        QCOMPARE(made, 1);
    }

    void aPreviewHasNoDarkLineAlongTheCropsFarEdge() {
        const FrameRequest request =
            requestFor(sceneWith("view field relief 0 variation off scenery off field-size 160"), {640, 360});
        const Grid<glm::vec4> seen = layerOf(request, Quantity::Identity);
        renderer().request(request);
        const QImage preview = renderer().preview();
        glm::dvec2 columns(0.0);  // With crop, and those whose top pixel is dark
        for (int x = 0; x < seen.columns(); ++x) {
            for (int y = 0; y + 5 < seen.rows(); ++y) {
                if (seen(x, y).y < rules::kBlade)
                    continue;
                columns += glm::dvec2(1.0, qGray(preview.pixel(x, y)) < qGray(preview.pixel(x, y + 5)) - 12);
                break;
            }
        }
        QVERIFY(columns.x > 300.0);
        VERIFY_BETWEEN(columns.y / columns.x, 0.0, 0.12);  // With one sample in full it is over 0.2.
    }

    void refiningThatIsGivenUpAtAnyPointEndsInTheSamePicture() {
        FrameRequest request = requestFor(sceneWith("stage V10 quality fast"), {160, 90}, kPictureSamples);
        request.detail = renderer().fullDetail(request);
        FrameRequest yellow = request;
        yellow.scene.tissue.chlorophyll = 15.0;
        const std::array expected{renderer().render(request), renderer().render(yellow)};

        PacedView view;
        int givenUp = 0;
        for (const std::size_t which : {0, 1}) {
            const std::vector requests{which == 0 ? request : yellow};
            view.advance(renderer(), requests, which == 0 ? Pace::Moving : Pace::Sliding);
            for (int allowed = 0; !view.isFinished(); ++allowed) {
                try {
                    view.advance(renderer(), requests, Pace::Rest, [left = allowed]() mutable {
                        if (left-- == 0)
                            throw Cancelled();
                    });
                } catch (const Cancelled&) {
                    ++givenUp;
                }
            }
            QCOMPARE(view.picture(0), expected.at(which));
            view.rest(renderer());
        }
        QVERIFY(givenUp >= 5);
    }

    void afterARestTheFirstSliderOnlyRecolours() {
        FrameRequest request = requestFor(sceneWith("stage V10 quality fast"), {160, 90});
        PacedView view;
        view.advance(renderer(), {request}, Pace::Moving);
        while (!view.isFinished())
            view.advance(renderer(), {request}, Pace::Rest);
        view.rest(renderer());
        const auto work = [] {
            const PassCounts counts = renderer().counts();
            return std::array{counts.geometry, counts.shadows, counts.visibility, counts.keptLight};
        };
        const std::array before = work();
        const QImage green = view.picture(0);
        request.scene.tissue.chlorophyll = 15.0;
        view.advance(renderer(), {request}, Pace::Sliding);
        QCOMPARE(view.picture(0).size(), green.size());
        QVERIFY(difference(view.picture(0), green) > 3.0);
        while (!view.isFinished())
            view.advance(renderer(), {request}, Pace::Rest);
        QVERIFY(work() == before);
    }

    void aDraftSunLeavesNoTraceInTheFinishedPicture() {
        FrameRequest request =
            requestFor(sceneWith("stage V10 quality fast sun-elevation 25"), {160, 90}, kPictureSamples);
        request.detail = renderer().fullDetail(request);
        const QImage expected = renderer().render(request);
        PacedView view;
        for (const double elevation : {50.0, 25.0}) {
            request.scene.sunElevationDeg = elevation;
            view.advance(renderer(), {request}, Pace::Moving);
        }
        while (!view.isFinished())
            view.advance(renderer(), {request}, Pace::Rest);
        QCOMPARE(difference(view.picture(0), expected), 0.0);
    }

    void aViewIsTheSameWhereverTheCameraLookedBefore() {
        FrameRequest request = requestFor(sceneWith("view field"), {160, 90});
        request.scene.camera = namedView(View::Field, *request.world, 16.0F / 9.0F);
        for (const float turnDeg : {25.0F, 170.0F}) {
            FrameRequest turned = request;
            turned.scene.camera->headingDeg += turnDeg;
            request.scene.sunElevationDeg = 60.0;
            static_cast<void>(renderer().render(request));
            // Each new sun has the crop's mean look weighed again, for the view of that moment.
            turned.scene.sunElevationDeg = request.scene.sunElevationDeg = 20.0;
            const QImage fresh = renderer().render(turned);
            request.scene.sunElevationDeg = 60.0;
            static_cast<void>(renderer().render(request));
            request.scene.sunElevationDeg = 20.0;
            static_cast<void>(renderer().render(request));
            QCOMPARE(renderer().render(turned), fresh);
        }
    }

    void benchTimesEveryWaitAndCountsTheTimer() {
        const QJsonObject times =
            runFieldlight({"bench", "--scene", "plot", "--stage", "V2", "--frames", "1", "--json"}).json();
        for (const char* key :
             {"first_frame_ms", "slider_ms", "orbit_ms", "deficiency_ms", "regrow_ms", "sun_ms"})
            QVERIFY2(times[key].toDouble() > 0.0, key);
        QVERIFY(times["finished_ms"].toDouble() > times["settle_ms"].toDouble());
        VERIFY_NEAR(times["finished_ms"].toDouble() - times["refine_ms"].toDouble(),
                    static_cast<double>(kRestDelay.count()), 0.2);
    }
};

FIELDLIGHT_SUITE(ShortcutsTest)

}  // namespace fieldlight::test

#include "shortcuts_test.moc"
