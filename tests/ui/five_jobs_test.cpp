#include "core/measure/simulated_blade.h"
#include "tests/support/drawing.h"
#include "tests/support/newcomer.h"
#include "tests/support/photograph.h"
#include "tests/support/printed.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/controls/chart_view.h"
#include "ui/measure/leaves/photo_canvas.h"
#include "ui/measure/leaves/photo_dialog.h"

#include "core/field/zone_raster.h"
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QSettings>
#include <QTableView>

namespace fieldlight::test {
namespace {

void exportThrough(Newcomer& user, const std::function<void()>& open, const Scratch& folder,
                   const QString& name) {
    Newcomer::inDialog(open, [&](QWidget&) { user.enter(name); });
    Newcomer::await(
        [&] { return QFile::exists(folder / name) || user.window().findChild<QWidget*>("job") == nullptr; });
}

void exportThrough(Newcomer& user, const QString& button, const Scratch& folder, const QString& name) {
    exportThrough(
        user, [&] { user.click(button); }, folder, name);
}

/// For a dialog that comes up once the present one has closed.
void afterThisDialog(const std::function<void(QWidget&)>& inside) {
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, [=, present = QApplication::activeModalWidget()] {
        const QPointer<QWidget> dialog = QApplication::activeModalWidget();
        if (dialog.isNull() || dialog == present)
            return;
        watch->stop();
        watch->deleteLater();
        if (const QString failure = failureOf([&] { inside(*dialog); }); !failure.isEmpty()) {
            dialog->close();
            QFAIL(qPrintable(failure));
        }
    });
    watch->start(5);
}

void awaitPhotos(QWidget& dialog) {
    Newcomer::await([&] { return !dynamic_cast<PhotoDialog&>(dialog).session().isBusy(); });
}

void saveThrough(Newcomer& user, QWidget& dialog, const QString& button, const QString& name) {
    Newcomer::inDialog([&] { user.click(button); }, [&](QWidget&) { user.enter(name); });
    awaitPhotos(dialog);
}

QString shownText(Newcomer& user, const char* label) {
    const QLabel& found = *user.window().findChild<QLabel*>(label);
    Newcomer::await([&] { return found.text() != "Working…"; });
    return found.isVisible() ? found.text() : QString();
}

}  // namespace

