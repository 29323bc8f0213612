#include "core/base/lon_lat.h"
#include "core/field/field_map.h"
#include "core/optics/meters.h"
#include "core/scene/drivers.h"
#include "core/terrain/warp.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

/// Rasters and points that drive the leaves, on a field 48 m wide whose values rise to the east.
class MapFilesTest : public QObject {
    Q_OBJECT

    struct Driven {
        glm::dvec2 source;       ///< 12 m west of the centre, and 12 m east
        glm::dvec2 chlorophyll;  ///< There, with no curve given
        QString said;
    };

    [[nodiscard]] Driven drive(const QString& file, const QString& field = {}) const {
        const DriverSource source{.kind = DriverSource::Kind::File, .field = field, .file = file};
        FieldMap map;
        map.channels = {readChannel(source, {}, *m_terrain, nullptr,
                                    GridPlacement::covering(glm::vec2(-23.0F), glm::vec2(23.0F), 0.5F, 256),
                                    map.warnings)};
        Scene scene;
        scene.layout.drivers = {{source, "cab"}};
        const Curve curve = driversInUse(scene, map).at(0).first.curve;
        const glm::dvec2 values(map.channels[0].at({-12.0F, 0.0F}, -1),
                                map.channels[0].at({12.0F, 0.0F}, -1));
        return {values, {valueOn(curve, values.x), valueOn(curve, values.y)}, map.warnings.join('\n')};
    }

    /// `row` takes a longitude, a latitude, the share of the way east, and a count.
    [[nodiscard]] QString points(const QString& header,
                                 const std::function<QString(double, double, double, int)>& row) const {
        std::vector<glm::dvec2> places;
        places.reserve(169);
        for (int i = 0; i < 169; ++i)
            places.emplace_back(500000 + 4 * (i % 13), 4600000 - 4 * (i / 13));
        reproject(places, "EPSG:32615", kLonLat);
        QString text = header + '\n';
        for (int i = 0; i < 169; ++i)
            text += row(places[static_cast<std::size_t>(i)].x, places[static_cast<std::size_t>(i)].y,
                        (i % 13) / 12.0, i) +
                    '\n';
        return m_scratch.write("points.csv", text.toUtf8());
    }

    [[nodiscard]] QString readings(const QString& header,
                                   const std::function<QString(double, int)>& cell) const {
        return points("lon,lat," + header, [&](double lon, double lat, double east, int i) {
            return QString::asprintf("%.8f,%.8f,", lon, lat) + cell(east, i);
        });
    }

    Scratch m_scratch;
    std::optional<Terrain> m_terrain;

private Q_SLOTS:
    void initTestCase() {
        m_terrain.emplace(readDem(writeBands(m_scratch / "dem.tif", {{eastwardRamp(300.0F, 301.0F)}})));
    }

    void unitsInAHeaderOrABandAreConverted() {
        for (const auto& [header, perUnit] :
             {std::pair("Cab (mg/m2)", 0.1), {"chl_umol_m2", 0.09}, {"Chl", 1.0}, {"Value (g/m²)", 100.0}}) {
            const Driven found = drive(readings(header, [by = perUnit](double east, int) {
                return QString::number((20.0 + 40.0 * east) / by);
            }));
            VERIFY_NEAR(found.chlorophyll.x, 30.0, 0.3);
            VERIFY_NEAR(found.chlorophyll.y, 50.0, 0.3);
        }
        VERIFY_NEAR(drive(readings("Relative Chlorophyll", [](double, int) { return "45"; })).chlorophyll.x,
                    chlorophyllFromSpad(45.0), 0.01);
        VERIFY_NEAR(drive(writeBands(m_scratch / "a.tif",
                                     {{.values = eastwardRamp(200.0F, 600.0F), .unit = "mg/m2"}}))
                        .chlorophyll.y,
                    50.0, 1.0);
        // A ratio is only stretched.
        VERIFY_NEAR(drive(readings("Chl a/b", [](double east, int) { return QString::number(3.0 + east); }))
                        .chlorophyll.y,
                    57.0, 1.5);
    }

