#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/export/meshes/plant_export.h"
#include "core/export/meshes/terrain_mesh_file.h"
#include "core/export/tin/greedy.h"
#include "core/scene/scene.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/tile_reader.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

#include <span>

namespace fieldlight::test {
namespace {

/// The mesh's height at each cell of a north-up grid, or NaN where it has none.
Grid<float> drapedOver(const TerrainMesh& mesh, glm::ivec2 size, const glm::dvec2& cellM) {
    Grid<float> heights(size.x, size.y, NAN);
    for (const glm::uvec3& triangle : mesh.triangles) {
        std::array<glm::dvec3, 3> corners{};
        for (int i = 0; i < 3; ++i) {
            const glm::dvec3& vertex = mesh.vertices[triangle[i]];
            corners[i] = {glm::round(glm::dvec2(vertex.x, -vertex.y) / cellM + 0.5 * glm::dvec2(size - 1)),
                          vertex.z};
        }
        const glm::ivec2 low(glm::min(corners[0], glm::min(corners[1], corners[2])));
        const glm::ivec2 high(glm::max(corners[0], glm::max(corners[1], corners[2])));
        for (int y = low.y; y <= high.y; ++y) {
            for (int x = low.x; x <= high.x; ++x) {
                if (const double height = heightInTriangle(corners, {x, y}); !std::isnan(height))
                    heights(x, y) = static_cast<float>(height);
            }
        }
    }
    return heights;
}

/// Infinite if the mesh covers a gap, or leaves out more cells than it says.
double worstMiss(const TerrainMesh& mesh, const Grid<float>& truth, const glm::dvec2& cellM) {
    const Grid<float> draped = drapedOver(mesh, truth.size(), cellM);
    double worst = 0.0;
    int uncovered = 0;
    for (std::size_t i = 0; i < truth.cells().size(); ++i) {
        if (std::isnan(draped.cells()[i]))
            uncovered += std::isnan(truth.cells()[i]) ? 0 : 1;
        else
            worst = std::isnan(truth.cells()[i])
                        ? INFINITY
                        : std::max(worst, double{std::abs(draped.cells()[i] - truth.cells()[i])});
    }
    return uncovered == mesh.warnings.filter("too few neighbours").value(0).section(' ', 0, 0).toInt()
               ? worst
               : INFINITY;
}

/// Seen from above; triangles that wind the wrong way count against it.
double areaFromAbove(const TerrainMesh& mesh) {
    double area = 0.0;
    for (const glm::uvec3& each : mesh.triangles)
        area += 0.5 * glm::cross(mesh.vertices[each.y] - mesh.vertices[each.x],
                                 mesh.vertices[each.z] - mesh.vertices[each.x])
                          .z;
    return area;
}

glm::dvec3 meanBakedColour(const QString& path) {
    Assimp::Importer importer;
    const aiTexture& texture = *importer.ReadFile(qUtf8Printable(path), 0)->mTextures[0];
    return meanPixel(
        QImage::fromData(reinterpret_cast<const uchar*>(texture.pcData), static_cast<int>(texture.mWidth)));
}

}  // namespace

class MeshExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLevelFieldIsNotExportedAsTheSampleHills() {
        Scene scene;
        scene.layout.boundaryFile = "field.kml";
        VERIFY_SAYS(failureOf([&] { static_cast<void>(demOf(scene)); }), "Open a DEM");
    }

