#include "core/base/blur.h"
#include "core/base/noise.h"
#include "core/base/statistics.h"
#include "core/field/canopy_rules.h"
#include "core/field/zone_raster.h"
#include "core/figure/contours.h"
#include "core/figure/map_legend.h"
#include "core/scene/scene_file.h"
#include "core/terrain/open_water.h"
#include "core/world/field_notes.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QStandardPaths>

namespace fieldlight::test {
namespace {

using Landform = std::function<float(glm::vec2)>;

/// 400 m square, with the origin in its middle.
Grid<float> heightsOfLandform(const Landform& heightAt) {
    return Grid<float>::generate(
        200, 200, [&](int x, int y) { return 100.0F + heightAt(2.0F * glm::vec2(x, y) - 199.0F); });
}

Terrain terrainOfLandform(const Landform& heightAt) {
    Dem dem{.elevationsM = heightsOfLandform(heightAt), .cellM = glm::dvec2(2.0), .facts = {}};
    dem.facts.lowestM = dem.facts.highestM = 100.0;
    return Terrain(dem);
}

double waterAreaOf(const Landform& heightAt) {
    return 4.0 *
           static_cast<double>(std::ranges::count(findOpenWater(terrainOfLandform(heightAt)).cells(), 255));
}

float lakeAt(glm::vec2 place) {
    return std::max(0.0F, 0.05F * (glm::length(place) - 60.0F));
}

Scene sceneOnLandform(const Scratch& folder, const Landform& heightAt, const QString& settings = "seed 1") {
    Scene scene = sceneWith(settings);
    scene.terrain.file = folder.writeRaster("land.tif", heightsOfLandform(heightAt),
                                            {500000.0, 2.0, 0.0, 4600000.0, 0.0, -2.0}, "EPSG:32615");
    return scene;
}

}  // namespace

class LandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void wetnessOnAPlaneGrowsWithTheWayDown() {
        for (const glm::vec2 cellM : {glm::vec2(2.0F), glm::vec2(0.5F)}) {
            const Grid<float> index = wetnessIndex(
                Grid<float>::generate(201, 60,
                                      [&](int, int y) { return -0.04F * cellM.y * static_cast<float>(y); }),
                cellM);
            for (const int row : {5, 20, 50})
                VERIFY_NEAR(index(100, row), std::log((row + 1.0) * cellM.y / 0.04), 0.01);
        }
    }

    void wetnessOnAConeIsThatOfHalfTheRadius() {
        const Grid<float> index = wetnessIndex(
            heightsOfLandform([](glm::vec2 place) { return -0.1F * glm::length(place); }), glm::vec2(2.0F));
        for (int step = 0; step < 48; ++step) {
            const glm::ivec2 cell =
                glm::vec2(100.0F) + static_cast<float>(30 + step) * onMap(compassDirection(37.0 * step));
            VERIFY_NEAR(index(cell.x, cell.y),
                        std::log(glm::length(2.0F * glm::vec2(cell) - 199.0F) / 2.0 / 0.1), 0.3);
        }
    }

    void waterFlowsOnThroughAHollowAndRoundAHole() {
        const auto valley = [](glm::vec2 place) {
            return 0.02F * place.y + 0.05F * std::abs(place.x - 1.0F);
        };
        const Grid<float> open = wetnessIndex(heightsOfLandform(valley), glm::vec2(2.0F));
        Grid<float> pitted = heightsOfLandform(
            [&](glm::vec2 place) { return valley(place) - (glm::length(place) < 20.0F ? 3.0F : 0.0F); });
        pitted(20, 20) = NAN;
        const Grid<float> index = wetnessIndex(pitted, glm::vec2(2.0F));
        VERIFY_NEAR(index(100, 30), open(100, 30), 0.1);
        QVERIFY(index(103, 100) > open(103, 100) + 1.0F);
        QCOMPARE(std::ranges::count_if(index.cells(), [](float each) { return !std::isfinite(each); }), 1);
    }

