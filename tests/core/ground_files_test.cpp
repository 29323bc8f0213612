#include "core/base/lon_lat.h"
#include "core/base/random.h"
#include "core/terrain/dem/dem.h"
#include "core/terrain/dem/dem_cells.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

#include <QDir>

namespace fieldlight::test {
namespace {

/// Over 200 m by 100 m, on a plane that rises 2 m to the east and 1 m to the north.
std::vector<glm::dvec4> surveyedPlane(int count) {
    Random random(3);
    std::vector<glm::dvec4> points;
    for (int i = 0; i < count; ++i) {
        const glm::dvec2 share =
            i < 4 ? glm::dvec2(i % 2, i / 2) : glm::dvec2(random.uniform(), random.uniform());
        points.emplace_back(500000.0 + 200.0 * share.x, 4600000.0 + 100.0 * share.y,
                            300.0 + 2.0 * share.x + share.y, 2);
    }
    return points;
}

QByteArray surveyText(const QByteArray& header, const std::function<QString(const glm::dvec4&)>& row) {
    QByteArray text = header;
    for (const glm::dvec4& point : surveyedPlane(300))
        text += row(point).toUtf8() + '\n';
    return text;
}

/// A quarter of the way from the west, and from the north: 301.25 m on that plane.
double northWestOf(const Dem& dem) {
    return dem.elevationsM.interpolated(0.25F * glm::vec2(dem.elevationsM.size()) - 0.5F);
}

}  // namespace

class GroundFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pointsBecomeGround() {
        const Scratch scratch;
        std::vector<glm::dvec4> lidar = surveyedPlane(30000);
        for (std::size_t i = 10; i < lidar.size(); i += 10)
            lidar[i] += glm::dvec4(0.0, 0.0, 12.0, 3.0);
        const QList<QByteArray> files{
            surveyText(
                "Name,Easting,Northing,Elevation\n",
                [](const glm::dvec4& p) { return QString::asprintf("a,%.3f,%.3f,%.3f", p.x, p.y, p.z); }) +
                "b,500100,4600050,-9999\nc,0,0,301\n",
            surveyText(
                "", [](const glm::dvec4& p) { return QString::asprintf("%.3f %.3f %.3f", p.x, p.y, p.z); }),
            surveyText(
                "",
                [](const glm::dvec4& p) { return QString::asprintf("7,%.3f,%.3f,%.3f,GND", p.y, p.x, p.z); }),
            surveyText("Longitude;Latitude;Elevation (ft)\n",
                       [](const glm::dvec4& p) {
                           std::vector<glm::dvec2> place{p};
                           reproject(place, "EPSG:32615", kLonLat);
                           return QString::asprintf("%.8f;%.8f;%.3f", place[0].x, place[0].y, p.z / 0.3048)
                               .replace('.', ',');
                       }),
            lasBytes(surveyedPlane(300), 2, 0),
            lasBytes(lidar, 4, 32615)};
        for (qsizetype i = 0; i < files.size(); ++i) {
            const Dem dem = readDem(scratch.write(QString("points%1.dat").arg(i), files[i]));
            VERIFY_NEAR(northWestOf(dem), 301.25, 0.03);
            VERIFY_NEAR(dem.facts.extentM.x, 200.0, 2.0);
            VERIFY_BETWEEN(dem.facts.highestM, 302.9, 303.01);
            QCOMPARE(dem.facts.centre.has_value(), i == 3 || i == 5);
        }
        VERIFY_SAYS(readDem(scratch / "points5.dat").facts.warnings.join(' '),
                    "27001 that are classed as ground");
        VERIFY_BETWEEN(DemCells({{scratch / "points0.dat"}}).read({50, 50}, {1, 1})(0, 0), 300.0, 303.0);
    }

    void pointsThatMakeNoGroundAreRefused() {
        const Scratch scratch;
        const auto refusal = [&](const QString& name, const QByteArray& bytes) {
            return failureOf([&] { static_cast<void>(readDem(scratch.write(name, bytes))); });
        };
        VERIFY_SAYS(refusal("a.csv", "x,y,z\n10,10,5\n27,27,6\n13,13,7\n"), "in a line");
        VERIFY_SAYS(refusal("b.csv", surveyText("x,y,SPAD\n",
                                                [](const glm::dvec4& p) {
                                                    return QString::asprintf("%.3f,%.3f,40", p.x, p.y);
                                                })),
                    "--drive");
        VERIFY_SAYS(refusal("c.las", lasBytes(surveyedPlane(300), 2, 0).chopped(100)), "cut short");
        VERIFY_SAYS(refusal("d.laz", lasBytes(surveyedPlane(300), 2, 0).replace(104, 1, "\x80")), "LAZ");
    }

