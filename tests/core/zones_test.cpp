#include "core/base/gdal_file.h"
#include "core/field/zone_raster.h"
#include "core/input/leaves/sample.h"
#include "core/scene/drivers.h"
#include "core/scene/treatments.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <gdal_utils.h>
#include <set>

namespace fieldlight::test {
namespace {

constexpr std::array<double, 6> kUtmGrid{499900, 2, 0, 4600100, 0, -2};

/// 200 m square about the rectangles' origin, rising 10 m from west to east.
Scene onSlope(const Scratch& scratch) {
    Scene scene = sceneWith("stage V2");
    scene.terrain.file = scratch.writeRaster(
        "dem.tif", Grid<float>::generate(100, 100, [](int x, int) { return 0.1F * static_cast<float>(x); }),
        kUtmGrid, "EPSG:32615");
    return scene;
}

const QByteArray kTwoZones = rectanglesJson(
    {{{-60, 0, 50, 40}, R"("name":"NW","Rate":100)"}, {{10, -40, 50, 40}, R"("name":"SE","Rate":150)"}});
constexpr glm::vec2 kNorthWest{-35, -20};
constexpr glm::vec2 kSouthEast{35, 20};

Treatment leavesAt(const Scene& scene, const glm::vec2& place) {
    const FieldMap& field = *requestFor(scene).world->field;
    const glm::ivec2 cell = glm::round(field.placement.toGrid(place));
    return leavesOfClasses(scene, field)[field.classAt(cell.x, cell.y)];
}

QString converted(const QString& from, const QString& to, const char* options) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr source(GDALDataset::Open(qUtf8Printable(from), GDAL_OF_VECTOR));
    GDALDatasetH handle = source.get();
    GDALVectorTranslateOptions* how =
        GDALVectorTranslateOptionsNew(CPLStringList(CSLTokenizeString(options)).List(), nullptr);
    GDALClose(GDALVectorTranslate(qUtf8Printable(to), nullptr, 1, &handle, how, nullptr));
    GDALVectorTranslateOptionsFree(how);
    return to;
}

}  // namespace

class ZonesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormatAndCrsLandsInOnePlace() {
        const Scratch scratch;
        Scene scene = onSlope(scratch);
        const QString source = scratch.write("zones.geojson", kTwoZones);
        for (const auto& [name, options] : {std::pair("a.geojson", "-t_srs EPSG:4326"),
                                            {"b.shp", "-t_srs EPSG:3857"},
                                            {"c.shp.zip", "-t_srs EPSG:26975"},
                                            {"d.gpkg", "-t_srs EPSG:5070"},
                                            {"e.kml", "-f LIBKML"}}) {
            scene.layout.zonesFile = converted(source, scratch / name, options);
            const Zone zone = requestFor(scene).world->field->zones.at(0);
            QCOMPARE(zone.name, "NW");
            VERIFY_BETWEEN(QLineF(boundsOf({zone}).center(), toQPoint(kNorthWest)).length(), 0.0, 0.1);
            QCOMPARE(leavesAt(scene, kNorthWest).reading.value().value, 100.0);
            QCOMPARE(leavesAt(scene, kSouthEast).reading.value().value, 150.0);
        }
    }

    void zonesLandOnADemThatIsTurnedOrUpsideDown() {
        const Scratch scratch;
        for (const std::array<double, 6>& grid :
             {std::array<double, 6>{499900, 2, 0, 4599900, 0, 2}, {499860, 1.6, 1.2, 4600020, 1.2, -1.6}}) {
            Scene scene = sceneWith("stage V2");
            scene.terrain.file = scratch.writeRaster(QString("dem%1.tif").arg(grid[1]),
                                                     Grid<float>(100, 100, 1.0F), grid, "EPSG:32615");
            scene.layout.zonesFile = scratch.write("zones.geojson", kTwoZones);
            VERIFY_BETWEEN(
                QLineF(boundsOf({requestFor(scene).world->field->zones.at(0)}).center(), toQPoint(kNorthWest))
                    .length(),
                0.0, 0.1);
        }
    }

    void aBoundaryAloneGivesALevelFieldOfItsSize() {
        const Scratch scratch;
        Scene scene = sceneWith("stage V2");
        scene.layout.boundaryFile =
            scratch.write("boundary.geojson", rectanglesJson({{{0, 0, 120, 50}, ""}}));
        const std::shared_ptr<const World> world = requestFor(scene).world;
        VERIFY_NEAR(world->crop->areaM2(), 6000.0, 60.0);
        QCOMPARE(world->terrain().facts().highestM, world->terrain().facts().lowestM);
        Box feet;
        world->forEachPlant({-80, -80}, {80, 80}, [&](const PlantInstance& plant) { feet.add(plant.foot); });
        VERIFY_BETWEEN(feet.size().x, 119.0, 120.4);
        VERIFY_BETWEEN(feet.size().z, 48.4, 50.4);
    }

    void shapesThatMissSayByHowFar() {
        const Scratch scratch;
        Scene scene = onSlope(scratch);
        const auto failure = [&](const QRectF& where) {
            scene.layout.zonesFile = scratch.write("zones.geojson", rectanglesJson({{where, ""}}));
            return failureOf([&] { static_cast<void>(buildWorld(scene)); });
        };
        VERIFY_SAYS(failure({400, 0, 50, 50}), "by 301 m, to the east");
        VERIFY_SAYS(failure({0, -150000, 50, 50}), "by 150 km, to the south");
        scene.layout.zonesFile = scratch.write(
            "some.geojson", rectanglesJson({{{0, 0, 20, 20}, ""}, {{0, 150, 20, 20}, R"("name":"far")"}}));
        VERIFY_SAYS(buildWorld(scene)->warnings().join(' '), "up to 51 m, and are left out: far");
    }

    void treatmentsAndCurvesSetTheLeaves() {
        const Scratch scratch;
        Scene scene = onSlope(scratch);
        scene.layout.zonesFile = scratch.write("zones.geojson", kTwoZones);
        addTreatment(scene, {"Pale", {.chlorophyll = 12}});
        scene.layout.treatmentOfZone["SE"] = "Pale";
        renameTreatment(scene, 1, "Yellow");
        scene.layout.drivers = {
            {{.source = {.field = "rate"}, .parameter = "potassium", .curve = {{0, 1.0}, {200, 0.0}}}}};
        QCOMPARE(leavesAt(scene, kSouthEast).tissue.chlorophyll, 12.0);
        QCOMPARE(leavesAt(scene, kNorthWest).tissue.chlorophyll, 45.0);
        QCOMPARE(leavesAt(scene, kSouthEast).deficiencies[Symptom::potassium], 0.25);
        QCOMPARE(leavesAt(scene, {0, 80}).deficiencies[Symptom::potassium], 0.0);
    }

    void rastersPointsAndTerrainDriveAParameter() {
        const Scratch scratch;
        Scene scene = onSlope(scratch);
        const Curve tenfold{{0, 0}, {10, 100}};
        for (const DriverSource& source :
             {DriverSource{DriverSource::Kind::Elevation},
              {.kind = DriverSource::Kind::File, .field = {}, .file = scene.terrain.file}}) {
            scene.layout.drivers = {{{.source = source, .parameter = "cab", .curve = tenfold}}};
            VERIFY_NEAR(leavesAt(scene, {50, 0}).tissue.chlorophyll, 74.5, 2.5);
        }
        scene.layout.drivers = {
            {{.source = {DriverSource::Kind::Slope}, .parameter = "cab", .curve = tenfold}}};
        VERIFY_NEAR(leavesAt(scene, {50, 0}).tissue.chlorophyll, 28.6, 1.0);

        const QString points = scratch.write("spad.csv", "Readings\nLongitude;Latitude;SPAD;Height\n-93,0006;"
                                                         "41,55166;30;1\n-92,9994;41,55166;55;2\n0;0;99;3\n");
        scene.layout.drivers = {{{{.kind = DriverSource::Kind::File, .field = {}, .file = points}, "cab"}}};
        VERIFY_NEAR(leavesAt(scene, {-50, 0}).tissue.chlorophyll, chlorophyllFromSpad(30), 1.5);
        VERIFY_NEAR(leavesAt(scene, {50, 0}).tissue.chlorophyll, chlorophyllFromSpad(55), 1.5);
        VERIFY_SAYS(requestFor(scene).world->warnings().join(' '), "spad.csv:5");
    }

    void eachBlockHasEveryTreatmentOnceOnWholeRows() {
        Scene scene = sceneWith("stage V2 trial blocks replicates 6 plot-rows 4 row-direction 0");
        for (const char* name : {"B", "C", "D"})
            addTreatment(scene, {name});
        const FieldMap field = *requestFor(scene).world->field;
        QCOMPARE(field.zones.size(), 24);
        std::set<std::vector<int>> orders;
        for (auto block = field.treatmentOfZone.begin(); block != field.treatmentOfZone.end(); block += 4) {
            QVERIFY(std::is_permutation(block, block + 4, std::array{0, 1, 2, 3}.begin()));
            orders.emplace(block, block + 4);
        }
        QVERIFY(orders.size() > 3);
        for (const Zone& plot : field.zones) {
            VERIFY_NEAR(boundsOf({plot}).width(), 4 * 0.76, 1e-3);
            VERIFY_NEAR(std::remainder(boundsOf({plot}).left(), 0.76), 0.0, 1e-3);
        }
    }
};

FIELDLIGHT_SUITE(ZonesTest)

}  // namespace fieldlight::test

#include "zones_test.moc"
