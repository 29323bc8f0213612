#include "core/base/gdal_file.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

#include <ogrsf_frmts.h>

namespace fieldlight::test {

namespace {

/// With fewer pixels, where the command leaves their number open.
QString madeSmall(const QString& command) {
    if (command.contains("fieldlight compare") && !command.contains("--dpi"))
        return command + " --dpi 60";
    if (command.contains("fieldlight survey") && command.contains(" -o "))
        return command + " --camera-width 200 --camera-height 150";
    return command.contains("fieldlight render") && !command.contains("--size") ? command + " --size 320x180"
                                                                                : command;
}

}  // namespace

/// Runs the manual's commands, in a folder with made-up files of the names that they use.
class ExamplesTest : public QObject {
    Q_OBJECT

    Scratch m_folder;

private Q_SLOTS:
    void initTestCase() {
        QFile::link(sourceFile("samples"), m_folder / "samples");
        QDir().mkpath(m_folder / "build/bin");
        QFile::link(FIELDLIGHT_PROGRAM, m_folder / "build/bin/fieldlight");
        QFile::link(dataFile("leaves/leaves_angers2003.csv"), m_folder / "leaves_angers2003.csv");
        QVERIFY(!m_folder
                     .writeRaster("field.tif",
                                  Grid<float>::generate(
                                      100, 80,
                                      [](int x, int y) {
                                          return 300.0F + std::sin(0.05F * static_cast<float>(x + y));
                                      }),
                                  {-93.501, 2e-5, 0.0, 42.001, 0.0, -2e-5}, "EPSG:4326")
                     .isEmpty());
        m_folder.write(
            "field.kml",
            "<kml "
            "xmlns='http://www.opengis.net/kml/"
            "2.2'><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>"
            "-93.5005,42 -93.4995,42 -93.4995,42.0005 -93.5005,42.0005 "
            "-93.5005,42</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>");
        QVERIFY(
            SyntheticPhoto([](glm::dvec3 colour) { return colour; }).picture.save(m_folder / "leaves.jpg"));

        const GdalSession gdal;
        const GDALDatasetUniquePtr book(GetGDALDriverManager()->GetDriverByName("XLSX")->Create(
            qUtf8Printable(m_folder / "leaves.xlsx"), 0, 0, 0, GDT_Unknown, nullptr));
        OGRLayer& sheet = *book->CreateLayer("Leaves");
        for (const char* name : {"cab", "colour"}) {
            OGRFieldDefn column(name, OFTString);
            QCOMPARE(sheet.CreateField(&column), OGRERR_NONE);
        }
        for (int i = 0; i < 8; ++i) {
            OGRFeature leaf(sheet.GetLayerDefn());
            leaf.SetField(0, 60 - 6 * i);
            leaf.SetField(1, qPrintable(QColor(60 + 6 * i, 80 + 7 * i, 50).name()));
            QCOMPARE(sheet.CreateFeature(&leaf), OGRERR_NONE);
        }
    }

    void eachRuns_data() {
        QTest::addColumn<QString>("command");
        const QRegularExpression example("^((?:build/bin/|parallel )?fieldlight .*)$|`(fieldlight [^`]*)`",
                                         QRegularExpression::MultilineOption);
        QFileInfoList pages = QDir(sourceFile("docs")).entryInfoList({"*.md"});
        pages << QFileInfo(sourceFile("README.md"));
        for (const QFileInfo& page : pages) {
            for (const QRegularExpressionMatch& match :
                 example.globalMatch(QString::fromUtf8(contentsOf(page.filePath())))) {
                if (const QString command = match.captured(1) + match.captured(2).simplified();
                    !command.contains("fieldlight bench"))
                    QTest::newRow(qPrintable(page.fileName() + ": " + command)) << command;
            }
        }
    }
    void eachRuns() {
        QFETCH(QString, command);
        if (command.contains("angers")) {
            NEEDS_DATA();
        }
        const Outcome outcome =
            runProcess({"sh", "-c", madeSmall(command)},
                       {"PATH=" + m_folder / "build/bin:" + qEnvironmentVariable("PATH")}, m_folder / "");
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        const QString output = QRegularExpression(" (?:-o|--report) (\\S+)").match(command).captured(1);
        QVERIFY(output.isEmpty() ? !outcome.output.isEmpty() : QFileInfo(m_folder / output).size() > 0);
    }
};

FIELDLIGHT_SUITE(ExamplesTest)

}  // namespace fieldlight::test

#include "examples_test.moc"