    void wetnessAgreesWithSaga() {
        NEEDS_DATA();
        if (QStandardPaths::findExecutable("saga_cmd").isEmpty())
            QSKIP("SAGA GIS is not here. scripts/check-wetness installs it.");
        const Scratch folder;
        const QString dem = dataFile("dem/iowa_field_1m.tif");
        QVERIFY(QFile::copy(dem, folder / "dem.tif"));
        for (const QString step :
             {"ta_preprocessor 5 -ELEV dem.tif -FILLED filled.sgrd -MINSLOPE 0.01",
              "ta_hydrology 0 -ELEVATION filled.sgrd -FLOW area.sgrd -METHOD 4 -CONVERGENCE 1.1 -LINEAR_DO 0",
              "ta_morphometry 0 -ELEVATION filled.sgrd -SLOPE slope.sgrd",
              "ta_hydrology 20 -SLOPE slope.sgrd -AREA area.sgrd -CONV 1 -TWI wetness.sgrd"})
            QCOMPARE(runProcess(QStringList("saga_cmd") + step.split(' '), {}, folder / "").exitCode, 0);
        const Grid<float> theirs = bandOf(folder / "wetness.sdat");
        const Grid<float> ours = wetnessIndex(bandOf(dem), glm::vec2(1.0F));
        std::vector<double> errors;
        std::ranges::transform(ours.cells(), theirs.cells(), std::back_inserter(errors),
                               [](float a, float b) { return std::abs(a - b); });
        qInfo("From SAGA: median %.3f, nine cells in ten %.3f, mean %.3f", quantile(errors, 0.5),
              quantile(errors, 0.9), mean(errors));
        VERIFY_BETWEEN(quantile(errors, 0.9), 0.0, 0.3);
    }

