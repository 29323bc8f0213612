#include "core/scene/parameters.h"
#include "core/scene/treatments.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/export/render_dialog.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QStandardPaths>
#include <QTimer>

namespace fieldlight::test {
namespace {

void dragAcross(QWidget& widget, QPoint from, QPoint to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int step = 1; step <= 5; ++step)
        QTest::mouseMove(&widget, from + (to - from) * step / 5);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

QString levelDem(const Scratch& scratch, const QString& name) {
    QDir().mkpath(QFileInfo(scratch / name).path());
    return scratch.writeRaster(name, Grid<float>(60, 60, 250.0F), {500000, 1, 0, 4600000, 0, -1},
                               "EPSG:32615");
}

}  // namespace

class DocumentsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHighQualityRenderIsShownAndSavedWithItsScene() {
        const Scratch scratch;
        TestWindow window(sceneWith("view plant stage V5 samples 2"));
        const QImage live = window.settled();
        window.choose("highQualityRender");
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<RenderDialog*>() != nullptr, 240000);
        QTRY_VERIFY(QApplication::activeModalWidget() == nullptr);
        window.willAnswer({scratch / "traced.png"});
        Q_EMIT window.part<RenderDialog>("renderDialog").saveAsked();
        window.awaitJob();
        VERIFY_BETWEEN(difference(QImage(scratch / "traced.png"), live), 0.1, 8.0);
        QVERIFY(loadScene(scratch / "traced.png").scene.isTraced());
        QVERIFY(!window.document().scene().isTraced());