    void markersOutliersAndWordsAreLeftOutAndCounted() {
        const Driven clean =
            drive(readings("Yield", [](double east, int) { return QString::number(150.0 + 80.0 * east); }));
        QCOMPARE(clean.said, "");
        for (const auto& [odd, words] : {std::pair("-9999", "marks for no value (9 of 169)"),
                                         {"2400", "outliers (9 of 169)"},
                                         {"no fix", "words in place of numbers (9 of 169)"}}) {
            const Driven found = drive(readings("Yield", [cell = odd](double east, int i) {
                return i % 20 == 1 ? cell : QString::number(150.0 + 80.0 * east);
            }));
            VERIFY_NEAR(glm::distance(found.chlorophyll, clean.chlorophyll), 0.0, 1.0);
            VERIFY_SAYS(found.said, words);
            VERIFY_SAYS(found.said, "line 3");
            QCOMPARE(found.said.count('\n'), 0);
        }
        VERIFY_SAYS(drive(readings("SPAD", [](double, int i) { return i == 5 ? "-1" : "40"; })).said,
                    "no leaf has");
    }

    void positionsAreReadAsPeopleWriteThem() {
        const auto sexagesimal = [](double degrees) {
            const double minutes = 60.0 * glm::fract(degrees);
            return QString::asprintf("%d°%d'%.3f''", static_cast<int>(degrees), static_cast<int>(minutes),
                                     60.0 * glm::fract(minutes));
        };
        const QList<std::pair<QString, std::function<QString(double, double)>>> forms{
            {"plot,geo_coordinates,v",
             [](double x, double y) { return QString::asprintf("p,%.7f;%.7f,", x, y); }},
            {"Location,v", [](double x, double y) { return QString::asprintf("\"%.7f, %.7f\",", y, x); }},
            {"WKT,v", [](double x, double y) { return QString::asprintf("POINT (%.7f %.7f),", x, y); }},
            {"Survey of 3 July\n\nLATITUDE\tLONGITUDE\tV",
             [](double x, double y) { return QString::asprintf("%.7f N\t%.7f W\t", y, -x); }},
            {"Lat;Long;v",
             [&](double x, double y) { return 'N' + sexagesimal(y) + ";W" + sexagesimal(-x) + ';'; }},
            {"lat,lon,v", [](double x, double y) { return QString::asprintf("%.7f,%.7f,", x, y); }}};
        for (const auto& [header, position] : forms) {
            const Driven found = drive(
                points(header, [&, place = position](double x, double y, double east,
                                                     int) { return place(x, y) + QString::number(east); }),
                "v");
            QVERIFY2(glm::distance(found.source, {0.25, 0.75}) < 0.01, qPrintable(header));
        }
        const QString combine = points("", [](double x, double y, double east, int i) {
            return QString::asprintf(
                "%.7f,%.7f,%.3f,%d,3,100,240,15.0,33,1,7,\"F0:A\",\"L0:1\",\"CORN\",7,0,984.0", x, y, east,
                1700000000 + i);
        });
        for (const char* column : {"3", "flow", ""})
            VERIFY_NEAR(drive(combine, column).source.y, 0.75, 0.01);
    }

    void bandsAreChosenByNameNumberOrIndex() {
        const Grid<float> level(48, 48, 0.25F);
        const MadeBand nir{.values = eastwardRamp(0.3F, 0.7F), .name = "NIR 840 nm"};
        const MadeBand red{.values = eastwardRamp(0.1F, 0.02F), .name = "Red"};
        const QString named = writeBands(m_scratch / "a.tif",
                                         {{level, "Blue"}, {level, "Green"}, red, {level, "Red edge"}, nir});
        VERIFY_NEAR(drive(named, "ndvi").source.y, (0.6 - 0.04) / 0.64, 0.01);
        VERIFY_NEAR(drive(named, "NDRE").source.y, (0.6 - 0.25) / 0.85, 0.01);
        VERIFY_NEAR(drive(named, "red").source.y, 0.04, 0.002);
        VERIFY_NEAR(drive(named, "5").source.y, 0.6, 0.01);
        QCOMPARE(drive(named).source, drive(named, "NDVI").source);
        VERIFY_SAYS(drive(named).said, "\"NDVI\" is used");
        VERIFY_SAYS(failureOf([&] { static_cast<void>(drive(named, "thermal")); }), "Red edge");
        const QString unnamed =
            writeBands(m_scratch / "b.tif", {{level}, {level}, {red.values}, {level}, {nir.values}});
        VERIFY_SAYS(failureOf([&] { static_cast<void>(drive(unnamed)); }), "NDVI(5,3)");
        QCOMPARE(drive(unnamed, "NDVI(5,3)").source, drive(named, "NDVI").source);
        const QString partly = writeBands(
            m_scratch / "c.tif",
            {{red.values, "", "Red"}, {level, "", "Green"}, {level, "", "Blue"}, {nir.values}, {level}});
        QCOMPARE(drive(partly, "NDRE").source, drive(named, "NDRE").source);
        VERIFY_SAYS(drive(partly, "NDRE").said, "taken as red,green,blue,nir,rededge");
    }