    void wetnessCanBeCancelled() {
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, static_cast<void>(
                           wetnessIndex(heightsOfLandform(lakeAt), glm::vec2(2.0F),
                                        Progress([](const QString&, double share) { return share < 0.5; }))));
    }

    void aLakeIsFound() {
        VERIFY_NEAR(waterAreaOf(lakeAt), kPi * 60.0 * 60.0, 200.0);
        VERIFY_NEAR(waterAreaOf([](glm::vec2 place) { return lakeAt(place - 200.0F); }),
                    0.25 * kPi * 60.0 * 60.0, 200.0);
        VERIFY_NEAR(waterAreaOf([](glm::vec2 place) {
                        return lakeAt(place) + 0.004F * gradientNoise(place / 3.0F, 1);
                    }),
                    kPi * 60.0 * 60.0, 300.0);
    }

    void levelLandIsNoLake() {
        const auto fromSquare = [](glm::vec2 place) {
            return std::max(std::abs(place.x), std::abs(place.y)) - 120.0F;
        };
        const std::vector<std::pair<const char*, Landform>> forms{
            {"flat", [](glm::vec2) { return 0.0F; }},
            {"graded", [](glm::vec2 place) { return 0.0005F * place.x; }},
            {"basins with bunds",
             [](glm::vec2 place) {
                 return std::fmod(place.x + 200.0F, 80.0F) < 4.0F || std::fmod(place.y + 200.0F, 80.0F) < 4.0F
                            ? 0.5F
                            : 0.0F;
             }},
            {"sunk below its roads", [&](glm::vec2 place) { return fromSquare(place) > 0.0F ? 0.8F : 0.0F; }},
            {"cut into a slope",
             [&](glm::vec2 place) { return fromSquare(place) > 0.0F ? 0.03F * place.x : 0.0F; }},
            {"a plain with a hill",
             [](glm::vec2 place) { return std::max(0.0F, 10.0F - 0.2F * glm::length(place)); }},
            {"a plain under a slope", [](glm::vec2 place) { return std::max(0.0F, 0.1F * place.x); }},
            {"a smooth bowl", [](glm::vec2 place) { return 1e-4F * glm::dot(place, place); }},
            {"a hollow in whole metres",
             [](glm::vec2 place) { return std::round(2e-4F * glm::dot(place, place)); }}};
        for (const auto& [name, form] : forms)
            QVERIFY2(waterAreaOf(form) == 0.0, name);
    }

    void waterIsLeftUnsownUnlessOverruled() {
        const Scratch folder;
        Scene scene = sceneOnLandform(folder, lakeAt);
        const auto world = buildWorld(scene);
        QVERIFY(world->crop->distanceM({55.0F, 0.0F}) > 0.0F && world->crop->distanceM({75.0F, 0.0F}) < 0.0F);
        VERIFY_SAYS(fieldNotes(scene, *world).join(' '), "--no-lakes");
        scene.terrain.findsWater = false;
        VERIFY_NEAR(buildWorld(scene)->crop->areaM2(), world->crop->areaM2() + world->crop->leftOut().waterM2,
                    1.0);
        VERIFY_NEAR(buildWorld(sceneOnLandform(folder, lakeAt, "field-size 30"))->crop->areaM2(), 900.0,
                    150.0);
        const auto flat = buildWorld(sceneOnLandform(folder, [](glm::vec2) { return 0.0F; }));
        VERIFY_NEAR(flat->crop->areaM2() / (flat->crop->sizeM().x * flat->crop->sizeM().y), 1.0, 0.005);
    }

    void thePotholesLakesAreUnsown() {
        NEEDS_DATA();
        Scene scene;
        scene.terrain.file = dataFile("dem/nd_potholes_lidar_2m.tif");
        const auto world = buildWorld(scene);
        const Grid<float>& heights = world->terrain().heights();
        glm::dvec2 sown(0.0);
        for (int i = 0; i < heights.columns() * heights.rows(); ++i) {
            const glm::ivec2 at(i % heights.columns(), i / heights.columns());
            if (world->terrain().measured()(at.x, at.y) != 0 &&
                heights(at.x, at.y) == heights(at.x + 1, at.y + 1) &&
                heights(at.x, at.y) == heights(at.x - 1, at.y - 1))
                sown += glm::dvec2(world->crop->distanceM(world->terrain().toWorld(at)) < 0.0F, 1.0);
        }
        VERIFY_BETWEEN(sown.y, 80000, 100000);
        VERIFY_BETWEEN(sown.x / sown.y, 0.0, 0.01);
        for (const char* name : {"dem/iowa_field_1m.tif", "dem/iowa_int16_scaled.tif", "dem/iowa_5m.xyz",
                                 "farm/cook_dem_from_points_5m.tif"})
            QVERIFY2(findOpenWater(Terrain(readDem(dataFile(name)))).empty(), name);
    }

    void theCropFillsTheOverheadViewAtAnySize() {
        const Scratch folder;
        Scene scene = sceneWith("view overhead stage V4");
        scene.terrain.file =
            folder.writeRaster("wide.tif", heightsOfLandform([](glm::vec2 place) { return 0.1F * place.x; }),
                               {500000.0, 20.0, 0.0, 4600000.0, 0.0, -20.0}, "EPSG:32615");
        std::shared_ptr<const World> world;
        for (const double sideM : {20.0, 150.0, 2000.0}) {
            scene.limits.largestSideM = sideM;
            world = buildWorld(scene, world.get());
            const Camera camera = Camera::from(poseOf(scene, *world, 16.0F / 9.0F), {1600, 900});
            VERIFY_BETWEEN(world->crop->areaM2() / (4.0 * square(camera.halfHeightM) * camera.aspect()), 0.35,
                           0.55);
            // The ground rises to the east, so it faces a camera that looks that way.
            QVERIFY(namedView(View::Field, *world, 1.5F).forward().x > 0.3F);
        }
    }

    void anUnevenStandKeepsItsMeans() {
        const auto world = buildWorld(sceneWith("stage V2 missing 8 field-size 300"));
        double plants = 0.0;
        world->forEachPlant(glm::vec2(-200.0F), glm::vec2(200.0F),
                            [&](const PlantInstance&) { plants += 1.0; });
        VERIFY_NEAR(plants / world->crop->areaM2(), 8.0 * 0.92, 0.02);
        VERIFY_BETWEEN(world->standing->areaM2() / world->crop->areaM2(), 0.97, 0.998);

        const auto other = buildWorld(sceneWith("stage V2 field-size 300 seed 2"), world.get());
        glm::dvec3 sums(0.0);
        for (int i = 0; i < 400 * 400; ++i) {
            const glm::vec2 place = (glm::vec2(i % 400, i / 400) + 0.5F) * 0.75F - 150.0F;
            const double vigour = rules::kVigourReach * (*world->vigour).at(place);
            sums += glm::dvec3(vigour, square(vigour),
                               vigour * rules::kVigourReach * (*other->vigour).at(place)) /
                    160000.0;
        }
        VERIFY_NEAR(sums.x, 0.0, 0.003);
        VERIFY_BETWEEN(std::sqrt(sums.y), 0.05, 0.12);
        QVERIFY(sums.z < 0.6 * sums.y);

        const auto even = buildWorld(sceneWith("stage V2 field-size 300 variation off"), other.get());
        QVERIFY(!even->vigour && even->standing == even->crop);
    }

    void eachPlotOfATrialKeepsItsMean() {
        const auto world = buildWorld(loadScene(sourceFile("samples/nitrogen-strip-trial.fieldlight")).scene);
        QVERIFY(world->standing == world->crop);
        const GridPlacement grid = GridPlacement::covering(onMap(world->crop->bounds().low),
                                                           onMap(world->crop->bounds().high), 0.25F, 900);
        const Grid<int> zoneAt = rasteriseZones(world->field->zones, grid);
        std::map<int, std::vector<double>> values;
        for (int i = 0; i < grid.size.x * grid.size.y; ++i)
            values[zoneAt.cells()[static_cast<std::size_t>(i)]].push_back(
                (*world->vigour).at(grid.centreOf(i % grid.size.x, i / grid.size.x)));
        for (int zone = 0; zone < 12; ++zone)
            VERIFY_NEAR(rules::kVigourReach * mean(values.at(zone)), 0.0, 0.006);
    }

    void contoursLieAtTheirHeights() {
        const Terrain cone = terrainOfLandform([](glm::vec2 place) { return -0.1F * glm::length(place); });
        const std::vector<ContourLine> lines = traceContours(cone, {-100.0, -100.0, 200.0, 200.0}, 2.0);
        QVERIFY(lines.size() >= 5);
        for (const ContourLine& line : lines) {
            for (const QPointF& place : line.places)
                VERIFY_NEAR(std::hypot(place.x(), place.y()), 10.0 * (100.0 - line.elevationM), 0.6);
        }
    }

    void aZonesAreaLeavesOutItsHoles() {
        QCOMPARE(areaOf({.name = {},
                         .rings = {QRectF(0, 0, 10, 10), QRectF(2, 2, 6, 6), QRectF(4, 4, 1, 1),
                                   QRectF(20, 0, 3, 2)}}),
                 71.0);
    }

    void aBlurKeepsTheMeanAndLeavesOutGaps() {
        Grid<float> spike(61, 61);
        spike(30, 30) = 1.0F;
        const Grid<float> spread = blurred(spike, glm::vec2(4.5F));
        VERIFY_NEAR(std::accumulate(spread.cells().begin(), spread.cells().end(), 0.0), 1.0, 1e-4);
        VERIFY_NEAR(spread(30, 30), 1.0 / (2.0 * kPi * 20.0), 0.001);
        Grid<float> holed(9, 9, 5.0F);
        holed(4, 4) = NAN;
        VERIFY_NEAR(blurred(holed, glm::vec2(3.0F))(3, 4), 5.0, 1e-5);
    }
};

FIELDLIGHT_SUITE(LandTest)

}  // namespace fieldlight::test

#include "land_test.moc"
