#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/measure/leaves/photo_dialog.h"
#include "ui/measure/leaves/photo_leaves_page.h"
#include "ui/measure/leaves/validation_panel.h"

#include <QAbstractButton>
#include <QButtonGroup>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QTabWidget>
#include <QTableView>
#include <QTableWidget>

namespace fieldlight::test {
namespace {

const Study& studyIn(TestWindow& window) {
    const ValidationPanel& panel = window.part<ValidationPanel>({});
    if (!QTest::qWaitFor([&] { return panel.study() != nullptr; }, 120000))
        throw std::runtime_error("The panel never finished.");
    return *panel.study();
}

/// Leaves that are all redder than the model has them.
QString reddishLeaves() {
    QString text = "id\tcab\tN\tR\tG\tB\n";
    for (int chlorophyll = 10; chlorophyll <= 70; chlorophyll += 10) {
        const LinearRgb colour =
            leafOptics(LeafModel::ProspectD, {1.0 * chlorophyll, usualCarotenoids(chlorophyll)}).reflectance;
        text += QString("leaf %1\t%1\t1.6\t%2\t%3\t%4\n")
                    .arg(chlorophyll)
                    .arg(1.25 * colour.r)
                    .arg(colour.g)
                    .arg(colour.b);
    }
    return text;
}

}  // namespace

class ValidationPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fitsAreCalibratedAndGivenAsRatios() {
        TestWindow window(sceneWith("view leaf"));
        window.choose("goTo9");
        QGuiApplication::clipboard()->setText(reddishLeaves());
        window.choose("pasteTable");
        const Interval before = studyIn(window).estimates.fits[3].chlorophyll;
        window.choose("calibrateFits");
        const Interval after = studyIn(window).estimates.fits[3].chlorophyll;
        QVERIFY(after.low < 40.0 && after.high > 40.0 &&
                after.high - after.low < 0.5 * (before.high - before.low));
        window.part<QTableView>("samples").selectRow(5);
        window.choose("useAsReference");
        VERIFY_NEAR(studyIn(window).estimates.fits[2].ratio.value(), 0.5, 0.08);
        QVERIFY(window.document().scene().leaves.fitting ==
                FitOptions({.calibrate = true, .reference = "leaf 60"}));
    }
    void pastedLeavesAreReadCalibratedAndShown() {
        // Uniform blades have no bloom, which a calibration would take away.
        TestWindow window(sceneWith("view leaf uniform-blades on"));
        window.choose("goTo9");
        const QImage plain = window.settled();
        QGuiApplication::clipboard()->setText(reddishLeaves());
        window.choose("pasteTable");
        QCOMPARE(studyIn(window).table.samples.size(), 7);
        const double before = studyIn(window).validation.value().prediction().scores.reflectance.meanDe00;

        window.choose("calibrate");
        QTRY_VERIFY_WITH_TIMEOUT(window.document().scene().calibration, 60000);
        QVERIFY(studyIn(window).validation.value().prediction().scores.reflectance.meanDe00 < 0.4 * before);
        QVERIFY(meanPixel(window.settled()).r > meanPixel(plain).r + 0.3);
        window.choose("calibrate");
        QCOMPARE(window.settled(), plain);

        studyIn(window);
        window.part<QComboBox>("column-N").setCurrentText("structure");
        QCOMPARE(studyIn(window).table.samples[0].chemistry.value().structure, 1.6);

        auto& list = window.part<QTableView>("samples");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(0, 0)).center());
        QCOMPARE(window.document().scene().tissue.chlorophyll, 10.0);
        window.choose("matchLeaf");
        QVERIFY(window.document().scene().tissue == studyIn(window).estimates.fits[0].tissue);
    }

    void anotherTableIsJudgedWithTheCalibration() {
        TestWindow window(sceneWith("view leaf"));
        window.choose("goTo9");
        QGuiApplication::clipboard()->setText(reddishLeaves());
        window.choose("pasteTable");
        studyIn(window);
        window.choose("calibrate");
        QTRY_VERIFY_WITH_TIMEOUT(window.document().scene().calibration, 60000);
        VERIFY_SAYS(studyIn(window).details(), "cross-validated");

        QGuiApplication::clipboard()->setText(reddishLeaves().section('\n', 0, 3));
        window.choose("pasteTable");
        QVERIFY(window.part<QAction>("calibrate").isChecked());
        VERIFY_SAYS(studyIn(window).details(), "calibrated on other leaves");
        const Validation& judged = studyIn(window).validation.value();
        QVERIFY(judged.prediction().scores.reflectance.meanDe00 <
                0.5 * judged.predictions.front().scores.reflectance.meanDe00);
    }

    void theExampleHasTheErrorsOfThePapersTable() {
        TestWindow window(sceneWith("view leaf"));
        window.choose("exampleTable");
        window.awaitJob();
        const Score plate = studyIn(window).validation.value().predictions[1].scores.reflectance;
        QCOMPARE(plate.samples, 4);
        VERIFY_BETWEEN(glm::distance(plate.meanAbsoluteError, {0.021, 0.035, 0.027}), 0.0, 0.002);
    }

    void clickingMarksAChartAndOutlinesALeaf() {
        const Scratch scratch;
        const SyntheticPhoto photo([](glm::dvec3 colour) { return colour * glm::dvec3(0.5, 0.7, 0.9); });
        QVERIFY(photo.picture.save(scratch / "a.png"));
        Document document;
        PhotoDialog dialog({{scratch / "a.png"}}, document);
        dialog.findChild<QTabWidget*>()->setCurrentIndex(0);
        dialog.show();
        auto* canvas = dialog.findChild<PhotoCanvas*>();
        const auto clickWith = [&](int tool, const QPolygonF& points) {
            QTRY_VERIFY_WITH_TIMEOUT(!dialog.session().isBusy(), 60000);
            dialog.findChild<PhotoLeavesPage*>()->findChild<QButtonGroup*>()->button(tool)->click();
            for (const QPointF& point : points)
                QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->photoToWidget().map(point).toPoint());
            QTRY_VERIFY_WITH_TIMEOUT(!dialog.session().isBusy(), 60000);
        };
        clickWith(3, photo.marks.chart);
        clickWith(1, photo.marks.patches[0].outline);
        const std::vector<Sample>& samples = dialog.session().shown().samples;
        QCOMPARE(samples.size(), 1);
        VERIFY_BETWEEN(deltaE00(samples[0].measured.reflectance.value().colour, photo.leaves[0]), 0.0, 2.0);
        dialog.findChild<QTableWidget*>()->item(0, 6)->setText("forty");
        VERIFY_SAYS(dialog.findChild<QLabel*>("remarks")->text(), "forty");

        clickWith(0, QPolygonF({{160, 270}}));
        QCOMPARE(samples.size(), 2);
        VERIFY_BETWEEN(deltaE00(samples[1].measured.reflectance.value().colour, photo.leaves[1]), 0.0, 2.0);
        clickWith(0, QPolygonF({{80, 310}}));
        QCOMPARE(samples.size(), 1);
        QCOMPARE(samples[0].id, "a-1");
    }
};

FIELDLIGHT_SUITE(ValidationPanelTest)

}  // namespace fieldlight::test

#include "validation_panel_test.moc"
