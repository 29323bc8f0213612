#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"
#include "tests/support/drawing.h"
#include "tests/support/farm_folder.h"
#include "tests/support/newcomer.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/export/export_preview.h"
#include "ui/help/manual_pages.h"
#include "ui/help/manual_window.h"
#include "ui/side_panel.h"

#include <QAccessible>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTextBrowser>
#include <QToolButton>

namespace fieldlight::test {

class WorkspacesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void everyParameterHasAControlAndEveryControlAName() {
        TestWindow window(sceneWith("view leaf"));
        QStringList lacking;
        for (const Parameter& each : parameters()) {
            // The others are in menus and dialogs.
            const bool inWorkspace = each.group != Group::Figure && each.group != Group::Map &&
                                     each.group != Group::Plots && each.key != "view" &&
                                     each.key != "wireframe";
            if (inWorkspace && window.findChild<QWidget*>(each.key) == nullptr)
                lacking << each.key;
        }
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            const bool inner = widget->parentWidget()->inherits("QAbstractSpinBox") ||
                               widget->parentWidget()->inherits("QComboBox") || widget->window() != &window ||
                               widget->focusProxy() != nullptr;
            if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !inner && widget->accessibleName().isEmpty() &&
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                lacking << widget->metaObject()->className() +
                               (" in " + QString(widget->parentWidget()->metaObject()->className()));
        }
        lacking.removeDuplicates();
        QVERIFY2(lacking.isEmpty(), qPrintable(lacking.join(", ")));
    }

    void theReleasedKeysStillLeadToTheirControls() {
        TestWindow window(sceneWith("view leaf"));
        const QStringList parts{"cab",       "choose-potassium", "dem",         "drawZone", "time",
                                "reflected", "treatments",       "playMission", "openTable"};
        for (int digit = 1; digit <= 9; ++digit) {
            QAction& action = window.part<QAction>(QString("goTo%1").arg(digit));
            QCOMPARE(action.shortcut(), QKeySequence(QString("Alt+%1").arg(digit)));
            action.trigger();
            QVERIFY2(window.part<QWidget>(parts[digit - 1]).isVisible(), qPrintable(parts[digit - 1]));
        }
    }

    void theFirstStartOffersEachJobWithASample() {
        const Scratch folder;
        Newcomer user(folder);
        const Document& document = user.window().document();
        for (const QString key : {"my-field", "compare", "explore", "measure"}) {
            const Scene before = document.scene();
            QVERIFY(user.window().findChild<QWidget*>("welcome")->isVisible());
            user.window().findChild<QAbstractButton*>("start-" + key)->click();
            user.awaitWorld();
            QVERIFY(document.scene() != before);
            QCOMPARE(user.window().findChild<SidePanel*>()->current().facts().key, key);
            QVERIFY(!user.window().findChild<QWidget*>("welcome")->isVisible());
            user.window().findChild<QAction*>("offerSamples")->trigger();
        }
    }

    void aDropIsNamedAndUndone() {
        const FarmFolder farm;
        TestWindow window(sceneWith("view leaf cab 33"));
        window.settled();
        const Scene before = window.document().scene();
        for (const auto& [file, understood] :
             {std::pair("dem.tif", "Opened dem.tif as the terrain."),
              {"field.fieldlight", "Opened the scene in field.fieldlight."}}) {
            window.drop(farm / file);
            QTRY_VERIFY_WITH_TIMEOUT(!window.document().isLoading(), 60000);
            VERIFY_SAYS(window.messages().message(), understood);
            QVERIFY(window.document().scene() != before);
            window.part<QPushButton>("undoDrop").click();
            QTRY_VERIFY_WITH_TIMEOUT(!window.document().isLoading(), 60000);
            QVERIFY(window.document().scene() == before);
        }
    }

    void aSliderResetsAndNamesItsTreatment() {
        TestWindow window(sceneWith("view leaf", wellFedScene()));
        window.choose("addTreatment-zinc");
        QCOMPARE(window.part<QComboBox>("edited").currentText(), "Zinc deficiency 0.7");
        QVERIFY(window.part<QToolButton>("reset-cab").isHidden());
        window.part<QDoubleSpinBox>("cab").setValue(20.0);
        QCOMPARE(treatmentsOf(window.document().scene())[0].tissue, wellFedTissue());
        window.part<QToolButton>("reset-cab").click();
        QCOMPARE(window.document().scene().tissue, wellFedTissue());

        window.settled();
        QTest::mouseClick(&window.viewport(), Qt::LeftButton, {},
                          window.viewport().frame().panels[0].area.center());
        QCOMPARE(window.part<QComboBox>("edited").currentIndex(), 0);
    }

    void aMapThatOverridesASliderSaysSoWithTheWayBack() {
        const FarmFolder farm;
        Scene scene = sceneWith("view overhead stage V2");
        scene.terrain.file = farm / "dem.tif";
        scene.layout.zonesFile = farm / "zones.shp";
        TestWindow window(scene);
        QTRY_VERIFY_WITH_TIMEOUT(!window.document().isLoading(), 60000);
        window.choose("goTo2");
        QVERIFY(window.part<QLabel>("remark-nitrogen").isVisible());
        VERIFY_SAYS(window.part<QLabel>("remark-nitrogen").text(), "\"Rate\" sets this");
        window.part<QPushButton>("handOver-nitrogen").click();
        VERIFY_SAYS(window.part<QLabel>("remark-nitrogen").text(), "This slider overrides");
        window.part<QPushButton>("handOver-nitrogen").click();
        QVERIFY(window.document().scene() == scene);
    }

    void thePreviewAndTheCommandAreOfTheSameExport_data() {
        QTest::addColumn<QString>("action");
        QTest::addColumn<bool>("needsScene");
        QTest::newRow("picture, by flags") << "exportPicture" << false;
        QTest::newRow("figure, by a scene") << "exportFigure" << true;
        QTest::newRow("slide, by flags") << "exportSlide" << false;
    }
    void thePreviewAndTheCommandAreOfTheSameExport() {
        QFETCH(QString, action);
        QFETCH(bool, needsScene);
        const Scratch folder;
        folder.write("it's $HOME.fieldlight", "mine");
        TestWindow window(sceneWith("view leaf stage V6 spad 45 exposure -0.5 dpi 50", wellFedScene()));
        if (needsScene)
            window.choose("addTreatment-zinc");
        window.settled();
        const QString path = folder / "it's $HOME.png";
        QImage preview;
        Newcomer::inDialog([&] { window.choose(action); },
                           [&](QWidget& dialog) {
                               Newcomer::await([&] {
                                   return !(preview = dialog.findChild<ExportPreview*>()->picture()).isNull();
                               });
                               dialog.findChild<QLineEdit*>("exportName")->setText(path);
                               dialog.findChild<QPushButton*>("copyCommand")->click();
                               QTest::keyClick(dialog.findChild<QLineEdit*>("exportName"), Qt::Key_Return);
                           });
        window.awaitJob();
        const QImage exported(path);
        if (action == "exportSlide")  // Its preview has fewer pixels.
            VERIFY_BETWEEN(
                difference(exported.scaled(preview.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
                           preview),
                0.0, 4.0);
        else
            QCOMPARE(difference(exported, preview), 0.0);
        QVERIFY(QFile::remove(path));
        const QString command = QGuiApplication::clipboard()->text();
        QCOMPARE(command.contains(".fieldlight"), needsScene);
        const Outcome outcome =
            runProcess({"sh", "-c", command},
                       {"PATH=" + QFileInfo(programUnderTest()).path() + ':' + qEnvironmentVariable("PATH")});
        QVERIFY2(outcome.exitCode == 0, qPrintable(command + outcome.errors));
        QCOMPARE(difference(QImage(path), exported), 0.0);
        QCOMPARE(contentsOf(folder / "it's $HOME.fieldlight"), "mine");
    }

    void theExportDialogRemembersAndRefusesAWrongName() {
        const Scratch folder;
        TestWindow window(sceneWith("view leaf"));
        Newcomer::inDialog([&] { window.choose("exportPicture"); },
                           [&](QWidget& dialog) {
                               QTest::keyClick(dialog.findChild<QComboBox*>("exportPurpose"), Qt::Key_Down);
                               for (const char* name : {"leaf.doc", "leaf.jpg"}) {
                                   dialog.findChild<QLineEdit*>("exportName")->setText(folder / name);
                                   QTest::keyClick(dialog.findChild<QLineEdit*>("exportName"),
                                                   Qt::Key_Return);
                               }
                           });
        window.awaitJob();
        QCOMPARE(folder.names(), QStringList("leaf.jpg"));
        QCOMPARE(QImage(folder / "leaf.jpg").width(), 1004);
        VERIFY_NEAR(QImage(folder / "leaf.jpg").dotsPerMeterX() * 0.0254, 300.0, 0.5);
        Newcomer::inDialog([&] { window.choose("exportPicture"); },
                           [&](QWidget& dialog) {
                               QCOMPARE(dialog.findChild<QComboBox*>("exportPurpose")->currentText(),
                                        "Journal column");
                               QCOMPARE(dialog.findChild<QLineEdit*>("exportName")->text(), "field.jpg");
                           });
    }

    void theManualOpensAtTheWorkspaceAndIsSearched() {
        TestWindow window(sceneWith("view leaf"));
        for (Workspace* workspace : window.part<SidePanel>({}).workspaces()) {
            Q_EMIT workspace->wanted();
            window.choose("manual");
            QVERIFY(
                window.part<QTextBrowser>("manualPage").toPlainText().startsWith(workspace->facts().title));
        }
        QCOMPARE(window.part<ManualWindow>({}).windowTitle(), "Manual");
        window.part<QLineEdit>("manualSearch").setText("spad meter");
        QTRY_VERIFY(window.part<QListWidget>("manualList").item(0)->text() != "Fieldlight");
        VERIFY_SAYS(window.part<QListWidget>("manualList").item(0)->text(), "Nitrogen");
        VERIFY_SAYS(window.part<QTextBrowser>("manualPage").toPlainText(), "SPAD");
    }

    void everyLinkAndPictureOfTheManualIsBuiltIn() {
        QStringList broken;
        for (const ManualPage& page : manualPages()) {
            for (const QRegularExpressionMatch& link :
                 QRegularExpression(R"(\]\(([^:)#]*(?:\.md|\.jpg|\.png)?)(?:#([^)]*))?\))")
                     .globalMatch(page.markdown)) {
                const QString path =
                    link.captured(1).isEmpty()
                        ? page.path
                        : QDir::cleanPath(QFileInfo(page.path).path() + '/' + link.captured(1));
                QStringList anchors{QString()};
                for (const QString& line : QString(path.endsWith(".md") ? contentsOf(path) : "")
                                               .split('\n')
                                               .filter(QRegularExpression("^#+ ")))
                    anchors << anchorOf(line.section(' ', 1));
                if (path.startsWith(":/manual/docs") &&
                    (!QFile::exists(path) || !anchors.contains(link.captured(2))))
                    broken << page.path + link.captured();
            }
        }
        QVERIFY2(broken.isEmpty(), qPrintable(broken.join(", ")));
    }
};

FIELDLIGHT_SUITE(WorkspacesTest)

}  // namespace fieldlight::test

#include "workspaces_test.moc"
