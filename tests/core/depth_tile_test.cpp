#include "core/base/random.h"
#include "core/frame/raster/depth_tile.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

class DepthTileTest : public QObject {
    Q_OBJECT

    static constexpr glm::ivec2 kCorner{512, 128};
    static constexpr glm::ivec2 kSize{90, 50};

    static void forEachSample(const std::function<void(int x, int y)>& visit) {
        for (int i = 0; i < kSize.x * kSize.y; ++i)
            visit(i % kSize.x, i / kSize.x);
    }

private Q_SLOTS:
    /// Half of the corners lie on samples' middles, where rounding decides.
    void aSheetCoversEverySampleOnce() {
        Random random(1);
        constexpr int kSide = 14;
        std::vector<Floats> corners;
        for (int i = 0; i < kSide * kSide; ++i) {
            const glm::vec2 place = glm::vec2(kCorner) + 9.0F * glm::vec2(i % kSide - 1, i / kSide - 1) +
                                    glm::vec2(random.spread(1.9F), random.spread(1.9F));
            corners.push_back(floatsOf({i % 2 == 0 ? place : glm::floor(place) + 0.5F, 0.5F, 1.0F}));
        }
        std::map<std::pair<int, int>, int> times;
        DepthTile tile;
        for (std::size_t i = 0; i + kSide + 1 < corners.size(); ++i) {
            for (const std::size_t third : {i + 1, i + kSide}) {
                tile.reset(kCorner, kSize, 0.0F, true);
                if (i % kSide != kSide - 1)
                    tile.fill(corners[i], corners[third], corners[i + kSide + 1], 7);
                tile.finish();
                forEachSample([&](int x, int y) {
                    times[{x, y}] += tile.numbers(x, y & ~3)[y & 3] == 7 ? 1 : 0;
                });
            }
        }
        for (const auto& [place, count] : times)
            QCOMPARE(count, 1);
    }

    void leavingOutWhatIsHiddenChangesNothing() {
        Random random(2);
        DepthTile all;
        DepthTile culled;
        for (DepthTile* tile : {&all, &culled})
            tile->reset(kCorner, kSize, 0.1F, true);
        int hidden = 0;
        for (int number = 0; number < 600; ++number) {
            const Floats middle = floatsOf(
                {glm::vec2(kCorner) + glm::vec2(kSize) * glm::vec2(random.uniform(), random.uniform()),
                 random.between(0.1F, 0.9F), 1.0F});
            const auto corner = [&] {
                return middle +
                       Floats{random.spread(25.0F), random.spread(25.0F), random.spread(0.05F), 0.0F};
            };
            const std::array points{corner(), corner(), corner()};
            all.fill(points[0], points[1], points[2], number);
            culled.survey();
            if (culled.hides(least(points[0], least(points[1], points[2])),
                             most(points[0], most(points[1], points[2]))))
                ++hidden;
            else
                culled.fill(points[0], points[1], points[2], number);
        }
        all.finish();
        culled.finish();
        QVERIFY(hidden > 100);
        int differing = 0;
        forEachSample([&](int x, int y) {
            differing += all.numbers(x, y & ~3)[y & 3] != culled.numbers(x, y & ~3)[y & 3] ? 1 : 0;
        });
        QCOMPARE(differing, 0);
    }
};

FIELDLIGHT_SUITE(DepthTileTest)

}  // namespace fieldlight::test

#include "depth_tile_test.moc"
