#include "core/scene/scene_file.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/language.h"
#include "ui/side_panel.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QToolBar>
#include <QToolButton>
#include <QWindow>

namespace fieldlight::test {
namespace {

/// The texts of the widgets in sight that have less room than they need.
QStringList clippedIn(const QWidget& top) {
    QStringList clipped;
    for (const QWidget* widget : top.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(widget);
        const auto* area = qobject_cast<const QScrollArea*>(widget);
        const bool hasText =
            (label != nullptr && !label->wordWrap()) ||
            (widget->inherits("QAbstractButton") && !widget->inherits("QDockWidgetTitleButton")) ||
            widget->inherits("QComboBox") || widget->inherits("QTabBar");
        if (!widget->isVisible() || widget->mapTo(&top, QPoint()).x() < 0 ||
            widget->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored)
            continue;
        if ((hasText && widget->width() < widget->sizeHint().width() &&
             widget->maximumWidth() > widget->width()) ||
            (label != nullptr && label->wordWrap() &&
             label->heightForWidth(label->width()) > label->height()) ||
            (area != nullptr && area->widget()->width() > area->viewport()->width()) ||
            (widget->inherits("QScrollBar") && widget->width() > widget->height()) ||
            widget->objectName() == "qt_toolbar_ext_button")
            clipped << QString(widget->metaObject()->className()) + ' ' + widget->objectName() + ' ' +
                           widget->property("text").toString();
    }
    for (const QHeaderView* header : top.findChildren<QHeaderView*>()) {
        for (int i = 0; header->isVisible() && header->orientation() == Qt::Horizontal && i < header->count();
             ++i) {
            if (!header->isSectionHidden(i) && header->sectionSize(i) < header->sectionSizeHint(i))
                clipped << header->model()->headerData(i, Qt::Horizontal).toString();
        }
    }
    return clipped;
}

}  // namespace

/// Labels are made once, so each language has a process of its own: FIELDLIGHT_TEST_LANGUAGE names it. With
/// FIELDLIGHT_SCREENSHOTS, pictures of what is checked go to that folder.
class LanguagesTest : public QObject {
    Q_OBJECT

    QString m_language = qEnvironmentVariable("FIELDLIGHT_TEST_LANGUAGE", "en");
    int m_pictures = 0;

    QStringList inspect(QWidget& top) {
        awaitLayout();
        if (qEnvironmentVariableIsSet("FIELDLIGHT_SCREENSHOTS"))
            top.grab().save(QString("%1/%2-%3.png")
                                .arg(qEnvironmentVariable("FIELDLIGHT_SCREENSHOTS"), m_language)
                                .arg(++m_pictures, 2, 10, QChar('0')));
        return clippedIn(top);
    }

private Q_SLOTS:
    void initTestCase() { useLanguage(m_language); }