    void theBoundHoldsWithFewerTrianglesThanHmm_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<double>("unit");
        QTest::addColumn<double>("bound");
        QTest::addColumn<int>("peer");
        QTest::newRow("Iowa, 0.05 m") << "iowa_field_1m.tif" << 1.0 << 0.05 << 99725;
        QTest::newRow("Iowa, 0.1 m") << "iowa_field_1m.tif" << 1.0 << 0.1 << 27885;
        QTest::newRow("Puget Sound, 10 m") << "puget_sound_1k.png" << 0.1 << 10.0 << 832698;
        QTest::newRow("Puget Sound, 30 m") << "puget_sound_1k.png" << 0.1 << 30.0 << 306113;
        QTest::newRow("holes") << "iowa_nan_holes.tif" << 1.0 << 0.1 << 27885;
    }
    void theBoundHoldsWithFewerTrianglesThanHmm() {
        NEEDS_DATA();
        QFETCH(QString, file);
        QFETCH(double, unit);
        QFETCH(double, bound);
        QFETCH(int, peer);
        const DemCells dem({{dataFile("dem/" + file)}, {unit}});
        const TerrainMesh mesh = triangulateDem(dem, bound);
        Grid<float> truth = bandOf(dataFile("dem/" + file));
        for (float& height : truth.cells())
            height = static_cast<float>(height * unit);
        const double miss = worstMiss(mesh, truth, dem.cellM());
        VERIFY_BETWEEN(miss, 0.9 * bound, bound);
        VERIFY_NEAR(mesh.maxErrorM, miss, 1e-3 * bound);
        VERIFY_BETWEEN(mesh.triangles.size(), 1, peer);
    }

    void anyGapsAreLeftOutAndAllElseIsCoveredOnce() {
        const Scratch scratch;
        for (std::uint32_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const glm::ivec2 size(2 + random.below(50), 2 + random.below(50));
            const float holes = random.between(-0.8F, 0.2F);
            const Grid<float> truth = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
                const bool gap = fractalNoise(glm::vec2(x, y) / 9.0F, seed, 3) < holes ||
                                 (seed % 3 == 0 && hashOf(seed, x, y) % 9 == 0);
                return gap && x + y > 1
                           ? NAN
                           : std::round(200.0F + 9.0F * fractalNoise(glm::vec2(x, y) / 14.0F, seed + 99, 3));
            });
            double area = 0.0;
            for (int i = 0; i < (size.x - 1) * (size.y - 1); ++i) {
                int gaps = 0;
                for (int corner = 0; corner < 4; ++corner)
                    gaps += std::isnan(truth(i % (size.x - 1) + corner % 2, i / (size.x - 1) + corner / 2))
                                ? 1
                                : 0;
                area += std::max(0.0, 1.0 - 0.5 * gaps);
            }
            const double bound = seed % 4 * 0.7;
            const TerrainMesh mesh = triangulateDem(
                DemCells({{scratch.writeRaster("dem.tif", truth, {0, 2, 0, 9, 0, -3}, {})}}), bound);
            VERIFY_BETWEEN(worstMiss(mesh, truth, {2.0, 3.0}), 0.0, bound);
            VERIFY_NEAR(areaFromAbove(mesh), 6.0 * area, 1e-6);
        }
    }

    void rowOrderUnitsAndUndeclaredGapsDoNotChangeTheGround() {
        NEEDS_DATA();
        const Grid<float> truth = bandOf(dataFile("dem/iowa_field_1m.tif"));
        for (const char* file : {"dem/iowa_south_up.tif", "dem/iowa_int16_scaled.tif"}) {
            const DemCells dem({{dataFile(file)}});
            const TerrainMesh mesh = triangulateDem(dem, 0.5);
            VERIFY_BETWEEN(worstMiss(mesh, truth, dem.cellM()), 0.0, 0.506);
            VERIFY_NEAR(areaFromAbove(mesh), 721.3 * 372.15, 50.0);
        }
        const TerrainMesh mesh = triangulateDem(DemCells({{dataFile("dem/iowa_undeclared_9999.tif")}}), 0.5);
        VERIFY_SAYS(mesh.warnings.join(' '), "-9999");
        QVERIFY(
            std::ranges::all_of(mesh.vertices, [](const glm::dvec3& vertex) { return vertex.z > 300.0; }));
    }

    void constrainedEdgesStayAndNothingFolds() {
        for (std::uint32_t seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const int side = seed % 2 == 0 ? 12 : 32767;
            Triangulation tin({TinPoint{{0, 0}}, {{side, 0}}, {{side, side}}, {{0, side}}});
            const auto add = [&] { return tin.insert({{random.below(side + 1), random.below(side + 1)}}); };
            for (int i = 0; i < 60; ++i)
                add();
            const glm::ivec2 ends{add(), add()};
            QVERIFY(tin.constrain(ends.x, ends.y));
            for (int i = 0; i < 20; ++i)
                tin.constrain(add(), random.below(20));
            tin.relax();
            const glm::ivec2 from = tin.points()[ends.x].at;
            const glm::ivec2 to = tin.points()[ends.y].at;
            std::int64_t area = 0;
            for (int edge = 0; edge < 3 * tin.triangleCount(); ++edge) {
                const glm::ivec2 a = tin.start(edge).at;
                const glm::ivec2 b = tin.start(Triangulation::next(edge)).at;
                const std::int64_t turn = turnOf(a, b, tin.start(Triangulation::previous(edge)).at);
                QVERIFY(turn > 0);
                area += turn;
                QVERIFY(!(turnOf(from, to, a) > 0 && turnOf(from, to, b) < 0 && turnOf(a, b, from) < 0 &&
                          turnOf(a, b, to) > 0));
            }
            QCOMPARE(area, std::int64_t{6} * side * side);
        }
    }

    void eachFormatReadsBackTheRightWayUp() {
        const Scratch scratch;
        const QString dem = scratch.writeRaster(
            "slope.tif",
            Grid<float>::generate(21, 11, [](int x, int y) { return 300.0F - y + 0.01F * x * x; }),
            {500000, 1, 0, 4600000, 0, -1}, "EPSG:32615");
        for (const QString suffix : {"ply", "obj", "glb"}) {
            const Outcome made = runFieldlight(
                {"mesh", dem, "--max-error", "0.1", "-o", scratch / ("é m." + suffix), "--json"},
                {"DISPLAY="});
            VERIFY_BETWEEN(made.json()["max_error_m"].toDouble(), 0.01, 0.1);
            Assimp::Importer importer;
            const aiScene* scene = importer.ReadFile(qUtf8Printable(scratch / ("é m." + suffix)), 0);
            QVERIFY(scene != nullptr);
            QCOMPARE(scene->mMeshes[0]->mNumFaces, made.json()["triangles"].toInt());
            for (const aiVector3D& read :
                 std::span(scene->mMeshes[0]->mVertices, scene->mMeshes[0]->mNumVertices)) {
                const glm::vec3 vertex =
                    suffix == "glb" ? glm::vec3(read.x, -read.z, read.y) : glm::vec3(read.x, read.y, read.z);
                VERIFY_NEAR(vertex.z, 295.0 + vertex.y + 0.01 * square(vertex.x + 10.0), 0.01);
            }
        }
        QCOMPARE(runFieldlight({"mesh", dem, "--map-coordinates", "-o", scratch / "map.obj"}).exitCode, 0);
        VERIFY_SAYS(QString(contentsOf(scratch / "map.obj")), "v 500000.5 4599999.5 300\n");
    }

    void badRequestsLeaveNothing() {
        const Scratch scratch;
        const QString empty = scratch.writeRaster("empty.tif", {9, 9, NAN}, {0, 1, 0, 9, 0, -1}, {});
        VERIFY_SAYS(runFieldlight({"mesh", empty, "-o", scratch / "m.ply"}).errors,
                    "empty.tif: Too few cells");
        VERIFY_SAYS(runFieldlight({"mesh", empty, "-o", scratch / "m.stl"}).errors, ".ply, .obj or .glb");
        QCOMPARE(runFieldlight({"mesh", empty, "--max-error", "-1", "-o", scratch / "m.ply"}).exitCode, 2);
        QCOMPARE(scratch.names(), QStringList("empty.tif"));
    }

    void plantsKeepTheirSizeAndTheirColours() {
        const Scratch scratch;
        const Scene healthy = sceneWith("stage V4 stunting off");
        QCOMPARE(exportPlants(scratch / "green.glb", healthy, nullptr, 0.0).plants, 1);
        exportPlants(scratch / "pale.glb", sceneWith("sulfur 1", healthy), nullptr, 0.0);
        const glm::dvec3 green = meanBakedColour(scratch / "green.glb");
        QVERIFY(green.g > green.r && green.r > green.b);
        QVERIFY(meanBakedColour(scratch / "pale.glb").r > green.r + 15.0);

        const ExportedPlants plot = exportPlants(scratch / "plot.glb", healthy, nullptr, 3.04);
        VERIFY_NEAR(plot.plants, 8.0 * square(3.04), 8.0);
        Assimp::Importer importer;
        const aiNode& root = *importer.ReadFile(qUtf8Printable(scratch / "plot.glb"), 0)->mRootNode;
        QCOMPARE(root.mNumChildren, plot.plants + 1);
        const auto plantsLarger =
            std::ranges::count_if(std::span(root.mChildren, root.mNumChildren),
                                  [](const aiNode* node) { return node->mTransformation.b2 > 1.01F; });
        VERIFY_BETWEEN(plantsLarger, 0.1 * plot.plants, 0.5 * plot.plants);
        for (const aiNode* node : std::span(root.mChildren, root.mNumChildren)) {
            VERIFY_BETWEEN(std::max(std::abs(node->mTransformation.a4), std::abs(node->mTransformation.c4)),
                           0.0, 1.7);
            VERIFY_BETWEEN(node->mTransformation.b2, 0.7, 1.1);
        }
    }
};

FIELDLIGHT_SUITE(MeshExportTest)

}  // namespace fieldlight::test

#include "mesh_export_test.moc"