/// What people come to do, from a fresh start, in few steps.
class FiveJobsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlateOfPotassiumDeficiency() {
        const Scratch folder;
        Newcomer user(folder);
        QSettings().setValue("export/2/dpi", 100);  // To save time.
        user.click("Potassium");
        user.click("Plate");
        exportThrough(user, "Export…", folder, "potassium.png");
        const Scene exported = loadScene(folder / "potassium.png").scene;
        QCOMPARE(exported.view, View::Plate);
        QCOMPARE(worstOf(exported.deficiencies), Symptom::potassium);
        QCOMPARE(user.steps(), 4);
    }

    void aPdfOfThreeNitrogenTreatments() {
        const Scratch folder;
        Newcomer user(folder);
        QSettings().setValue("export/1/dpi", 60);  // To save time.
        user.click("Compare");
        user.click("seriesValues");
        user.enter("200, 100, 0");
        exportThrough(user, "Export figure…", folder, "rates.pdf");
        const QString text = runProcess({"pdftotext", folder / "rates.pdf", "-"}).output.simplified();
        for (const char* part : {"200 kg N/ha", "100 kg N/ha", " 0 kg N/ha", "(c)"})
            VERIFY_SAYS(text, part);
        QVERIFY2(!text.contains("(d)"), qPrintable(text));
        QCOMPARE(user.steps(), 5);
    }

    void aSlideOfThreeDeficiencies() {
        const Scratch folder;
        Newcomer user(folder);
        Newcomer::inDialog([&] { user.click("Slide…"); },
                           [&](QWidget&) {
                               user.choose("stage", "V6");
                               for (const char* button : {"Sulfur", "Potassium", "Export"})
                                   user.click(button);
                           });
        user.awaitWorld();
        const Printed slide(folder / "slide.pdf");
        QCOMPARE(slide.pictures, 6);
        for (const char* part : {"at V6", "Nitrogen deficiency", "Sulfur deficiency", "Potassium deficiency"})
            VERIFY_SAYS(slide.text(), part);
        QCOMPARE(user.steps(), 6);
        QCOMPARE(user.window().document().scene().view, View::Plot);
    }

    void aPrintedMapOfTwoRatesAndTheRoadside() {
        const Scratch folder;
        Newcomer user(folder);
        Viewport& view = user.window().viewport();
        const auto inView = [&](double x, double y) {
            user.awaitWorld();
            user.click(view, QPointF(x * view.width(), y * view.height()).toPoint());
        };
        user.drop(writeSmallDem(folder, "dem.tif"));
        user.window().document().change(
            [](Scene& scene) { scene = sceneWith("stage V3 map-dpi 30", scene); });  // To save time.
        user.click("Split field");
        inView(0.5, 0.3);
        inView(0.5, 0.7);
        for (const auto& [x, rate] : {std::pair(0.4, "200 lb"), {0.6, "120 lb"}}) {
            inView(x, 0.5);
            user.enter(rate);
            QCoreApplication::processEvents();
        }
        const auto print = [&](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("filename")->setText(folder / "printed.pdf");
            user.click("Print");
        };
        Newcomer::inDialog([&] { user.click("Export map…"); },
                           [&](QWidget&) {
                               afterThisDialog(print);
                               user.click("Print…");
                           });
        user.awaitWorld();
        for (const char* part : {"Zone 1 200 lb N/ac", "Zone 2 120 lb N/ac"})
            VERIFY_SAYS(Printed(folder / "printed.pdf").text(), part);
        QCOMPARE(user.steps(), 11);

        exportThrough(user, "Roadside picture…", folder, "road.png");
        QCOMPARE(loadScene(folder / "road.png").scene.view, View::Roadside);
        QCOMPARE(user.steps(), 13);

        // A corner that is put near another zone's edge lands on it.
        const std::vector<Zone> before = user.window().document().scene().layout.drawnZones;
        user.click("Draw zone");
        for (const QPointF& at : {QPointF(0.505, 0.4), QPointF(0.6, 0.4), QPointF(0.6, 0.6)})
            inView(at.x(), at.y());
        user.enter({});
        const QPolygonF drawn = user.window().document().scene().layout.drawnZones.at(2).rings[0];
        VERIFY_NEAR(drawn[0].x(), boundsOf({before[0]}).right(), 1e-3);
        user.click("Move corners");
        user.awaitWorld();
        const QPoint corner = QPointF(0.6 * view.width(), 0.6 * view.height()).toPoint();
        user.drag(view, corner, corner + QPoint(0, 40));
        QVERIFY(user.window().document().scene().layout.drawnZones.at(2).rings[0][2].y() >
                drawn[2].y() + 1.0);
        user.click("Stand here");
        inView(0.5, 0.5);
        QVERIFY(user.window().document().scene().stand.has_value());
    }

    void aValidationFigure() {
        const Scratch folder;
        Newcomer user(folder);
        user.drop(sourceFile("samples/miao-2016-leaves.csv"));
        VERIFY_SAYS(shownText(user, "leavesVerdict"), "ΔE00");
        VERIFY_SAYS(shownText(user, "leavesDetails"), "(More > Calibrate fits)");
        Newcomer::await([&] { return user.window().viewport().width() < user.window().width() / 2; });
        exportThrough(
            user, [&] { user.choose("Export", "Figure, a column wide…"); }, folder, "a.pdf");
        QCOMPARE(Printed(folder / "a.pdf").sizeMm().width(), 85);
        QCOMPARE(user.steps(), 4);
    }

    void aTissueSummary() {
        const Scratch folder;
        Newcomer user(folder);
        user.drop(sourceFile("samples/synthetic-tissue-report.csv"));
        exportThrough(user, "Summary…", folder, "a.pdf");
        VERIFY_SAYS(Printed(folder / "a.pdf").text(), shownText(user, "tissueHeadline"));
        QCOMPARE(user.steps(), 3);

        auto& table = *user.window().findChild<QTableView*>("tissueSamples");
        table.sortByColumn(4, Qt::AscendingOrder);
        QCOMPARE(table.model()->headerData(4, Qt::Horizontal), "K %");
        table.selectRow(0);
        VERIFY_SAYS(shownText(user, "tissueVerdict"), "Sandy knoll");
        user.click("Explore");
        Newcomer::await([&] { return user.window().viewport().width() > user.window().width() / 2; });
    }

    void aMapOfTheCookFarm() {
        NEEDS_DATA();
        const Scratch folder;
        Newcomer user(folder);
        for (const auto& [file, understood] : {std::pair("cook_dem_from_points_5m.tif", "as the terrain"),
                                               {"cook_east_boundary.geojson", "as the field's boundary"},
                                               {"cook_fert_zones_2019.shp", "as the field's zones"}}) {
            user.drop(dataFile(QString("farm/") + file));
            user.awaitWorld();
            VERIFY_SAYS(user.window().messages().message(), understood);
        }
        user.window().document().setScene(sceneWith("map-dpi 40", user.window().document().scene()));
        exportThrough(user, "Export map…", folder, "cook.pdf");
        const QString text = runProcess({"pdftotext", folder / "cook.pdf", "-"}).output.simplified();
        for (const char* part : {"cook east boundary", "Total N", "150", "Scale 1:"})
            VERIFY_SAYS(text, part);
        QCOMPARE(user.steps(), 5);
    }

    void aTableOfLeavesGetsItsVerdict() {
        const Scratch folder;
        Newcomer user(folder);
        user.drop(sourceFile("samples/miao-2016-leaves.csv"));
        VERIFY_SAYS(shownText(user, "leavesVerdict"), "ΔE00");
        QCOMPARE(user.steps(), 1);

        auto& plot = *user.window().findChild<ChartView*>("leafPlot");
        awaitLayout();
        const QPointF point = plot.charts().at(0).series.back().points.at(2);
        const double before = user.window().document().scene().tissue.chlorophyll;
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.placeOf(point).toPoint());
        QCOMPARE(user.window().findChild<QTableView*>("samples")->currentIndex().row(), 2);
        const double wanted =
            user.window().document().scene().leaves.samples().samples.at(2).chemistry.value().chlorophyll;
        QVERIFY(wanted != before);
        QCOMPARE(user.window().document().scene().tissue.chlorophyll, wanted);
    }

    void aLeafInAPhotographIsMatched() {
        const Scratch folder;
        const LinearRgb leaf = leafOptics(LeafModel::ProspectD, {30.0, usualCarotenoids(30.0)}).reflectance;
        QImage photo(600, 400, QImage::Format_RGB32);
        photo.fill(toQColor(LinearRgb::from(1.5 * leaf.vector())));
        QPainter(&photo).fillRect(0, 0, 200, 400, toQColor(LinearRgb::from(glm::dvec3(1.5 * 0.18))));
        QVERIFY(photo.save(folder / "leaf.png"));
        Newcomer user(folder);
        Newcomer::inDialog([&] { user.drop(folder / "leaf.png"); },
                           [&](QWidget& dialog) {
                               auto& canvas = *dialog.findChild<PhotoCanvas*>();
                               awaitPhotos(dialog);
                               user.click("Outline a grey card");
                               user.drag(canvas, canvas.photoToWidget().map(QPoint(40, 100)),
                                         canvas.photoToWidget().map(QPoint(160, 300)));
                               awaitPhotos(dialog);
                               user.click("Add samples");
                           });
        VERIFY_SAYS(shownText(user, "leavesVerdict"), "matches a leaf with");
        VERIFY_NEAR(user.window().document().scene().tissue.chlorophyll, 30.0, 6.0);
        QCOMPARE(user.steps(), 4);
    }

    void aFolderOfPhotographsBecomesATable() {
        const Scratch folder;
        const Scratch photos;
        for (const QString name : {"a.jpg", "b.jpg"})
            QVERIFY(SyntheticScan().picture.save(photos / name));
        Newcomer user(folder);
        Newcomer::inDialog([&] { user.drop(photos / ""); },
                           [&](QWidget& dialog) {
                               awaitPhotos(dialog);
                               saveThrough(user, dialog, "Save table…", "leaves.csv");
                           });
        QCOMPARE(rowsOf(folder / "leaves.csv").size(), 6);
        QCOMPARE(user.steps(), 3);
    }

    void aPhotographFromTheFieldGetsItsReply() {
        const Scratch folder;
        // Other leaves lie all round it.
        QImage photo(900, 300, QImage::Format_RGB32);
        photo.fill(QColor(40, 30, 20));
        QPainter painter(&photo);
        for (int i = 0; i < 3000; ++i) {
            painter.setPen(QPen(QColor(30 + i % 50, 70 + i * 7 % 90, 35), 4.0));
            painter.drawLine(i * 131 % 907, i * 71 % 373, i * 131 % 907 + i % 60 - 30, i * 71 % 373 - 70);
        }
        painter.drawImage(50, 105, pictureOfBlade(Symptom::potassium, 0.65, {0.0F, 1.0F}, {800, 90}));
        painter.end();
        QVERIFY(photo.save(folder / "field.png"));
        Newcomer user(folder);
        Newcomer::inDialog([&] { user.drop(folder / "field.png"); },
                           [&](QWidget& dialog) {
                               auto& canvas = *dialog.findChild<PhotoCanvas*>();
                               awaitPhotos(dialog);
                               user.drag(canvas, canvas.photoToWidget().map(QPoint(55, 150)),
                                         canvas.photoToWidget().map(QPoint(845, 150)));
                               user.click("An old, lower leaf");
                               awaitPhotos(dialog);
                               saveThrough(user, dialog, "Export reply…", "reply.png");
                               QTest::mouseClick(dialog.findChild<QWidget*>("matchToSliders"),
                                                 Qt::LeftButton);
                           });
        QCOMPARE(QImage(folder / "reply.png").width(), 1080);
        VERIFY_NEAR(user.window().document().scene().deficiencies[Symptom::potassium], 0.65, 0.15);
        QCOMPARE(user.steps(), 5);
    }
};

FIELDLIGHT_SUITE(FiveJobsTest)

}  // namespace fieldlight::test

#include "five_jobs_test.moc"
