#include "core/input/table/delimited.h"
#include "core/measure/photographed_leaves.h"
#include "core/photo/auto_measure.h"
#include "core/photo/chart_finder.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

#include <QPainter>

namespace fieldlight::test {
namespace {

PhotographedLeaves leavesIn(const QStringList& paths, PaperUse paper,
                            const std::vector<Sheet>& readings = {}) {
    const std::vector<PhotoSamples> photos = measureUnaided(picturesAmong(paths), {}, paper, 0, {});
    return PhotographedLeaves::of(
        {.sheets = {readings.begin(), readings.end()}, .photos = {photos.begin(), photos.end()}});
}

struct AgainstMeter {
    double rmse = 0.0;
    double held = 0.0;

    explicit AgainstMeter(const std::vector<PhotographedLeaf>& leaves) {
        for (const PhotographedLeaf& leaf : leaves) {
            const double meter = spadFromChlorophyll(leaf.sample.chemistry.value().chlorophyll);
            rmse += square(spadFromChlorophyll(leaf.fit.tissue.chlorophyll) - meter) /
                    static_cast<double>(leaves.size());
            held += meter >= leaf.spadInterval().low && meter <= leaf.spadInterval().high
                        ? 1.0 / static_cast<double>(leaves.size())
                        : 0.0;
        }
        rmse = std::sqrt(rmse);
        qInfo("%d leaves: RMSE %.1f SPAD, and %.0f%% of the intervals hold", static_cast<int>(leaves.size()),
              rmse, 100.0 * held);
    }
};

/// The furthest that any of these points lies from the nearest corner.
double missOf(const QPolygonF& corners, const QPolygonF& wanted) {
    double worst = 0.0;
    for (const QPointF& point : wanted) {
        double nearest = 1e9;
        for (const QPointF& corner : corners)
            nearest = std::min(nearest, QLineF(point, corner).length());
        worst = std::max(worst, nearest);
    }
    return worst;
}

}  // namespace

class LeafFindingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shadowsGlareTapeAndWritingAreLeftOut() {
        const Scratch scratch;
        const SyntheticScan scan;
        QVERIFY(scan.picture.save(scratch / "a.jpg", nullptr, 92));
        const std::vector<PhotographedLeaf> leaves = leavesIn({scratch / "a.jpg"}, PaperUse::Always).leaves;
        QCOMPARE(leaves.size(), 3);
        for (std::size_t i = 0; i < leaves.size(); ++i) {
            const QRectF& box = scan.leaves[i];
            VERIFY_BETWEEN(QLineF(leaves[i].size.centre, box.center()).length(), 0.0, 4.0);
            VERIFY_NEAR(leaves[i].size.areaPx / (0.25 * kPi * box.width() * box.height()), 1.0, 0.05);
            VERIFY_NEAR(leaves[i].fit.tissue.chlorophyll / scan.chlorophyll[i], 1.0, 0.1);
            VERIFY_NEAR(leaves[i].shares.value().dead, i == 2 ? 0.25 : 0.0, 0.03);
        }
    }

    void paperGivesAWiderIntervalThanACardAndNothingGivesNone() {
        const Scratch scratch;
        QVERIFY(SyntheticScan().picture.save(scratch / "a.png"));
        const PhotographedLeaf leaf = leavesIn({scratch / "a.png"}, PaperUse::Always).leaves.at(1);
        const Interval withCard = fitPigments(leaf.sample.measured).chlorophyll;
        QVERIFY(leaf.fit.chlorophyll.low < withCard.low && leaf.fit.chlorophyll.high > withCard.high);
        const PhotographedLeaves bare = leavesIn({scratch / "a.png"}, PaperUse::Never);
        QVERIFY(!bare.leaves.at(1).fit.confident);
        VERIFY_SAYS(bare.notes.join(' '), "--paper-white");
    }

