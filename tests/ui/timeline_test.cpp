#include "core/scene/season_status.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"

#include <QCheckBox>
#include <QDialog>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace fieldlight::test {

class TimelineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itOpensWithAPlantingDateAndADragIsOneStep() {
        TestWindow window(sceneWith("field-size 20 stage V3"));
        window.settled();
        QVERIFY(window.part<QWidget>("timeline").isHidden());
        window.part<QCheckBox>("planted").click();
        const QImage young = window.settled();
        QVERIFY(window.part<QWidget>("timeline").isVisible());

        auto& days = window.part<QSlider>("date");
        days.setSliderDown(true);
        days.setValue(50);
        days.setValue(55);
        // The plants of the day under the pointer come while it is still held.
        QTRY_VERIFY_WITH_TIMEOUT(window.document().world()->recipe.stage == window.document().scene().stage,
                                 60000);
        QVERIFY(window.document().world()->recipe.isRough);
        days.setSliderDown(false);
        QVERIFY(leafyFraction(window.settled()) > leafyFraction(young));
        QVERIFY(!window.document().world()->recipe.isRough);
        window.choose("undo");
        QCOMPARE(window.settled(), young);
    }

    void itPlaysToTheEndAndItsFilmCanBeCancelled() {
        const Scratch folder;
        TestWindow window(sceneWith("view plant planted 2026-05-01 date 2026-09-15"));
        window.settled();
        window.part<QToolButton>("playSeason").click();
        QTRY_VERIFY_WITH_TIMEOUT(!window.part<QToolButton>("playSeason").isChecked(), 60000);
        QCOMPARE(window.document().scene().stage.index(), GrowthStage::kBlackLayer);
        window.settled();
        window.willAnswer({folder / "season.mp4", "Cancel"});
        window.part<QPushButton>("seasonFilm").click();
        window.awaitJob();
        QVERIFY(window.hasAnswered());
        QCOMPARE(folder.names(), QStringList());

        window.part<QPushButton>("seasonChart").click();
        window.awaitJob();
        window.willAnswer({folder / "season.csv"});
        window.part<QPushButton>("season.csv").click();
        window.awaitJob();
        QCOMPARE(rowsOf(folder / "season.csv").back().value(3), "R6");
    }

    void droppedWeatherIsUsedAndBadWeatherIsRefused() {
        const Scratch folder;
        TestWindow window(sceneWith("view leaf planted 2026-05-01 date 2026-05-03"));
        window.settled();
        const QByteArray days = "Date,Tmax,Tmin\n2026-05-02,30,20\n2026-05-03,30,20\n";
        window.drop(folder.write("warm.csv", days));
        window.settled();
        QCOMPARE(courseOf(window.document().scene())->days[2].degreeDaysC, 30.0);
        window.drop(folder.write("bad.csv", days + "2026-05-04,3,20\n"));
        VERIFY_SAYS(window.messages().message(), "bad.csv:4");
        QCOMPARE(window.document().scene().season.plan.weatherFile, folder / "warm.csv");
    }
};

FIELDLIGHT_SUITE(TimelineTest)

}  // namespace fieldlight::test

#include "timeline_test.moc"
