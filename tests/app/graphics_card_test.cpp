#include "tests/support/desktop.h"
#include "tests/support/drawing.h"
#include "tests/support/drivers.h"
#include "tests/support/picture_match.h"
#include "tests/support/suite.h"

#include <QProcess>

namespace fieldlight::test {

/// llvmpipe forgives much that a graphics card does not.
class GraphicsCardTest : public QObject {
    Q_OBJECT

    static Outcome runOn(const QStringList& driver, const Scratch& folder, const QString& command) {
        return runProcess(QStringList(programUnderTest()) + QProcess::splitCommand(command), driver,
                          folder / ".");
    }

    static QImage drawnOn(const QStringList& driver, const QString& command) {
        const Scratch folder;
        const Outcome outcome = runOn(driver, folder, command + " --quality balanced -o a.png");
        if (outcome.exitCode != 0)
            throw std::runtime_error(outcome.errors.toStdString());
        return QImage(folder / "a.png").convertToFormat(QImage::Format_RGB32);
    }

private Q_SLOTS:
    void theLaterPanelsOfAFigureAreRight() {
        const QString figure =
            "compare --view plant --stage V6 --vary cab=20,35,50,65 --columns 4 --width 80 --dpi 100";
        const PictureMatch match(drawnOn({}, figure), drawnOn(kOnZinkAsCard, figure));
        QVERIFY2(match.passes(), qPrintable(match.describe()));
    }

    /// On llvmpipe a PlantRaster draws them, and on a card OpenGL does.
    void plantsAreTheSameWhoeverDrawsThem_data() {
        QTest::addColumn<QString>("settings");
        QTest::newRow("leaves that cross the near plane") << "--view row --nitrogen 0.7";
        QTest::newRow("stunted zones from above")
            << "--view overhead --field-size 12 --stage V8 --trial strips";
    }
    void plantsAreTheSameWhoeverDrawsThem() {
        QFETCH(QString, settings);
        const Scratch folder;
        const auto drawn = [&](const QStringList& driver) {
            const QString command = "render --layer radiance --quality balanced --size 201x150 -o a.tif ";
            return runOn(driver, folder, command + settings).exitCode == 0 ? bandOf(folder / "a.tif", 2)
                                                                           : Grid<float>();
        };
        const Grid<float> ours = drawn({});
        const Grid<float> cards = drawn(kOnStandInCard);
        QCOMPARE(ours.cells().size(), 201U * 150U);
        QCOMPARE(cards.size(), ours.size());
        glm::dvec2 sums(0.0);
        for (std::size_t i = 0; i < ours.cells().size(); ++i)
            sums += glm::dvec2(std::abs(ours.cells()[i] - cards.cells()[i]), cards.cells()[i]);
        VERIFY_BETWEEN(sums.x / sums.y, 0.0, 0.01);
    }

    void treesAreTheSameWhoeverDrawsThem() {
        const Scratch folder;
        const QByteArray row(
            "{'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'EPSG:32615'}},"
            "'features':[{'type':'Feature','properties':{'natural':'tree_row'},'geometry':{'type':'"
            "LineString',"
            "'coordinates':[[500000,4600000],[500000,4600048],[500048,4600048],[500048,4600000]]}}]}");
        const QString bare =
            "render --view field --stage V10 --size 240x160 --dem " + writeSmallDem(folder, "dem.tif");
        const QString wooded =
            bare + " --features " + folder.write("trees.geojson", QByteArray(row).replace('\'', '"'));
        const QImage ours = drawnOn({}, wooded);
        QVERIFY(PictureMatch(ours, drawnOn({}, bare)).mean > 3.0);
        VERIFY_BETWEEN(PictureMatch(ours, drawnOn(kOnStandInCard, wooded)).mean, 0.0, 0.1);
    }

    void theDoctorFindsTheColoursRight() {
        const Outcome outcome = runFieldlight({"doctor", "--json"}, kOnZinkAsCard);
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.output));
        VERIFY_SAYS(outcome.json()["driver"].toString(), "stand-in card on Zink");
        VERIFY_SAYS(outcome.output, "6 frames");
    }

    void aFaultFailsTheExport_data() {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("cause");
        QTest::newRow("a skipped draw") << "CARD_IMAGE_UNITS=1"
                                        << "image";
        QTest::newRow("a shader that does not compile") << "CARD_REFUSES=radianceSum"
                                                        << "display.frag";
        QTest::newRow("an OpenGL error") << "CARD_FAULT=a.png"
                                         << "OpenGL error 0x500";
    }
    void aFaultFailsTheExport() {
        QFETCH(QString, fault);
        QFETCH(QString, cause);
        const Scratch folder;
        folder.write("a.png", "the old picture");
        const Outcome outcome = runOn(kOnStandInCard + QStringList{fault, "QT_LOGGING_RULES=*=false"}, folder,
                                      "render --stage V3 --size 64x48 -o a.png");
        QCOMPARE(outcome.exitCode, 1);
        VERIFY_SAYS(outcome.errors.toLower(), cause.toLower());
        VERIFY_SAYS(outcome.errors, "--software");
        QCOMPARE(contentsOf(folder / "a.png"), "the old picture");
    }

    void aFaultIsNoPictureInTheWindowAndItRecovers() {
        const Scratch folder;
        Desktop desktop(folder, {"--view", "row", "--stage", "V6", "--quality", "fast"},
                        kOnStandInCard + QStringList("CARD_FAULT=fault"));
        const QImage row = desktop.settledView();
        QVERIFY(leafyFraction(row) > 0.1);
        folder.write("fault", "now");
        desktop.press("ctrl+4");
        Desktop::await([&] { return leafyFraction(desktop.view()) == 0.0; }, "the picture to go");
        QVERIFY(QFile::remove(folder / "fault"));
        desktop.press("ctrl+3");
        desktop.press("Escape");  // The message takes a strip of the view.
        QVERIFY(PictureMatch(row, desktop.settledView()).mean < 1.0);
    }

    void aLargePictureIsSubmittedInStripsThatJoin() {
        const Scratch log;
        const QString picture = "render --view plant --stage V4 --size 1300x900";
        const QImage strips = drawnOn(kOnStandInCard + QStringList("CARD_LOG=" + log / "."), picture);
        VERIFY_BETWEEN(difference(strips, drawnOn({}, picture)), 0.0, 0.01);
        qint64 most = 0;
        for (const QByteArray& line : contentsOf(log / "submissions.txt").split('\n'))
            most = std::max(most, line.split(' ').front().toLongLong());
        // Its four samples together are 4.7 million.
        VERIFY_BETWEEN(most, 1e6, 2048.0 * 2048.0);
    }

    void softwareIsChosenWhicheverVendorsDriverIsSet() {
        const Outcome outcome = runFieldlight({"doctor", "--json", "--software"},
                                              kOnZink + QStringList("__GLX_VENDOR_LIBRARY_NAME=nvidia"));
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY(outcome.json()["driver"].toString().startsWith("llvmpipe"));
    }
};

FIELDLIGHT_SUITE(GraphicsCardTest)

}  // namespace fieldlight::test

#include "graphics_card_test.moc"