    void aPictureWithNoLeafAndADamagedOneAreNamed() {
        const Scratch scratch;
        QImage blank(300, 200, QImage::Format_RGB32);
        blank.fill(Qt::white);
        QVERIFY(blank.save(scratch / "blank.png") && SyntheticScan().picture.save(scratch / "leaves.png"));
        QVERIFY(blank.copy(0, 0, 1, 1).save(scratch / "dot.png") &&
                blank.scaled(3000, 1).save(scratch / "line.png"));
        scratch.write("cut.png", contentsOf(scratch / "leaves.png").left(300));
        const PhotographedLeaves found = leavesIn({scratch / "."}, PaperUse::Always);
        QCOMPARE(found.leaves.size(), 3);
        for (const char* part : {"blank.png: No leaf was found", "dot.png: No leaf", "line.png: No leaf",
                                 "cut.png: This is not a whole picture"})
            VERIFY_SAYS(found.warnings.join('\n'), part);
    }

    void aClickFindsTheLeafUnderIt() {
        const Scratch scratch;
        const SyntheticScan scan;
        QVERIFY(scan.picture.save(scratch / "a.png"));
        const Photo photo(scratch / "a.png");
        VERIFY_BETWEEN(
            QLineF(OutlineSize::of(leafAt(photo, {700, 100})).centre, scan.leaves[1].center()).length(), 0.0,
            6.0);
        QVERIFY(leafAt(photo, {-50, 9000}).isEmpty());
    }

    void aChartIsFoundAtAnyAngleAndPartlyHidden() {
        const Scratch scratch;
        SyntheticPhoto photo([](glm::dvec3 colour) {
            return glm::pow(glm::max(colour * glm::dvec3(0.95, 0.75, 0.55), 0.0), glm::dvec3(1.1));
        });
        for (const double angle : {0.0, 38.0, 115.0, 250.0}) {
            if (angle > 100.0)
                QPainter(&photo.picture).fillRect(90, 10, 125, 230, QColor(60, 100, 40));
            const QTransform turn =
                QImage::trueMatrix(QTransform().rotate(angle), photo.picture.width(), photo.picture.height());
            QVERIFY(photo.picture.transformed(turn, Qt::SmoothTransformation)
                        .save(scratch / "a.jpg", nullptr, 90));
            const Photo turned(scratch / "a.jpg");
            const PhotoMarks marks{.patches = {{turn.map(photo.marks.patches[0].outline)}},
                                   .chart = findChart(turned)};
            VERIFY_BETWEEN(missOf(marks.chart, turn.map(photo.marks.chart)), 0.0, 8.0);
            VERIFY_BETWEEN(
                deltaE00(measurePhoto(turned, marks).samples.at(0).measured.reflectance.value().colour,
                         photo.leaves[0]),
                0.0, 2.5);
        }
    }