        window.willAnswer({"Save", scratch / "bands.tif"});
        window.choose("exportBands");
        window.awaitJob();
        QCOMPARE(bandOf(scratch / "bands.tif", 5).columns(), live.width());
    }

    void aMistypedFormStaysOpenAndSaysWhy() {
        const Scratch scratch;
        Scene scene = sceneWith("stage V2");
        scene.terrain.file =
            scratch.writeRaster("bare.tif", Grid<float>(60, 60, 250.0F), {500000, 1, 0, 4600000, 0, -1}, {});
        TestWindow window(scene);
        window.settled();
        const auto problemIn = [&](const QString& name, const std::function<void(QDialog&)>& err) {
            QString problem;
            inNextDialog([&](QDialog& dialog) {
                err(dialog);
                const auto* label = dialog.findChild<QLabel*>("problem");
                problem = dialog.isVisible() && label != nullptr ? label->text() : QString();
                dialog.reject();
            });
            if (auto* action = window.findChild<QAction*>(name))
                action->trigger();
            else
                window.part<QAbstractButton>(name).click();
            return problem;
        };
        VERIFY_SAYS(problemIn("exportSweep",
                              [](QDialog& dialog) {
                                  dialog.findChild<QPlainTextEdit*>()->setPlainText("nitrgen=0,1");
                                  dialog.accept();
                              }),
                    "nitrgen");
        VERIFY_SAYS(problemIn("exportFrames",
                              [](QDialog& dialog) {
                                  dialog.findChildren<QComboBox*>().back()->setCurrentIndex(1);
                                  dialog.accept();
                              }),
                    "bookmarks");
        VERIFY_SAYS(
            problemIn("exportTiles",
                      [](QDialog& dialog) {
                          dialog.findChild<QLineEdit*>({}, Qt::FindDirectChildrenOnly)->setText("Iowa");
                          dialog.accept();
                      }),
            "Iowa");
        VERIFY_SAYS(problemIn("plotsSettings",
                              [&](QDialog&) {
                                  window.document().change(
                                      [](Scene& edited) { parameter("rows").assign(edited, "four"); });
                              }),
                    "four");
        VERIFY_SAYS(problemIn("groundLayers",
                              [](QDialog& dialog) {
                                  for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
                                      for (int i = 0; i < 30 && button->text() == "&Add"; ++i)
                                          button->click();
                                  }
                              }),
                    "at most");
    }

    void openCompareExportSaveReopenUndo() {
        const Scratch scratch;
        TestWindow window(sceneWith("stage V5 dpi 40"));
        window.settled();
        window.willAnswer({levelDem(scratch, "dem.tif")});
        window.choose("open-dem");
        window.settled();
        QCOMPARE(window.document().world()->terrain().datumM(), 250.0F);

        window.choose("goTo7");
        window.choose("addTreatment-nitrogen");
        const QImage compared = window.settled();
        QCOMPARE(window.viewport().frame().panels.size(), 2);
        QVERIFY(window.viewport().frame().canopies.at(1).dgci() <
                window.viewport().frame().canopies.at(0).dgci());
        VERIFY_SAYS(window.part<QLabel>("readout").text(), "Nitrogen deficiency");

        window.willAnswer({scratch / "figure.pdf"});
        window.choose("exportFigure");
        window.awaitJob();
        QVERIFY(contentsOf(scratch / "figure.pdf").contains("/Font"));
        window.willAnswer({scratch / "view.png"});
        window.choose("exportPicture");
        window.awaitJob();
        QCOMPARE(difference(QImage(scratch / "view.png"), compared), 0.0);

        QVERIFY(window.isWindowModified());
        window.willAnswer({scratch / "trial.fieldlight"});
        window.choose("save");
        QVERIFY(!window.isWindowModified());
        QCOMPARE(QSettings().value("recentScenes").toStringList().value(0), scratch / "trial.fieldlight");
        const Scene saved = window.document().scene();
        window.choose("new");
        window.willAnswer({scratch / "trial.fieldlight"});
        window.choose("openScene");
        QCOMPARE(window.settled(), compared);
        QVERIFY(window.document().scene() == saved);

        auto& slider = window.part<QSlider>("cab");
        dragAcross(slider, {slider.width() / 2, 8}, {12, 8});
        const QImage paler = window.settled();
        QVERIFY(paler != compared);
        QCOMPARE(window.document().history().count(), 1);
        window.choose("undo");
        QCOMPARE(window.settled(), compared);
        QVERIFY(!window.isWindowModified());
        window.choose("redo");
        QCOMPARE(window.settled(), paler);

        window.willAnswer({"Discard"});
        window.drop(scratch / "view.png");
        QCOMPARE(window.settled(), compared);
        QVERIFY(window.hasAnswered());
    }

    void theGroundAndThePlantsAreExportedAndAJobIsCancelled() {
        const Scratch scratch;
        TestWindow window(sceneWith("view plant stage V3"));
        window.settled();
        for (const auto& [action, file] :
             {std::pair("exportMesh", "ground.ply"), {"exportPlants", "maize.glb"}}) {
            window.willAnswer({"Save", scratch / file});
            window.choose(action);
            window.awaitJob();
            QVERIFY(contentsOf(scratch / file).size() > 1000);
        }
        QDir().mkpath(scratch / "tiles");
        window.willAnswer({"Save", scratch / "tiles", "Cancel"});
        window.choose("exportTiles");
        window.awaitJob();
        QVERIFY(window.hasAnswered() && !QFile::exists(scratch / "tiles/layer.json"));
        window.willAnswer({"Save", scratch / "tiles"});
        window.choose("exportTiles");
        window.awaitJob();
        QVERIFY(QFile::exists(scratch / "tiles/layer.json"));
        QCOMPARE(window.messages().message(), "");
    }

    void aFailedExportsMessageGoesWhenTheNextSucceeds() {
        const Scratch scratch;
        TestWindow window(sceneWith("view plant stage V3"));
        window.settled();
        const auto messageAfterSaving = [&](const QString& path) {
            window.willAnswer({"Save", path});
            window.choose("exportPlants");
            window.awaitJob();
            return window.messages().message();
        };
        VERIFY_SAYS(messageAfterSaving("/proc/maize.glb"), "/proc/maize.glb");
        QCOMPARE(messageAfterSaving(scratch / "maize.glb"), "");
        window.messages().post(MessageBar::Tone::Warning, "About something else");
        QCOMPARE(messageAfterSaving(scratch / "other.glb"), "About something else");
    }

    void theWipeIsDraggedAndTheDifferenceIsDarkWhereNothingDiffers() {
        TestWindow window(sceneWith("view leaf stunting off layout wipe"));
        window.choose("addTreatment-sulfur");
        const QImage half = window.settled();
        dragAcross(window.viewport(), {140, 90}, {28, 90});
        QCOMPARE(window.document().scene().comparison.wipePercent, 10.0);
        QVERIFY(meanPixel(window.settled().copy(60, 92, 40, 4)).r >
                meanPixel(half.copy(60, 92, 40, 4)).r + 20.0);
        window.document().setScene(sceneWith("difference on", window.document().scene()));
        const QImage differences = window.settled();
        QCOMPARE(differences.pixelColor(100, 50), scaleColour(0.0));
        QVERIFY(meanPixel(differences.copy(60, 92, 40, 4)).r > 150.0);
    }

    void undoWhileAFileIsBeingOpenedKeepsTheOldDocument() {
        TestWindow window(sceneWith("view leaf"));
        window.settled();
        for (const char* cab : {"cab 20", "cab 30"})
            window.document().setScene(sceneWith(cab, window.document().scene()));
        window.document().replace(sceneWith("view leaf stage V5"), SceneOrigin::of("other.fieldlight"));
        window.choose("undo");
        window.settled();
        QCOMPARE(window.document().scene().tissue.chlorophyll, 20.0);
        QCOMPARE(window.document().path(), "");
        QCOMPARE(window.document().history().count(), 2);
    }

    void aZoneIsDrawnWithTheSelectedTreatment() {
        TestWindow window(sceneWith("stage V3 view overhead"));
        window.choose("addTreatment-iron");
        window.settled();
        window.part<QPushButton>("drawZone").click();
        window.settled();
        for (const QPoint corner : {QPoint(140, 90), QPoint(200, 90), QPoint(200, 30)})
            QTest::mouseClick(&window.viewport(), Qt::LeftButton, {}, corner);
        QTest::keyClick(&window.viewport(), Qt::Key_Return);
        window.settled();
        const FieldMap& field = *window.document().world()->field;
        QCOMPARE(field.treatmentOfZone, std::vector{1});
        VERIFY_BETWEEN(field.zones[0].rings[0][0].manhattanLength(), 0.0, 4.0);
        VERIFY_NEAR(field.zones[0].rings[0][2].y(), -200.0, 5.0);
    }

    void closingAsksBeforeLosingChanges() {
        TestWindow window(sceneWith("view leaf"));
        window.settled();
        window.document().setScene(sceneWith("view leaf cab 9"));
        window.willAnswer({"Cancel"});
        QVERIFY(!window.close());
        window.willAnswer({"Discard"});
        QVERIFY(window.close());
    }

    void aMovedFileIsLocatedAndANewerSceneLeftAlone() {
        const Scratch scratch;
        Scene scene = sceneWith("view leaf");
        scene.terrain.file = scratch / "gone/dem.tif";
        saveScene(scratch / "a.fieldlight", scene);
        TestWindow window(sceneWith("view leaf"));
        window.settled();
        window.willAnswer({"Locate…", levelDem(scratch, "here/dem.tif")});
        window.drop(scratch / "a.fieldlight");
        window.settled();
        QCOMPARE(window.document().scene().terrain.file, scratch / "here/dem.tif");
        QVERIFY(window.isWindowModified());

        window.drop(scratch.write("b.fieldlight", R"({"format": "fieldlight-scene", "version": 2000})"));
        VERIFY_SAYS(window.messages().message(), "newer Fieldlight");
        QCOMPARE(window.document().path(), scratch / "a.fieldlight");
    }

    void unsavedWorkIsOfferedAfterACrash() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        {
            TestWindow window(sceneWith("view leaf"));
            window.settled();
            window.document().setScene(sceneWith("view leaf cab 9"));
            QTRY_COMPARE_WITH_TIMEOUT(folder.entryList({"*.fieldlight"}).size(), 1, 60000);
            // A crash leaves the copy, with no living owner.
            QVERIFY(QFile::copy(folder.filePath(folder.entryList({"*.fieldlight"}).front()),
                                folder.filePath("crashed.fieldlight")));
        }
        QCOMPARE(folder.entryList({"*.fieldlight"}), QStringList("crashed.fieldlight"));
        TestWindow window(sceneWith("view leaf"));
        window.willAnswer({"Recover"});
        window.greet({});
        window.settled();
        QCOMPARE(window.document().scene().tissue.chlorophyll, 9.0);
        QVERIFY(window.isWindowModified() && !folder.exists("crashed.fieldlight"));
    }

    void aBookmarkBringsItsCameraBack() {
        TestWindow window(sceneWith("view plant stage V4"));
        window.settled();
        dragAcross(window.viewport(), {100, 90}, {180, 90});
        const QImage marked = window.settled();
        window.willAnswer({"OK"});
        window.choose("addBookmark");
        window.choose("view-leaf");
        auto& menu = window.part<QMenu>("bookmarks");
        Q_EMIT menu.aboutToShow();
        menu.actions().back()->trigger();
        QCOMPARE(window.settled(), marked);
    }

    void theSamplesOpen() {
        TestWindow window(sceneWith("view leaf"));
        window.choose("symptom-gallery");
        window.settled();
        QCOMPARE(treatmentsOf(window.document().scene()).size(), 10);
        window.choose("nitrogen-strip-trial");
        window.settled();
        QCOMPARE(window.document().world()->field->zones.size(), 12);
        QCOMPARE(window.messages().message(), "");
    }
};

FIELDLIGHT_SUITE(DocumentsTest)

}  // namespace fieldlight::test

#include "documents_test.moc"
