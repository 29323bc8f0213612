#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/export/tiles/line_simplifier.h"
#include "core/export/tiles/pyramid.h"
#include "core/export/tiles/quantized_mesh.h"
#include "core/terrain/dem/ellipsoid.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/pyramid_reader.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace fieldlight::test {

constexpr std::array<double, 6> kHillsPlace{437000, 100, 0, 4650000, 0, -100};

/// With a cliff across it, and a hole.
Grid<float> cliffHills() {
    return Grid<float>::generate(150, 110, [](int x, int y) {
        return glm::distance(glm::vec2(x, y), {40, 60}) < 9.0F
                   ? NAN
                   : 400.0F + 90.0F * fractalNoise(glm::vec2(x, y) / 30.0F, 1, 4) +
                         (x + y / 3 > 110 ? 400.0F : 0.0F);
    });
}

glm::dvec2 lonLatOfCell(const std::array<double, 6>& t, const glm::dvec2& cell, const QString& crs) {
    std::vector<glm::dvec2> place{{t[0] + t[1] * (cell.x + 0.5), t[3] + t[5] * (cell.y + 0.5)}};
    reproject(place, crs, kLonLat);
    return {std::remainder(place[0].x, 360.0), place[0].y};
}

class TilesTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_hills = m_scratch.writeRaster("hills.tif", cliffHills(), kHillsPlace, "EPSG:32615");
    ReadPyramid m_pyramid;

    ReadPyramid build(const QString& name, const PyramidSettings& settings, const QString& dem = {}) {
        writePyramid(m_scratch / name, DemCells({{dem.isEmpty() ? m_hills : dem}}), settings);
        return {m_scratch / name};
    }

