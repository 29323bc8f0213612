#include "core/base/random.h"
#include "core/plant/appearance.h"
#include "render/paced_view.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QResource>

#include <bit>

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
        QCOMPARE(longest, 31);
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

    void aHurriedSunLeavesNoTraceInTheFinishedPicture() {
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