    void meterReadingsJoinAsPeopleTypeThem_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("joined");
        QTest::addColumn<QString>("warning");
        QTest::newRow("in order") << "picture,spad\none.jpg,30\ntwo.jpg,40\ntwo.jpg,50\n"
                                  << "30 40 50"
                                  << "";
        QTest::newRow("by number")
            << "SPAD readings\n\nFile name;Leaf;SPAD\nC:\\pics\\TWO.JPG;2;41,0\none;1;30\n"
            << "30 - 41"
            << "";
        QTest::newRow("replicates") << "Photo\tSPAD 1\tSPAD 2\none\t29\t31\n"
                                    << "30 - -"
                                    << "";
        QTest::newRow("ambiguous") << "image,spad\ntwo.jpg,40\n"
                                   << "- - -"
                                   << "t.csv:2: Its picture has 2 leaves";
        QTest::newRow("no such leaf") << "image,leaf,spad\ntwo.jpg,3,40\n"
                                      << "- - -"
                                      << "no leaf \"3\"";
        QTest::newRow("no such picture") << "image,spad\nthree.jpg,40\none.jpg,30\n"
                                         << "30 - -"
                                         << "t.csv:2: No leaf was measured";
        QTest::newRow("no number") << "image,spad\none.jpg,high\n"
                                   << "- - -"
                                   << "not a number";
    }

    void meterReadingsJoinAsPeopleTypeThem() {
        QFETCH(QString, table);
        QFETCH(QString, joined);
        QFETCH(QString, warning);
        const SampleTable result =
            MeasuredLeaves{.sheets = {sheetFromText(table, "t.csv")},
                           .photos = {{.samples = {{.id = "one-1", .photograph = "one.jpg"},
                                                   {.id = "two-1", .photograph = "two.jpg"},
                                                   {.id = "two-2", .photograph = "two.jpg"}}}}}
                .samples();
        QStringList readings;
        for (const Sample& sample : result.samples)
            readings << (sample.chemistry
                             ? QString::number(spadFromChlorophyll(sample.chemistry->chlorophyll), 'f', 0)
                             : "-");
        QCOMPARE(readings.join(' '), joined);
        QCOMPARE(result.warnings.isEmpty(), warning.isEmpty());
        VERIFY_SAYS(result.warnings.join(' '), warning);
    }

    void papayaOnPaperAgreesWithTheMeter() {
        NEEDS_DATA();
        const std::vector<PhotographedLeaf> leaves =
            leavesIn({dataFile("photos/spad/papaya_white")}, PaperUse::Always,
                     readSheets(dataFile("photos/spad/papaya_spad.csv")))
                .leaves;
        VERIFY_BETWEEN(leaves.size(), 72, 75);
        const AgainstMeter score(leaves);
        VERIFY_BETWEEN(score.rmse, 0.0, 6.5);
        VERIFY_BETWEEN(score.held, 0.85, 1.001);
    }

    void papayaOnThePlantIsFoundButGetsNoNumber() {
        NEEDS_DATA();
        const std::vector<PhotographedLeaf> leaves =
            leavesIn({dataFile("photos/spad/papaya_field")}, PaperUse::Always,
                     readSheets(dataFile("photos/spad/papaya_spad.csv")))
                .leaves;
        VERIFY_BETWEEN(leaves.size(), 17, 19);  // A pin
        QVERIFY(
            std::ranges::none_of(leaves, [](const PhotographedLeaf& leaf) { return leaf.fit.confident; }));
        static_cast<void>(AgainstMeter(leaves));  // With the colours at face value, for the manual
    }

    void theLemonScanHasFiveLeavesInReadingOrder() {
        NEEDS_DATA();
        std::vector<PhotographedLeaf> leaves =
            leavesIn({dataFile("photos/spad/lemon_scan.jpg")}, PaperUse::Always).leaves;
        QCOMPARE(leaves.size(), 5);
        const std::array pencilled{27.0, 18.1, 32.0, 30.0, 56.0};
        for (std::size_t i = 0; i < leaves.size(); ++i)
            leaves[i].sample.chemistry = LeafTissue{chlorophyllFromSpad(pencilled.at(i))};
        VERIFY_BETWEEN(AgainstMeter(leaves).rmse, 0.0, 6.5);
    }

    void realChartsAreFoundAndNoOthers() {
        NEEDS_DATA();
        // The centres of corner patches that can be seen, and how many pixels wide a patch is.
        const QList<std::tuple<QString, QPolygonF, double>> charts{
            {"chart_half_hidden.jpg", QPolygonF{QPointF(277, 815), QPointF(552, 820)}, 70.0},
            {"leaves_and_chart.jpg", {{{307, 42}, {340, 42}, {307, 61}, {340, 61}}}, 5.0},
            {"plant_and_passport.jpg", {{{525, 1048}, {648, 1055}, {509, 1253}, {632, 1260}}}, 32.0}};
        for (const auto& [name, corners, patchPx] : charts) {
            const PhotoSamples found =
                measureUnaided(Photo(dataFile("photos/charts/" + name)), {}, PaperUse::Never);
            VERIFY_BETWEEN(missOf(found.marks.chart, corners), 0.0, 0.35 * patchPx);
            QCOMPARE(found.samples.size(), name.startsWith("leaves") ? 7 : 1);
        }
        const QStringList others = picturesIn(dataFile("photos")) + picturesIn(dataFile("photos/diseases"));
        std::atomic<int> mistaken = 0;
        tbb::parallel_for(qsizetype{0}, others.size(),
                          [&](qsizetype i) { mistaken += findChart(Photo(others[i])).isEmpty() ? 0 : 1; });
        QCOMPARE(mistaken.load(), 0);
    }
};

FIELDLIGHT_SUITE(LeafFindingTest)

}  // namespace fieldlight::test

#include "leaf_finding_test.moc"