    void paddingAndStrayCellsDoNotFlattenARaster() {
        const auto padded = [](float marker) {
            Grid<float> values = eastwardRamp(0.55F, 0.9F);
            std::fill_n(values.cells().begin(), 48 * 15, marker);
            return values;
        };
        Grid<float> alpha(48, 48, 255.0F);
        std::fill_n(alpha.cells().begin(), 48 * 15, 0.0F);
        Grid<float> stray = eastwardRamp(0.55F, 0.9F);
        stray(5, 5) = -1.0F;
        stray(9, 9) = 20.0F;
        const glm::dvec2 clean =
            drive(writeBands(m_scratch / "a.tif", {{eastwardRamp(0.55F, 0.9F)}})).chlorophyll;
        for (const std::vector<MadeBand>& bands : {std::vector<MadeBand>{{padded(-10000.0F)}},
                                                   {{padded(0.0F)}},
                                                   {{padded(-3.4e38F)}},
                                                   {{padded(0.2F)}, {alpha, "", "Alpha"}},
                                                   {{stray}}}) {
            const Driven found = drive(writeBands(m_scratch / "b.tif", bands));
            VERIFY_NEAR(glm::distance(found.chlorophyll, clean), 0.0, 1.0);
            QCOMPARE(found.said.isEmpty(), bands.size() == 2);
        }
    }

    void aColourRampIsNamedAsOne() {
        const QString ramp = writeBands(
            m_scratch / "a.tif",
            {{eastwardRamp(255.0F, 0.0F)}, {eastwardRamp(0.0F, 200.0F)}, {eastwardRamp(20.0F, 40.0F)}}, true);
        for (const char* choice : {"", "NDVI", "GLI"})
            VERIFY_SAYS(failureOf([&] { static_cast<void>(drive(ramp, choice)); }),
                        "colour picture of an index");
    }

    void anAerialImageKeepsItsColoursAndItsTransparency() {
        const auto level = [](float value) { return Grid<float>(48, 48, value); };
        Grid<float> alpha = level(1.0F);
        std::fill_n(alpha.cells().begin(), 48 * 24, 0.0F);
        QStringList told;
        const WarpedRaster picture = warpPicture(writeBands(m_scratch / "a.tif", {{level(0.1F), "", "Blue"},
                                                                                  {level(0.2F), "", "Green"},
                                                                                  {level(0.3F), "", "Red"},
                                                                                  {level(0.5F)},
                                                                                  {alpha, "", "Alpha"}}),
                                                 *m_terrain, 64, told);
        const auto redAt = [&](float south) {
            return picture.bands.at(0).interpolated(picture.placement.toGrid({0.0F, south}));
        };
        VERIFY_NEAR(redAt(12.0F), 0.3, 1e-5);
        QVERIFY(std::isnan(redAt(-12.0F)));
    }

    void aMissingCoordinateSystemIsTakenFromTheField() {
        const QString map = writeBands(m_scratch / "bare.tif", {{eastwardRamp(0.0F, 1.0F)}}, false, {});
        std::vector<glm::dvec2> corner{{500000.0, 4600000.0}};
        reproject(corner, "EPSG:32615", kLonLat);
        const Terrain inDegrees(
            readDem(m_scratch.writeRaster("degrees.tif", Grid<float>(50, 50, 3.0F),
                                          {corner[0].x, 1e-5, 0.0, corner[0].y, 0.0, -1e-5}, kLonLat)));
        QStringList told;
        const WarpedRaster warped = warpValues(map, {}, inDegrees, 64, told);
        VERIFY_NEAR(warped.bands[0].interpolated(warped.placement.toGrid({0.0F, 0.0F})), 0.43, 0.02);
        VERIFY_SAYS(told.join(' '), "EPSG:32615");
        std::vector<glm::dvec2> place = corner;
        static_cast<void>(placeOnTerrain(place = {corner[0] + glm::dvec2(1e-4, -1e-4)}, kLonLat,
                                         Terrain(readDem(map)), "a.csv", told));
        VERIFY_NEAR(place[0].x, -24.0 + 8.3, 0.3);
    }
};

FIELDLIGHT_SUITE(MapFilesTest)

}  // namespace fieldlight::test

#include "map_files_test.moc"
