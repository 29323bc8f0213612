#include "core/input/file_kind.h"
#include "core/jobs/exports.h"
#include "core/jobs/tiling.h"
#include "core/scene/zone_treatments.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/printed.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// Round `writeSmallDem`, in metres east and north of its south-west corner.
QByteArray landFeature(const QByteArray& properties, const QByteArray& type, const QList<QPointF>& points) {
    QByteArrayList places;
    for (const QPointF& point : points)
        places << QString("[%1,%2]")
                      .arg(500000.0 + point.x(), 0, 'f')
                      .arg(4600000.0 + point.y(), 0, 'f')
                      .toUtf8();
    const int depth = type == "Point" ? 0 : (type == "Polygon" ? 2 : 1);
    return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'" + type +
           "','coordinates':" + QByteArray(depth, '[') + places.join(',') + QByteArray(depth, ']') + "}}";
}

QString writeLand(const Scratch& folder, const QByteArrayList& features) {
    QByteArray json =
        "{'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'EPSG:32615'}},'features':[" +
        features.join(',') + "]}";
    return folder.write("land.geojson", json.replace('\'', '"'));
}

Scene sceneWithLand(const Scratch& folder, const QString& settings) {
    Scene scene = sceneWith("stage V6 relief 0 sun-azimuth 90 sun-elevation 45 " + settings);
    scene.terrain.file = writeSmallDem(folder, "dem.tif", 0.0F);
    scene.cover.featuresFile = writeLand(
        folder,
        {landFeature("'highway':'secondary','name':'Forest Road'", "LineString", {{-60, -12}, {100, -12}}),
         landFeature("'Type':'Barn','height':'20 m'", "Polygon",
                     {{52, 14}, {62, 14}, {62, 34}, {52, 34}, {52, 14}}),
         landFeature("'natural':'tree'", "Point", {{-14, 24}}),
         landFeature("'landuse':'meadow'", "Polygon", {{0, 0}, {9, 0}, {9, 9}, {0, 0}})});
    return scene;
}

}  // namespace

class SceneryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanupTestCase() { releaseRenderer(); }

    void featuresAreDrawnWhereTheFileHasThem_data() {
        QTest::addColumn<QString>("engine");
        for (const char* engine : {"realtime", "trace"})
            QTest::newRow(engine) << engine;
    }

    void featuresAreDrawnWhereTheFileHasThem() {
        QFETCH(const QString, engine);
        const Scratch folder;
        Scene scene = sceneWithLand(folder, "view overhead scenery off samples 4 engine " + engine);
        QCOMPARE(identify(scene.cover.featuresFile).value_or(FileIdentity()).uses, QList{Use::Features});
        // Two pixels to the metre, about the DEM's middle.
        scene.camera =
            CameraPose{.pitchDeg = -90.0F, .distanceM = 50.0F, .fieldOfViewDeg = 90.0F, .orthographic = true};
        const std::shared_ptr<const World> world = buildWorld(scene);
        VERIFY_SAYS(world->warnings().join(' '), "1 features are no road");
        const QImage with = renderView(renderer(), scene, {world}, {200, 200});
        scene.cover.featuresFile.clear();
        const QImage without = renderView(renderer(), scene, {world}, {200, 200});
        const auto at = [](const QImage& picture, int east, int north) {
            return meanPixel(picture.copy(50 + 2 * east, 146 - 2 * north, 4, 4));
        };
        VERIFY_BETWEEN(at(with, 20, -12).b / at(with, 20, -12).g, 0.9, 1.2);
        QVERIFY(at(without, 20, -12).b < 0.8 * at(without, 20, -12).g);
        QVERIFY(at(with, 55, 24).b > 0.9 * at(with, 55, 24).g);
        QVERIFY2(at(with, 41, 24).g < 0.75 * at(without, 41, 24).g, "The barn shades the crop");
        QVERIFY2(at(with, -22, 24).g < 0.75 * at(without, -22, 24).g, "The tree shades the grass");
        VERIFY_NEAR(at(with, 20, 62).g, at(without, 20, 62).g, 4.0);
    }

    void aBarnHidesTheFarCropBehindIt() {
        Scene scene = sceneWith("view roadside quality fast sun-azimuth 90 stage VT");
        const Scratch folder;
        const Scene land = sceneWithLand(folder, {});
        std::tie(scene.terrain, scene.cover) = std::tie(land.terrain, land.cover);
        scene.camera = CameraPose::lookingAt({110.0F, 1.6F, 0.0F}, {20.0F, 1.6F, 0.0F});
        const glm::dvec3 wall = meanPixel(renderPicture(renderer(), requestFor(scene)).copy(110, 66, 20, 2));
        QVERIFY2(wall.r > 0.95 * wall.g, "The wall is not green");
    }

    void noMeasurementSeesTheLand() {
        const Scratch folder;
        Scene with = sceneWithLand(folder, "view roadside samples 2");
        with.layout.drawnBoundary = QRectF(-15.0, -15.0, 30.0, 30.0);
        Scene without = sceneWith("scenery off", with);
        without.cover.featuresFile.clear();
        const auto measured = [&](const Scene& scene) {
            const FrameRequest request = requestFor(scene, {64, 36});
            std::vector<Grid<glm::vec4>> layers{drawLayer(renderer(), request, Quantity::Radiance),
                                                drawLayer(renderer(), request, Quantity::Identity)};
            const NamedBands bands = exportBands(folder / "a.tif", scene, {request.world}, {32, 18},
                                                 BandLayer::Bands, {670.0, 800.0});
            return std::tuple(layers[0].cells(), layers[1].cells(), bands.values[1].cells());
        };
        const auto [radiance, identity, band] = measured(with);
        const auto [plainRadiance, plainIdentity, plainBand] = measured(without);
        QVERIFY(radiance == plainRadiance);
        QVERIFY(identity == plainIdentity);
        QVERIFY(std::ranges::equal(band, plainBand, [](float first, float second) {
            return first == second || std::isnan(first + second);
        }));
        QVERIFY(difference(renderPicture(renderer(), requestFor(with)),
                           renderPicture(renderer(), requestFor(without))) > 3.0);
    }

    void onlyASampleHasFeaturesOfItsOwn() {
        const Scratch folder;
        Scene scene = sceneWith("stage V3 view field");
        const std::shared_ptr<const World> sample = buildWorld(scene);
        QVERIFY(sample->landmarksIn(scene)->trees.size() > 100);
        QCOMPARE(sample->landmarksIn(sceneWith("scenery off", scene)), nullptr);
        scene.terrain.file = writeSmallDem(folder, "dem.tif");
        QCOMPARE(buildWorld(scene, sample.get())->landmarks, nullptr);
    }

    void anOpenStreetMapExtractIsRead() {
        const Scratch folder;
        const LandFeatures file = LandFeatures::read(
            folder.write("a.osm", "<?xml version='1.0'?><osm version='0.6'>"
                                  "<node id='1' lon='-93.0' lat='41.5'/><node id='2' lon='-93.001' "
                                  "lat='41.5'/><node id='3' lon='-93.001' lat='41.501'/>"
                                  "<node id='4' lon='-93.002' lat='41.5'><tag k='natural' v='tree'/><tag "
                                  "k='height' v='30 ft'/></node>"
                                  "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' "
                                  "v='unclassified'/><tag k='surface' v='gravel'/></way>"
                                  "<way id='2'><nd ref='2'/><nd ref='3'/><tag k='barrier' v='hedge'/></way>"
                                  "<way id='3'><nd ref='1'/><nd ref='3'/><tag k='highway' v='footway'/></way>"
                                  "<way id='4'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/><tag "
                                  "k='building' v='yes'/></way></osm>"));
        using enum LandFeature::Kind;
        std::vector<LandFeature::Kind> kinds(file.features.size());
        std::ranges::transform(file.features, kinds.begin(), &LandFeature::kind);
        QCOMPARE(kinds, (std::vector{Tree, Track, TreeRow, Building}));
        VERIFY_NEAR(file.features[0].sizeM, 9.144, 0.001);
        QCOMPARE(file.others, 1);

        const QJsonObject info = runFieldlight({"info", folder / "a.osm", "--json"}).json();
        QCOMPARE((QJsonArray{info["roads"], info["trees"], info["buildings"], info["others"]}),
                 (QJsonArray{1, 2, 1, 1}));
        QCOMPARE(info["warnings"], QJsonValue(QJsonArray()));
    }

    void aFieldCalledWoodsIsStillAFieldAndAForestIsRefused() {
        const Scratch folder;
        Scene scene = sceneWith("stage V3");
        scene.terrain.file = writeSmallDem(folder, "dem.tif");
        scene.cover.featuresFile = writeLand(
            folder,
            {landFeature("'type':'woods'", "Polygon",
                         {{-1400, -1400}, {1400, -1400}, {1400, 1400}, {-1400, 1400}, {-1400, -1400}})});
        QCOMPARE(identify(scene.cover.featuresFile).value_or(FileIdentity()).uses.value(0), Use::Boundary);
        VERIFY_SAYS(failureOf([&] { std::ignore = buildWorld(scene); }), "Cut the file");
    }

    void aMapsFillsDifferInGreyAndItsPageHoldsTheViews() {
        const Scratch folder;
        Scene scene =
            sceneWith("stage V6 units us yield-goal 200bu/ac grain-price 4.5/bu n-price 0.6/lb map-dpi 40");
        scene.terrain.file = writeSmallDem(folder, "dem.tif");
        scene.layout.drawnZones = {{"West", {QRectF(-30.0, -30.0, 30.0, 60.0)}},
                                   {"East", {QRectF(0.0, -30.0, 30.0, 60.0)}}};
        assignToZone(scene, "West", "200", Units::Us);
        assignToZone(scene, "East", "120", Units::Us);
        const QImage page = exportMap(renderer(), folder / "map.pdf", scene, {}).pages.picture(25.4);
        QVERIFY(qGray(page.pixel(125, 60)) - qGray(page.pixel(175, 60)) > 100);
        for (const char* part : {"120 lb N/ac", "Only on the lower leaves", "191 (187 to 193)",
                                 "illustrative", "not a recommendation"})
            VERIFY_SAYS(Printed(folder / "map.pdf").text(), part);
        QVERIFY(!Printed(folder / "map.pdf").text().contains("Relief"));

        exportMap(renderer(), folder / "views.pdf", sceneWith("map-views on", scene), {});
        const Printed views(folder / "views.pdf");
        QCOMPARE(views.sizeMm(), QSize(210, 297));
        QCOMPARE(views.pictures, 4);
        QCOMPARE(views.text().count("120 lb N/ac"),
                 4);  // On the map, the roadside and its plate, and in the table
        QCOMPARE(views.faults(5.0), QString());
    }
};

FIELDLIGHT_SUITE(SceneryTest)

}  // namespace fieldlight::test

#include "scenery_test.moc"