    void everyPanelAndDialogFitsASmallScreen() {
        MainWindow window(sceneWith("stage V3 potassium 0.5 quality fast"));
        window.resize(1366, 700);
        window.show();
        QTRY_VERIFY_WITH_TIMEOUT(!window.viewport().frame().pictures.empty(), 120000);
        QCOMPARE(window.windowTitle().contains("Sample field"), m_language == "en");
        QStringList clipped;
        const auto inspectWindow = [&] {
            clipped << inspect(window);
            QCOMPARE(window.size(), QSize(1366, 700));
            // The picture has most of the window, unless there are results to read.
            const double wanted = window.findChild<SidePanel*>()->current().wantedShare();
            VERIFY_BETWEEN(window.viewport().width() * window.viewport().height() / (1366.0 * 700.0),
                           wanted > 0.0 ? 0.25 : 0.6, 1.0);
        };
        for (Workspace* workspace : window.findChild<SidePanel*>()->workspaces()) {
            Q_EMIT workspace->wanted();
            inspectWindow();
            for (QToolButton* title : workspace->findChildren<QToolButton*>()) {
                if (title->arrowType() == Qt::RightArrow && title->font().bold())
                    title->click();
            }
            inspectWindow();
        }
        window.openFiles({sourceFile("samples/miao-2016-leaves.csv")});
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<QWidget*>("leafPlot")->isVisible(), 60000);
        inspectWindow();
        const auto* table = window.findChild<QTableView*>("samples");
        QSet<int> seen;
        for (int page = 0; page < table->model()->columnCount(); ++page) {
            for (int column = 0; column < table->model()->columnCount(); ++column)
                seen << (table->isColumnHidden(column) ? 0 : column);
            QVERIFY(table->horizontalHeader()->length() <= table->viewport()->width());
            QTRY_VERIFY(window.findChild<QToolButton*>("moreColumns")->isEnabled());
            window.findChild<QToolButton*>("moreColumns")->click();
        }
        QCOMPARE(seen.size(), table->model()->columnCount());
        auto* results = window.findChild<QTabWidget*>("leafResults");
        for (int tab = 0; tab < results->count(); ++tab) {
            results->setCurrentIndex(tab);
            inspectWindow();
        }
        window.openFiles({sourceFile("samples/synthetic-tissue-report.csv")});
        awaitJobs(window);
        inspectWindow();
        window.openFiles({sourceFile("samples/synthetic-flight.tif"),
                          sourceFile("samples/synthetic-flight-plots.geojson")});
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<QWidget*>("plots")->isVisible(), 60000);
        awaitJobs(window);
        inspectWindow();
        for (const char* name :
             {"exportPicture", "exportFigure", "exportPlate", "exportMap", "exportSlide", "plotsSettings",
              "exportGeoTiff", "exportBands", "exportSurvey", "exportFrames", "exportSweep", "exportMesh",
              "exportTiles", "exportPlants", "about", "groundLayers"}) {
            inNextDialog([&](QDialog& dialog) {
                // On a busy machine, the display may still be reporting a size that the dialog had before.
                static_cast<void>(QTest::qWaitFor(
                    [&] { return dialog.windowHandle()->isExposed() && clippedIn(dialog).isEmpty(); }, 2000));
                clipped << inspect(dialog) << (dialog.height() > 700 ? QStringList(name) : QStringList());
                dialog.close();
            });
            if (auto* action = window.findChild<QAction*>(name))
                action->trigger();
            else
                window.findChild<QAbstractButton*>(name)->click();
        }
        clipped.removeDuplicates();
        QVERIFY2(clipped.isEmpty(), qPrintable(clipped.join("; ")));
    }

    void noTwoEntriesOfAMenuShareAKey() {
        const TestWindow window(sceneWith("view leaf"));
        QStringList shared;
        for (const QMenu* menu : window.findChildren<QMenu*>()) {
            QSet<QKeySequence> taken;
            for (const QAction* action : menu->actions()) {
                const QKeySequence key = QKeySequence::mnemonic(action->text());
                shared << (!key.isEmpty() && taken.contains(key) ? QStringList(action->text())
                                                                 : QStringList());
                taken << key;
            }
        }
        QVERIFY2(shared.isEmpty(), qPrintable(shared.join("; ")));
    }

    void theSamplesSpeakTheLanguage() {
        TestWindow window(sceneWith("view leaf"));
        for (const char* sample : {"symptom-gallery", "nitrogen-strip-trial"}) {
            const Scene english = loadScene(sourceFile(QString("samples/%1.fieldlight").arg(sample))).scene;
            window.choose(sample);
            QTRY_VERIFY_WITH_TIMEOUT(!window.document().isLoading(), 60000);
            const std::vector<Treatment>& shown = window.document().scene().treatments;
            QCOMPARE(shown.size(), english.treatments.size());
            for (std::size_t i = 0; i < shown.size(); ++i) {
                if (shown[i].name != "Zinc")  // The same in Spanish
                    QCOMPARE(shown[i].name == english.treatments[i].name, m_language == "en");
            }
        }
    }

    void numberBoxesFollowTheLocaleAndScenesDoNot() {
        const Scratch scratch;
        QLocale::setDefault(QLocale(QLocale::German));
        TestWindow window(sceneWith("view leaf"));
        auto& box = window.part<QDoubleSpinBox>("cab");
        box.selectAll();
        QTest::keyClicks(&box, "33,5");
        QTest::keyClick(&box, Qt::Key_Return);
        window.document().save(scratch / "german.fieldlight");
        QLocale::setDefault(QLocale::system());
        saveScene(scratch / "english.fieldlight", sceneWith("view leaf cab 33.5"));
        QCOMPARE(contentsOf(scratch / "german.fieldlight"), contentsOf(scratch / "english.fieldlight"));
    }

    void aboutCopiesAReportWithTheDriver() {
        TestWindow window(sceneWith("view leaf cab 21"));
        inNextDialog([](QDialog& dialog) {
            for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>())
                button->click();
        });
        window.choose("about");
        QVERIFY(QApplication::clipboard()->text().contains(
            QRegularExpression("OpenGL: \\w.*--cab 21", QRegularExpression::DotMatchesEverythingOption)));
    }
};

FIELDLIGHT_SUITE(LanguagesTest)

}  // namespace fieldlight::test

#include "languages_test.moc"