private Q_SLOTS:
    void initTestCase() { m_pyramid = build("usual", {.maxErrorM = 2.0, .threads = 2}); }

    void neighboursShareTheirEdgesAndTheBoundHolds_data() {
        QTest::addColumn<int>("method");
        for (int i = 0; i < tileMethodNames().size(); ++i)
            QTest::newRow(qPrintable(tileMethodNames()[i])) << i;
    }
    void neighboursShareTheirEdgesAndTheBoundHolds() {
        QFETCH(int, method);
        const ReadPyramid pyramid = build(tileMethodNames()[method], {static_cast<TileMethod>(method), 2.0});
        QCOMPARE(pyramid.firstCrack(), "");
        QCOMPARE(filesIn(pyramid.folder) == filesIn(m_pyramid.folder), method == 0);
        QVERIFY(filesIn(pyramid.folder) ==
                filesIn(build("single" + tileMethodNames()[method],
                              {.method = static_cast<TileMethod>(method), .maxErrorM = 2.0, .threads = 1})
                            .folder));
        const Grid<float> truth = cliffHills();
        const Geoid geoid;
        for (int i = 0; i < 40; ++i) {
            const glm::ivec2 cell(hashOf(i, 1) % 70, hashOf(i, 2) % 50);
            const glm::dvec2 place = lonLatOfCell(kHillsPlace, cell, "EPSG:32615");
            VERIFY_NEAR(pyramid.heightAt(place) - geoid.heightAt(place), truth(cell.x, cell.y), 2.1);
        }
    }

    void aRidgeIsKeptAsALine() {
        TileSamples roof{
            .lattice = Grid<TinPoint>::generate(
                129, 129,
                [](int x, int y) {
                    return TinPoint{(glm::ivec2(x, y) * 32767 + 64) / 128, 100.0F - std::abs(x - 51.0F)};
                }),
            .cells = {},
            .metresPerUnit = glm::dvec2(1.0 / 256)};
        for (const TileMethod method :
             {TileMethod::Grid, TileMethod::Random, TileMethod::Hierarchy, TileMethod::Wlop})
            VERIFY_BETWEEN(simplifyTile(roof, {.method = method, .refine = false}).errorM, 0.0, 0.1);
    }

    void lindstromTurkHoldsTheBoundItselfAndMovesItsVertices() {
        const TileSamples dome{.lattice = Grid<TinPoint>::generate(
                                   33, 33,
                                   [](int x, int y) {
                                       return TinPoint{(glm::ivec2(x, y) * 32767 + 16) / 32,
                                                       30.0F * std::sin(0.1F * x) * std::sin(0.12F * y)};
                                   }),
                               .cells = {},
                               .metresPerUnit = glm::dvec2(1.0 / 256)};
        const SimplifiedTile tile =
            simplifyTile(dome, {.method = TileMethod::LindstromTurk, .maxErrorM = 0.5F, .refine = false});
        VERIFY_BETWEEN(tile.errorM, 0.1, 0.5);
        VERIFY_BETWEEN(tile.tin.triangleCount(), 20, 300);
        const auto isMoved = [&](const TinPoint& point) {
            return std::ranges::count(dome.lattice.cells(), point.at, &TinPoint::at) == 0;
        };
        QVERIFY(3 * std::ranges::count_if(tile.tin.points(), isMoved) > std::ssize(tile.tin.points()));
    }

    void lindstromTurkHoldsTheBoundAndMeetsOnRealGround_data() {
        QTest::addColumn<QString>("dem");
        QTest::addColumn<double>("boundM");
        const auto add = [](const QString& dem, double boundM = 0.4) {
            QTest::newRow(qPrintable(dem)) << dem << boundM;
        };
        add("iowa_degrees.tif");  // On smooth ground the best place for a vertex can lie off the tile.
        add("west_bijou_gully_nocrs.asc --centre -104.3,39.5");
        if (!qEnvironmentVariableIsSet("FIELDLIGHT_ALL_CASES"))
            return;
        for (const char* dem :
             {"iowa_field_1m.tif", "iowa_3dep_webmercator_f64.tif", "iowa_5m.xyz --crs EPSG:26915",
              "iowa_int16_scaled.tif", "iowa_nan_holes.tif", "iowa_nonsquare_1x3m.tif", "iowa_south_up.tif",
              "iowa_stateplane_usfeet.tif", "iowa_undeclared_9999.tif", "nd_potholes_lidar_2m.tif",
              "../farm/cook_dem_from_points_5m.tif"})
            add(dem);
        add("mississippi_delta_z_feet_undeclared.tif --z-unit ft", 2.0);
        add("N44W072.hgt", 30.0);
        add("puget_sound_1k.png --cell-size 160 --z-unit 0.1 --centre -122.3,47.3", 60.0);
    }
    void lindstromTurkHoldsTheBoundAndMeetsOnRealGround() {
        NEEDS_DATA();
        QFETCH(const QString, dem);
        QFETCH(const double, boundM);
        const Scratch folder;
        const Outcome made = runFieldlight(
            QStringList{"tiles", dataFile("dem/" + dem.section(' ', 0, 0)), "--method", "lindstrom-turk",
                        "--max-error", QString::number(boundM), "--json", "-o", folder / "tiles"} +
            dem.split(' ').mid(1));
        QVERIFY2(made.exitCode == 0, qPrintable(made.errors));
        VERIFY_BETWEEN(made.json()["max_error_m"].toDouble(), 0.5 * boundM, boundM);
        QCOMPARE(ReadPyramid{folder / "tiles"}.firstCrack(), "");
    }

    void simplifiedFeatureLinesNeverCross() {
        std::size_t before = 0;
        std::size_t after = 0;
        QVERIFY(alwaysHolds(
            [&] {
                // Lines that wind side by side, far closer together than each may move.
                Random random(static_cast<std::uint32_t>(anyBetween(0, 1e6)));
                std::vector<Polyline> lines(6);
                for (int x = 0, y = 12000; x < 40; ++x, y += random.below(1200) - 600) {
                    for (std::size_t i = 0; i < lines.size(); ++i)
                        lines[i].push_back(
                            {{800 * x, y + 150 * static_cast<int>(i) + random.below(140)}, random.uniform()});
                }
                std::vector<std::array<glm::ivec2, 2>> segments;
                for (const Polyline& line : simplifiedTogether(lines, 0.7F, 2000.0)) {
                    for (std::size_t i = 1; i < line.size(); ++i)
                        segments.push_back({line[i - 1].at, line[i].at});
                }
                const auto straddles = [](const auto& a, const auto& b) {
                    return glm::sign(turnOf(a[0], a[1], b[0])) * glm::sign(turnOf(a[0], a[1], b[1])) < 0;
                };
                for (const auto& first : segments)
                    RC_ASSERT(std::ranges::none_of(segments, [&](const auto& second) {
                        return straddles(first, second) && straddles(second, first);
                    }));
                before += 6 * std::size_t{39};
                after += segments.size();
            },
            30));
        QVERIFY(5 * after < 4 * before);
    }

    void pitfall1TilesAreNotGzipped() {
        for (const TileAddress& tile : m_pyramid.tiles())
            QVERIFY(m_pyramid[tile].triangles.size() >= 2);
    }

    void pitfall2TheLayerFileIsCompleteAndTrue() {
        const QJsonObject& layer = m_pyramid.layer;
        QCOMPARE(layer["format"], "quantized-mesh-1.0");
        QCOMPARE(layer["scheme"], "tms");
        QCOMPARE(layer["tiles"][0], "{z}/{x}/{y}.terrain");
        QCOMPARE(layer["available"].toArray().size(), m_pyramid.deepest() + 1);
        VERIFY_NEAR(layer["bounds"][0].toDouble(), lonLatOfCell(kHillsPlace, {-0.5, -0.5}, "EPSG:32615").x,
                    1e-7);
        VERIFY_NEAR(layer["bounds"][3].toDouble(), lonLatOfCell(kHillsPlace, {149.5, -0.5}, "EPSG:32615").y,
                    1e-7);
        QCOMPARE(filesIn(m_pyramid.folder).size(), m_pyramid.tiles().size() + 2);
        for (const TileAddress& tile : m_pyramid.tiles())
            QVERIFY(tile.zoom == 0 ||
                    QFile::exists(m_pyramid.folder + '/' +
                                  TileAddress{tile.zoom - 1, tile.x / 2, tile.y / 2}.fileName()));
    }

    void pitfall3BothRootsExistAndRowsCountFromTheSouth() {
        for (const char* name : {"/0/0/0.terrain", "/0/1/0.terrain", "/8/122/187.terrain"})
            QVERIFY(QFile::exists(m_pyramid.folder + name));
        QVERIFY((m_pyramid[{8, 122, 187}].highest > 700.0F));
        QCOMPARE(m_pyramid.layer["available"][8][0]["startY"], 186);
    }

    void pitfall4HeightsAreAboveTheEllipsoid() {
        VERIFY_NEAR(Geoid().heightAt({-93.751744, 41.919724}), -29.7, 0.05);
        const glm::dvec2 place = lonLatOfCell(kHillsPlace, {20, 20}, "EPSG:32615");
        VERIFY_NEAR(m_pyramid.heightAt(place), cliffHills()(20, 20) - 29.7, 2.4);
        VERIFY_NEAR(build("unshifted", {.maxErrorM = 2.0, .placement = {.geoidM = 0.0}}).heightAt(place),
                    cliffHills()(20, 20), 2.1);
        const DemCells gps(
            {{m_scratch.writeRaster("gps.tif", {9, 9, 50.0F}, {-93, 0.001, 0, 42, 0, -0.001}, "EPSG:4979")}});
        QCOMPARE(EarthSurface(gps, {}).shiftAt({-93, 42}), 0.0);
    }

    void pitfall5ThereIsNoCliffAtTheEdgeOrInAHole() {
        double last = m_pyramid.heightAt(lonLatOfCell(kHillsPlace, {55, 60}, "EPSG:32615"));
        for (int x = 54; x > -120; --x) {
            const double height = m_pyramid.heightAt(lonLatOfCell(kHillsPlace, {x, 60}, "EPSG:32615"));
            VERIFY_NEAR(height, last, 20.0);
            last = height;
        }
        QVERIFY(last > 300.0);
        VERIFY_NEAR(m_pyramid.heightAt({80.0, 5.0}), -100.0, 25.0);  // The sea, where the geoid is lowest
    }

    void pitfall6TheOcclusionPointShowsWheneverTheTileDoes() {
        const auto isHidden = [](const glm::dvec3& point, const glm::dvec3& eye) {
            const double beyond = -glm::dot(point - eye, eye);
            const double limb = glm::dot(eye, eye) - 1.0;
            return beyond > limb && square(beyond) / glm::dot(point - eye, point - eye) > limb;
        };
        for (const TileAddress& address : m_pyramid.tiles()) {
            const DecodedTile tile = m_pyramid[address];
            QVERIFY(address.zoom < 4 || glm::length(tile.occlusionPoint) < 1.02);
            for (std::uint32_t i = 0; i < tile.vertices.size(); i += 7) {
                const glm::dvec3 vertex =
                    earthCentred(address.lonLatAt(glm::dvec2(tile.vertices[i])), tile.heightOf(i));
                QVERIFY(glm::distance(vertex, glm::dvec3(tile.sphere)) <= tile.sphere.w);
                const glm::dvec3 eye =
                    earthCentred(address.lonLatAt(glm::dvec2(tile.vertices[i])) + glm::dvec2(i % 5, i % 3),
                                 1e3 * (1 + i)) /
                    kEarthRadiiM;
                QVERIFY(isHidden(vertex / kEarthRadiiM, eye) || !isHidden(tile.occlusionPoint, eye));
            }
        }
    }

    void pitfall7IndicesWidenOnlyAbove65536Vertices() {
        Triangulation tin({TinPoint{{0, 0}}, {{32767, 0}}, {{32767, 32767}}, {{0, 32767}}});
        for (int i = 0; tin.points().size() < 65538; ++i) {
            tin.insert({{1 + hashOf(i, 1) % 32765, 1 + hashOf(i, 2) % 32765}});
            if (tin.points().size() < 65536)
                continue;
            const QByteArray bytes =
                encodeTile({9, 1, 1}, tin, std::vector(tin.points().size(), glm::dvec3(0, 0, 1)));
            const DecodedTile tile(bytes);
            QCOMPARE(tile.indexBytes, tin.points().size() == 65536 ? 2 : 4);
            QCOMPARE(glm::ivec2(tile.vertices[tile.triangles.back().z]),
                     tin.cornersOf(tin.triangleCount() - 1)[2].at);
            QCOMPARE(trianglesInTile(bytes), tin.triangleCount());
        }
    }

    void pitfall8VerticesComeInOrderOfUseAndEdgeListsArePlain() {
        for (const TileAddress& address : m_pyramid.tiles()) {
            const DecodedTile tile = m_pyramid[address];
            QCOMPARE(tile.triangles.front(), glm::uvec3(0, 1, 2));
            for (int side = 0; side < 4; ++side) {
                const auto isOnIt = [&](const glm::ivec3& vertex) {
                    return vertex[side % 2] == side / 2 * 32767;
                };
                QCOMPARE(std::ssize(tile.edges[side]), std::ranges::count_if(tile.vertices, isOnIt));
                QVERIFY(std::ranges::all_of(tile.edges[side],
                                            [&](std::uint32_t i) { return isOnIt(tile.vertices.at(i)); }));
            }
        }
    }

    void pitfall9TrianglesWindAnticlockwiseAndFillTheSquare() {
        for (const QString& method : tileMethodNames()) {
            const ReadPyramid pyramid =
                build(method, {static_cast<TileMethod>(tileMethodNames().indexOf(method)), 2.0});
            for (const TileAddress& address : pyramid.tiles()) {
                const DecodedTile tile = pyramid[address];
                std::int64_t area = 0;
                for (const glm::uvec3& each : tile.triangles) {
                    const std::int64_t turn =
                        turnOf(tile.vertices[each.x], tile.vertices[each.y], tile.vertices[each.z]);
                    area += turn > 0 ? turn : -1'000'000'000;
                }
                QCOMPARE(area, std::int64_t{2} * 32767 * 32767);
            }
        }
    }

    void pitfall10NormalsAreListedAndLeanDownhill() {
        QCOMPARE(m_pyramid.layer["extensions"].toArray(), QJsonArray{"octvertexnormals"});
        const QString ramp = m_scratch.writeRaster(
            "ramp.tif", Grid<float>::generate(300, 300, [](int, int y) { return 9000.0F - 27.7F * y; }),
            {20, 0.001, 0, -30, 0, -0.001}, kLonLat);
        const TileAddress address{11, 2277, 680};
        const DecodedTile tile = build("ramp", {}, ramp)[address];
        QCOMPARE(tile.normals.size(), tile.vertices.size());
        VERIFY_BETWEEN(glm::distance(tile.normals[0], localAxes(address.lonLatAt({0, 0})) *
                                                          glm::normalize(glm::dvec3(0, -0.25, 1))),
                       0.0, 0.02);
    }

    void lowZoomsAreRound() {
        const DecodedTile tile = m_pyramid[{0, 1, 0}];
        for (const glm::uvec3& each : tile.triangles) {
            const auto corner = [&](std::uint32_t i) {
                return earthCentred(TileAddress{0, 1, 0}.lonLatAt(glm::dvec2(tile.vertices[i]))) /
                       kEarthRadiiM;
            };
            VERIFY_BETWEEN(glm::length(corner(each.x) + corner(each.y) + corner(each.z)) / 3.0, 0.997, 1.0);
        }
    }

    void theDateLineThePoleAndTheWholePlanetHaveNoSeam() {
        const Grid<float> bumps = Grid<float>::generate(120, 60, [](int x, int y) {
            return 500.0F + 99.0F * std::sin(x * kPiF / 10.0F) * std::sin(y * kPiF / 15.0F);
        });
        for (const auto& [place, crs] :
             {std::pair(std::array<double, 6>{179.4, 0.01, 0, -16, 0, -0.01}, kLonLat),
              {{-180, 3, 0, 90, 0, -3}, kLonLat},
              {{-6e5, 1e4, 0, 3e5, 0, -1e4}, "EPSG:3031"}}) {
            const QString name = QString::number(place[0]);
            const ReadPyramid pyramid = build(name, {.maxErrorM = 1.0, .placement = {.geoidM = 0.0}},
                                              m_scratch.writeRaster(name + ".tif", bumps, place, crs));
            QCOMPARE(pyramid.firstCrack(), "");
            for (const int x : {0, 25, 57, 63, 95, 119})
                VERIFY_NEAR(pyramid.heightAt(lonLatOfCell(place, {x, 22}, crs)), bumps(x, 22), 1.2);
        }
    }

    void anInterruptedRunResumesAndAnotherJobIsRefused() {
        const DemCells dem({{m_hills}});
        const QString folder = m_scratch / "resumed";
        PyramidSettings settings{.maxErrorM = 2.0};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, writePyramid(folder, dem, settings,
                                    Progress([](const QString&, double share) { return share < 0.6; })));
        QVERIFY(!QFile::exists(folder + "/layer.json") && QFile::resize(folder + "/0/0/0.terrain", 500));
        VERIFY_BETWEEN(writePyramid(folder, dem, settings).resumedTiles, 30, m_pyramid.tiles().size() - 10);
        QVERIFY(filesIn(folder) == filesIn(m_pyramid.folder));

        settings = {.zoomErrorsM = {{2, 7.0}}, .deepestZoom = 3};
        VERIFY_SAYS(failureOf([&] { writePyramid(folder, dem, settings); }), "--replace");
        QVERIFY(filesIn(folder) == filesIn(m_pyramid.folder));
        settings.replace = true;
        QCOMPARE(writePyramid(folder, dem, settings).zooms[1].boundM, 14.0);
        QVERIFY(!QFile::exists(folder + "/4") && QFile::remove(folder + "/fieldlight-job.json"));
        VERIFY_SAYS(failureOf([&] { writePyramid(folder, dem, settings); }), "did not write");
    }

    void aDemWithNoCrsIsRefusedUntilItIsGivenOne() {
        const QStringList command{
            "tiles",       m_scratch.writeRaster("bare.tif", cliffHills(), kHillsPlace, {}),
            "--max-error", "2",
            "-o",          m_scratch / "bare"};
        const Outcome refused = runFieldlight(command);
        QCOMPARE(refused.exitCode, 1);
        VERIFY_SAYS(refused.errors, "--crs");
        QVERIFY(!QFile::exists(m_scratch / "bare"));
        QCOMPARE(runFieldlight(command + QStringList{"--crs", "Iowa"}).exitCode, 2);
        QCOMPARE(runFieldlight(command + QStringList{"--crs", "EPSG:32615"}, {"DISPLAY="}).exitCode, 0);
        QCOMPARE(ReadPyramid{m_scratch / "bare"}.layer, m_pyramid.layer);
        QCOMPARE(runFieldlight(command + QStringList{"--centre", "10,50", "--replace"}).exitCode, 0);
        VERIFY_NEAR(ReadPyramid{m_scratch / "bare"}.layer["bounds"][3].toDouble(), 50.0 + 5.5 / 111.2, 1e-3);
    }

    void cesiumFindsTheIowaField() {
        NEEDS_DATA();
        if (!QFile::exists(sourceFile("tests/node/node_modules/cesium")))
            QSKIP("Cesium is not installed. Run scripts/install-node-packages.");
        const ReadPyramid pyramid = build("iowa", {.maxErrorM = 0.1}, dataFile("dem/iowa_field_1m.tif"));
        const Grid<float> truth = bandOf(dataFile("dem/iowa_field_1m.tif"));
        std::vector<glm::dvec2> cells;
        Random random(1);
        for (int i = 0; i < 300; ++i) {
            const glm::dvec2 anywhere{random.between(0, 721), random.between(0, 372)};
            cells.push_back(i >= 200 ? glm::dvec2(200 - i, 186)
                                     : (i % 2 == 0 ? glm::round(anywhere) : anywhere));
        }
        QJsonArray places;
        for (const glm::dvec2& cell : cells) {
            const glm::dvec2 place = lonLatOfCell({437303, 1, 0, 4641323, 0, -1}, cell, "EPSG:26915");
            places << QJsonArray{place.x, place.y};
        }
        const Outcome node =
            runProcess({"node", sourceFile("tests/node/sample-with-cesium.js"), pyramid.folder,
                        m_scratch.write("places.json", QJsonDocument(places).toJson())});
        QVERIFY2(node.exitCode == 0, qPrintable(node.errors.right(2000)));
        const QJsonObject found = QJsonDocument::fromJson(node.output.toUtf8()).object();
        QVERIFY(found["normals"].toBool() && found["missing"].toArray().isEmpty());
        const Geoid geoid;
        for (int i = 0; i < 200; ++i)
            VERIFY_NEAR(found["heights"][i].toDouble() -
                            geoid.heightAt({places.at(i)[0].toDouble(), places.at(i)[1].toDouble()}),
                        truth.interpolated(cells[i]), 0.104);
        for (int i = 201; i < 300; ++i)  // West from the field's edge, a metre at a time
            VERIFY_NEAR(found["heights"][i].toDouble(), found["heights"][i - 1].toDouble(), 0.2);
    }
};

FIELDLIGHT_SUITE(TilesTest)

}  // namespace fieldlight::test

#include "tiles_test.moc"
