#include "core/terrain/terrain.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// Rises 0.1 m for each row and 0.01 m for each column.
Grid<float> ramp(int columns, int rows) {
    return Grid<float>::generate(columns, rows, [](int x, int y) {
        return 100.0F + 0.1F * static_cast<float>(y) + 0.01F * static_cast<float>(x);
    });
}

}  // namespace

class DemTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void realFilesHaveTheirTrueSize() {
        NEEDS_DATA();
        const QList<QStringList> truth = rowsOf(dataFile("dem/truth.csv"));
        QVERIFY(truth.size() > 10);
        for (const QStringList& row : truth) {
            DemOptions options;
            if (row[0].startsWith("puget"))
                options = {.metresPerHeightUnit = 0.1, .cellSizeM = 160.0};
            if (row[0].startsWith("mississippi"))
                options.metresPerHeightUnit = 0.3048;
            const DemFacts facts = readDem(dataFile("dem/" + row[0]), options).facts;
            QCOMPARE(facts.columns, row[2].toInt());
            QCOMPARE(facts.rows, row[3].toInt());
            VERIFY_NEAR(facts.extentM.x / row[10].toDouble(), 1.0, 0.01);
            VERIFY_NEAR(facts.extentM.y / row[11].toDouble(), 1.0, 0.01);
            VERIFY_NEAR(facts.lowestM, row[12].toDouble(), 0.1);
            VERIFY_NEAR(facts.highestM, row[13].toDouble(), 0.1);
            VERIFY_NEAR(facts.nodataShare, row[15].toDouble(), 0.001);
        }
    }

    void trueNorthLeansTowardTheZonesMiddle() {
        // 200 km east of the central meridian, at 41.5° north, the meridians converge by 1.59°.
        const Scratch scratch;
        const Dem dem =
            readDem(scratch.writeRaster("a.tif", ramp(20, 20), {700000, 1, 0, 4600000, 0, -1}, "EPSG:32615"));
        VERIFY_NEAR(dem.facts.trueNorthDeg, -1.59, 0.02);
    }

    void everyCopyOfTheIowaFieldLiesTheSameWay() {
        NEEDS_DATA();
        const Terrain reference(readDem(dataFile("dem/iowa_field_1m.tif")));
        for (const QString& name : QDir(dataFile("dem")).entryList({"iowa_*.tif", "iowa_*.xyz"})) {
            const Terrain terrain(readDem(dataFile("dem/" + name)));
            double error = 0.0;
            for (int i = 0; i < 100; ++i) {
                const glm::vec2 place = (glm::vec2(i % 10, i / 10) - 4.5F) * glm::vec2(60.0F, 30.0F);
                error += std::abs(terrain.heightAt(place) + terrain.datumM() - reference.heightAt(place) -
                                  reference.datumM()) /
                         100.0;
            }
            QVERIFY2(error < 0.15, qPrintable(name + ": " + QString::number(error)));
        }
    }

    void northIsUpWhateverTheOrderOfRowsAndColumns() {
        const Scratch scratch;
        for (const glm::dvec2 step : {glm::dvec2(2, -2), {2, 2}, {-2, -2}}) {
            const Terrain terrain(readDem(scratch.writeRaster(
                "a.tif", ramp(40, 30), {500000, step.x, 0, 4600000, 0, step.y}, "EPSG:32615")));
            VERIFY_NEAR(terrain.heightAt({0, -10}) - terrain.heightAt({0, 10}), 0.5 * step.y, 0.01);
            VERIFY_NEAR(terrain.heightAt({10, 0}) - terrain.heightAt({-10, 0}), 0.05 * step.x, 0.01);
        }
    }

    void anySizeOfGridIsRead() {
        const Scratch scratch;
        for (const glm::ivec2 size : {glm::ivec2(2, 2), {3, 700}, {517, 5}}) {
            const Terrain terrain(readDem(scratch.writeRaster("a.tif", ramp(size.x, size.y),
                                                              {500000, 1, 0, 4600000, 0, -1}, "EPSG:32615")));
            VERIFY_NEAR(terrain.extentM().x, size.x, 0.01 * size.x);
            VERIFY_NEAR(terrain.extentM().y, size.y, 0.01 * size.y);
        }
    }

    void anUndeclaredMarkerIsNoticedAndFilled() {
        Grid<float> heights = ramp(50, 50);
        std::fill_n(&heights(0, 20), 400, -9999.0F);
        const Scratch scratch;
        const Terrain terrain(
            readDem(scratch.writeRaster("a.tif", heights, {500000, 1, 0, 4600000, 0, -1}, "EPSG:32615")));
        VERIFY_SAYS(terrain.facts().warnings.join(' '), "-9999");
        VERIFY_NEAR(terrain.facts().nodataShare, 0.16, 1e-6);
        for (const float height : terrain.heights().cells())
            VERIFY_BETWEEN(height + terrain.datumM(), 99.99, 105.5);
    }

    void aFileWithNoHeightsIsRefused() {
        const Scratch scratch;
        const QString path =
            scratch.writeRaster("empty.tif", Grid<float>(8, 8, std::nanf("")), {0, 1, 0, 0, 0, -1}, "");
        VERIFY_SAYS(failureOf([&] { static_cast<void>(readDem(path)); }), "empty.tif");
    }
};

FIELDLIGHT_SUITE(DemTest)

}  // namespace fieldlight::test

#include "dem_test.moc"
