#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/scouting/scouting_panel.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace fieldlight::test {

class ScoutingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMissionPlaysPausesAndIsWatched() {
        TestWindow window(sceneWith("stage V3 view overhead rovers 2"));
        window.settled();
        auto& panel = window.part<ScoutingPanel>({});
        window.choose("goTo8");
        QTRY_VERIFY(panel.player().simulation() != nullptr);
        VERIFY_SAYS(window.part<QLabel>("missionSummary").text(), "17.5 cm");

        window.part<QPushButton>("chooseTargets").click();
        QTest::mouseClick(&window.viewport(), Qt::LeftButton, {}, {140, 90});
        VERIFY_BETWEEN(window.document().scene().mission.targets.value(0, {99, 99}).manhattanLength(), 0.0,
                       4.0);
        QVERIFY(panel.player().simulation()->plan().together);

        const int steps = window.document().history().count();
        window.part<QComboBox>("missionSpeed").setCurrentIndex(2);
        window.part<QComboBox>("watchFrom").setCurrentIndex(0);
        window.part<QPushButton>("playMission").click();
        QTRY_VERIFY_WITH_TIMEOUT(panel.player().simulation()->timeS() > 10.0, 60000);
        window.part<QPushButton>("playMission").click();
        const double pausedS = panel.player().simulation()->timeS();
        window.settled();
        QCOMPARE(panel.player().simulation()->timeS(), pausedS);
        VERIFY_NEAR(glm::distance(window.document().scene().camera->eye(),
                                  panel.player().simulation()->vehicles()[0].position),
                    0.0, 0.01);
        QCOMPARE(window.document().history().count(), steps);

        window.choose("view-field");
        QCOMPARE(window.part<QComboBox>("watchFrom").currentText(), "Your own view");
    }
};

FIELDLIGHT_SUITE(ScoutingTest)

}  // namespace fieldlight::test

#include "scouting_test.moc"
