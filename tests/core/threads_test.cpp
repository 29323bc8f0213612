#include "core/frame/frame_plan.h"
#include "core/terrain/dem/sample_terrain.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <future>

namespace fieldlight::test {

/// Our own threads and locks, with no graphics, so that ThreadSanitizer can see all of it.
class ThreadsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void viewsOfAPagedDemFromManyThreadsAgreeWithOneAlone() {
        const Scratch scratch;
        qputenv("XDG_CACHE_HOME", (scratch / "cache").toUtf8());
        Scene scene = sceneWith("stage V2 field-size 50 view field ground-colour elevation");
        writeSyntheticDem(scene.terrain.file = scratch / "paged.tif", 2200, true);
        const std::shared_ptr<const World> world = buildWorld(scene);
        const auto patchesAt = [&](int turn, bool live) {
            Scene turned = scene;
            turned.camera = {.target = world->terrain().groundAt({0.0F, 0.0F}),
                             .headingDeg = 60.0F * static_cast<float>(turn),
                             .pitchDeg = -30.0F,
                             .distanceM = 900.0F};
            return planFrame(*world, turned, {160, 90}, {.arrivals = live ? std::optional(0) : std::nullopt})
                .patches.size();
        };

        world->tree().prefetcher().measureWhenIdle();
        std::array<std::future<std::size_t>, 3> views;
        for (int turn = 0; turn < 3; ++turn)
            views[turn] = std::async(std::launch::async, [&, turn] {
                for (int live = 0; live < 6; ++live)
                    patchesAt(turn + live, true);
                world->tree().reliefErrors().finish({});
                return patchesAt(turn, false);
            });
        for (int turn = 0; turn < 3; ++turn) {
            const std::size_t among = views[turn].get();
            QCOMPARE(among, patchesAt(turn, false));
            QVERIFY(among > 4);
        }
    }
};

FIELDLIGHT_SUITE(ThreadsTest)

}  // namespace fieldlight::test

#include "threads_test.moc"