    void aYieldMonitorGivesItsFieldInMetres() {
        NEEDS_DATA();
        const DemFacts field = readDem(dataFile("farm/gartner.corn.csv")).facts;
        VERIFY_BETWEEN(field.lowestM, 310.0, 314.0);
        VERIFY_BETWEEN(field.highestM, 322.0, 326.0);
        VERIFY_NEAR(field.centre.value().latitudeDeg, 43.924, 0.002);
    }

    void badCellsAreNamedAndAHillIsNot() {
        const Scratch scratch;
        const auto factsWith = [&](const std::function<void(Grid<float>&)>& spoil) {
            Grid<float> heights = eastwardRamp(300.0F, 304.0F);
            spoil(heights);
            return readDem(writeBands(scratch / "a.tif", {{heights}})).facts;
        };
        for (const float bad : {-10000.0F, -8566.33F}) {
            const DemFacts facts =
                factsWith([&](Grid<float>& heights) { std::fill_n(&heights(0, 10), 96, bad); });
            QCOMPARE(facts.lowestM, 300.0);
            QCOMPARE(facts.warnings.size(), 1);
            VERIFY_SAYS(facts.warnings[0], "96 cells");
        }
        VERIFY_SAYS(factsWith([](Grid<float>& heights) { heights(7, 8) = 360.0F; }).warnings.join(' '),
                    "360 m, at column 8 and row 9");
        QCOMPARE(factsWith([](Grid<float>& heights) {
                     for (int i = 0; i < 49; ++i)
                         heights(20 + i % 7, 20 + i / 7) +=
                             8.0F *
                             static_cast<float>(4 - std::max(std::abs(i % 7 - 3), std::abs(i / 7 - 3)));
                 }).warnings,
                 QStringList());
    }

    void aCropOnTheGroundIsNoticed() {
        const Scratch scratch;
        for (const int cells : {48, 480}) {
            for (const bool crop : {true, false}) {  // Otherwise a smooth terrace
                const Grid<float> heights = Grid<float>::generate(cells, cells, [&](int x, int y) {
                    const bool raised = 4 * x > cells && 8 * y > cells;
                    return 300.0F + (raised ? 2.0F + (crop ? 0.4F * unitFloat(hashOf(x, y)) : 0.0F) : 0.0F);
                });
                QCOMPARE(readDem(writeBands(scratch / "a.tif", {{heights}}))
                             .facts.warnings.join(' ')
                             .contains("surface model"),
                         crop);
            }
        }
    }

    void degreesUnderALabelOfMetresAreDegrees() {
        const Scratch scratch;
        const DemFacts facts = readDem(scratch.writeRaster("a.tif", eastwardRamp(300.0F, 301.0F),
                                                           {-93.7, 1e-5, 0.0, 42.0, 0.0, -1e-5}, "EPSG:3857"))
                                   .facts;
        VERIFY_NEAR(facts.extentM.y, 53.3, 0.1);
        VERIFY_SAYS(facts.warnings.join(' '), "looks wrong");
    }

    void eachTileIsReadInItsOwnUnit() {
        const Scratch scratch;
        Grid<float> half(48, 48, 100.0F / 0.3048F);
        std::fill_n(half.cells().begin(), 48 * 24, NAN);
        const DemFacts facts =
            readDem(QStringList{writeBands(scratch / "a.tif", {{.values = half, .unit = "ft"}}),
                                writeBands(scratch / "b.tif",
                                           {{.values = Grid<float>(48, 48, 100.0F), .unit = "metre"}})})
                .facts;
        VERIFY_NEAR(facts.lowestM, 100.0, 1e-3);
        VERIFY_NEAR(facts.highestM, 100.0, 1e-3);
    }

    void terrainRgbIsDecoded() {
        const Scratch scratch;
        QImage tile(40, 40, QImage::Format_RGB32);
        for (int i = 0; i < 1600; ++i)
            tile.setPixel(i % 40, i / 40, 0xFF000000U + 103000U + 10U * static_cast<unsigned>(i % 40));
        tile.save(scratch / "a.png");
        const DemFacts facts = readDem(scratch / "a.png").facts;
        VERIFY_NEAR(facts.lowestM, 300.0, 0.01);
        VERIFY_NEAR(facts.highestM, 339.0, 0.01);
    }
};

FIELDLIGHT_SUITE(GroundFilesTest)

}  // namespace fieldlight::test

#include "ground_files_test.moc"
