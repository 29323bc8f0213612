#include "core/base/noise.h"
#include "core/terrain/dem/dem.h"
#include "core/terrain/detail/morphing.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// Whether each quad is convex and winds as it did, and the border has not moved.
bool isUnfolded(const TileMesh& mesh, const TileMesh& regular) {
    const int quads = mesh.columns() - 1;
    for (int i = 0; i < quads * quads; ++i) {
        const glm::ivec2 at(i % quads, i / quads);
        const std::array corners{mesh(at.x, at.y), mesh(at.x + 1, at.y), mesh(at.x + 1, at.y + 1),
                                 mesh(at.x, at.y + 1)};
        for (std::size_t corner = 0; corner < 4; ++corner) {
            if (windingOf(corners[corner], corners[(corner + 1) % 4], corners[(corner + 2) % 4]) <= 0.0F)
                return false;
        }
    }
    for (int i = 0; i <= quads; ++i) {
        if (mesh(i, 0) != regular(i, 0) || mesh(0, i) != regular(0, i) ||
            mesh(i, quads) != regular(i, quads) || mesh(quads, i) != regular(quads, i))
            return false;
    }
    return true;
}

}  // namespace

class MorphingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theErrorCountsEveryHeightOnce() {
        const Grid<float> heights = Grid<float>::generate(
            65, 65, [](int x, int y) { return 40.0F * fractalNoise(glm::vec2(x, y) / 20.0F, 1, 4); });
        TileMesh mesh = morphTile(heights, 16).mesh;
        QVERIFY(mesh != regularMesh(heights, 16));
        for (glm::vec3& vertex : mesh.cells())
            vertex.z = 2.0F;
        const MeshError error = errorOf(mesh, Grid<float>(65, 65));
        VERIFY_NEAR(error.largest, 2.0, 1e-4);
        VERIFY_NEAR(error.squares, 4.0 * (65 * 65 - 1), 0.5);
    }

    void verticesGatherWhereItIsRough() {
        const Grid<float> heights = Grid<float>::generate(65, 65, [](int x, int y) {
            return 0.5F * static_cast<float>(y) +
                   (x > 40 ? 9.0F * gradientNoise(glm::vec2(x, y) / 7.0F, 2) *
                                 glm::smoothstep(40.0F, 46.0F, static_cast<float>(x))
                           : 0.0F);
        });
        const auto inRoughPart = [](const TileMesh& mesh) {
            return std::ranges::count_if(mesh.cells(),
                                         [](const glm::vec3& vertex) { return vertex.x > 40.5F; });
        };
        QVERIFY(inRoughPart(morphTile(heights, 16).mesh) > inRoughPart(regularMesh(heights, 16)) + 8);
    }

    void noTileFoldsOrGetsWorse() {
        QVERIFY(alwaysHolds(
            [] {
                const auto seed = static_cast<std::uint32_t>(anyBetween(0, 1e6));
                const auto scale = static_cast<float>(anyBetween(2, 60));
                const auto cliff = static_cast<float>(anyBetween(-1, 1));
                const Grid<float> heights = Grid<float>::generate(65, 65, [&](int x, int y) {
                    const float noise = fractalNoise(glm::vec2(x, y) / scale, seed, 3);
                    return 3000.0F + 30.0F * noise + (noise > cliff ? 200.0F : 0.0F);
                });
                const MorphedTile tile = morphTile(heights, 16);
                RC_ASSERT(isUnfolded(tile.mesh, regularMesh(heights, 16)));
                RC_ASSERT(tile.error.largest <= tile.regular.largest &&
                          tile.error.squares <= tile.regular.squares);
            },
            40));
    }

    void pugetSoundImproves_data() {
        QTest::addColumn<int>("quads");
        for (const int quads : {8, 16, 32})
            QTest::addRow("%d", quads) << quads;
    }

    void pugetSoundImproves() {
        NEEDS_DATA();
        QFETCH(const int, quads);
        const Grid<float> dem = readDem(dataFile("dem/puget_sound_1k.png"), {0.1, 160.0}).elevationsM;
        const int cells = 4 * quads;  // As the quad-tree has them
        const int tiles = (dem.columns() - 1) / cells;
        MeshError before;
        MeshError after;
        glm::dvec2 largest(0.0);
        int morphed = 0;
        for (int i = 0; i < tiles * tiles; ++i) {
            const glm::ivec2 corner = cells * glm::ivec2(i % tiles, i / tiles);
            const Grid<float> heights = Grid<float>::generate(
                cells + 1, cells + 1, [&](int x, int y) { return dem(corner.x + x, corner.y + y); });
            const TileMesh regular = regularMesh(heights, quads);
            const TileMesh mesh = morphTile(heights, quads).mesh;
            const MeshError was = errorOf(regular, heights);
            const MeshError is = errorOf(mesh, heights);
            QVERIFY(is.largest <= was.largest && is.squares <= was.squares && isUnfolded(mesh, regular));
            before.add(was);
            after.add(is);
            largest += glm::dvec2(was.largest, is.largest) / static_cast<double>(tiles * tiles);
            morphed += mesh != regular ? 1 : 0;
        }
        const double count = tiles * tiles * (square(cells + 1) - 1);
        qInfo("%d of %d tiles morphed; largest error %.0f to %.0f m; a tile's largest %.0f to %.0f m; mean "
              "square %.0f to %.0f m2",
              morphed, tiles * tiles, before.largest, after.largest, largest.x, largest.y,
              before.squares / count, after.squares / count);
        VERIFY_BETWEEN(after.squares / before.squares, 0.0, 0.85);
    }
};

FIELDLIGHT_SUITE(MorphingTest)

}  // namespace fieldlight::test

#include "morphing_test.moc"
