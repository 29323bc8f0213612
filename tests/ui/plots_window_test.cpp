#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/measure/plots_panel.h"

#include "tests/support/made_trial.h"
#include "ui/measure/bands_dialog.h"
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace fieldlight::test {

class PlotsWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void twoDroppedFilesLeadToTheReportAndToZones() {
        const Scratch folder;
        TestWindow window(sceneWith("stage R1 view leaf quality fast"));
        window.drop(sourceFile("samples/synthetic-flight-plots.geojson"));
        window.drop(sourceFile("samples/synthetic-flight.tif"));
        const auto& panel = window.part<PlotsPanel>({});
        QTRY_VERIFY_WITH_TIMEOUT(panel.study() != nullptr, 60000);
        QVERIFY(panel.isVisible());
        VERIFY_SAYS(window.part<QLabel>("plotsVerdict").text(), "of 20 plots are clearly paler");

        auto& reference = window.part<QComboBox>("plotsReference");
        reference.setCurrentText("n_kg_ha=200");
        Q_EMIT reference.activated(reference.currentIndex());
        QCOMPARE(std::ranges::count_if(panel.study()->statuses, &PlotStatus::isReference), 4);

        window.settled();
        QTest::mouseClick(&window.viewport(), Qt::LeftButton, {},
                          window.viewport().rect().center() + QPoint(0, 8));
        QCOMPARE(window.part<QTableView>("plots").currentIndex().row() % 5, 2);
        QTRY_VERIFY_WITH_TIMEOUT(!window.part<QLabel>("plotPicture2").pixmap().isNull(), 60000);

        window.willAnswer({folder / "report.pdf"});
        window.part<QPushButton>("plotsReport").click();
        window.awaitJob();
        VERIFY_SAYS(runProcess({"pdftotext", folder / "report.pdf", "-"}).output, "n_kg_ha=200");

        window.part<QPushButton>("plotsAsZones").click();
        window.settled();
        QCOMPARE(window.document().world()->field->zones.size(), 20U);
        window.choose("undo");
        QCOMPARE(window.document().scene().colouring, GroundColouring::Aerial);
    }

    void bandsInDoubtAreShownAndChosen() {
        const Scratch folder;
        Scene scene = sceneWith("stage R1 view leaf quality fast");
        scene.flight = {.source = {.file = writeBands(folder / "map.tif", {{trialBand(668), "Red"},
                                                                           {trialBand(840), "Red edge"},
                                                                           {trialBand(717), "NIR"}}),
                                   .corners = kTrialCorners,
                                   .rows = 4,
                                   .ranges = 2},
                        .reference = "range=2",
                        .flightColumn = {}};
        TestWindow window(sceneWith("view leaf quality fast"));
        window.document().setScene(scene);
        const auto& panel = window.part<PlotsPanel>({});
        QTRY_VERIFY_WITH_TIMEOUT(panel.study() != nullptr, 60000);
        VERIFY_SAYS(window.part<QLabel>("plotsVerdict").text(), "Click Bands");

        window.part<QPushButton>("plotsBands").click();
        QTRY_VERIFY(panel.findChild<BandsDialog*>() != nullptr);
        auto& dialog = *panel.findChild<BandsDialog*>();
        dialog.findChild<QComboBox*>("band2")->setCurrentText("Near infrared");
        dialog.accept();
        QVERIFY(dialog.isVisible());
        dialog.findChild<QComboBox*>("band3")->setCurrentText("Red edge");
        dialog.findChild<QComboBox*>("camera")->setCurrentText("Sentera 6X");
        dialog.accept();
        QTRY_VERIFY(panel.study() != nullptr && panel.study()->statuses[0].isSurelyShort());
        QCOMPARE(panel.study()->input.sources[0].wavebands[RedEdge].centreNm, 715.0);
    }
};

FIELDLIGHT_SUITE(PlotsWindowTest)

}  // namespace fieldlight::test

#include "plots_window_test.moc"
