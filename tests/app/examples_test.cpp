#include "core/base/gdal_file.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <ogrsf_frmts.h>

namespace fieldlight::test {

namespace {

/// With fewer pixels, and with smaller plants on a smaller field where the command leaves those open.
QString madeSmall(QString command) {
    const QMap<QString, QStringList> options{
        {"bench", {"--frames 1", "--stage V2", "--field-size 30"}},
        {"compare", {"--dpi 40"}},
        {"map", {"--map-dpi 30", "--stage V3"}},
        {"render", {"--size 160x90"}},
        {"survey", {"--camera-width 96", "--camera-height 72", "--stage V2", "--no-withering"}},
        {"sweep", {"--stage V3"}}};
    command.replace(QRegularExpression(R"(--size \d+x\d+)"), "--size 120x90");
    const QString name = QRegularExpression(R"(fieldlight (\w+))").match(command).captured(1);
    for (const QString& option : options[name]) {
        if (!command.contains(QRegularExpression(R"([ -])" + option.section(' ', 0, 0).mid(2) + "\\b")))
            command.replace("fieldlight " + name, "fieldlight " + name + ' ' + option);
    }
    return command;
}

/// Each line of a shell block, and each command in running text, with its page.
QList<std::pair<QString, QString>> commandsInManual() {
    QStringList pages{sourceFile("README.md")};
    for (QDirIterator found(sourceFile("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         found.hasNext();)
        pages << found.next();
    pages.sort();
    const QRegularExpression example("```sh\n([^`]*)```|`((?:[A-Z_]+=\\S+ )*(?:fieldlight |scripts/)[^`]*)`");
    QList<std::pair<QString, QString>> commands;
    for (const QString& page : pages) {
        for (const QRegularExpressionMatch& match :
             example.globalMatch(QString::fromUtf8(contentsOf(page)))) {
            for (const QString& command :
                 (match.captured(1) + match.captured(2).simplified()).split('\n', Qt::SkipEmptyParts))
                commands.emplaceBack(QFileInfo(page).fileName(), command);
        }
    }
    return commands;
}

bool installs(const QString& command) {
    return command.startsWith("sudo apt install ") || command.contains("fieldlight-*");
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
        QVERIFY(QDir().mkpath(m_folder / "scans") && SyntheticScan().picture.save(m_folder / "scans/a.jpg"));
        QVERIFY(QDir().mkpath(m_folder / "flights"));
        for (const QString day : {"2026-07-15", "2026-07-30"})
            QVERIFY(QFile::copy(sourceFile("samples/synthetic-flight.tif"),
                                m_folder / ("flights/" + day + ".tif")));
        m_folder.write("blades.csv",
                       "Rank,Length (cm),Width (cm),Angle\n1,20,2.5,50\n2,35,4,40\n3,50,5.5,30\n");
        m_folder.write("meter.csv", "picture,spad\na,40\na,25\na,33\n");
        QVERIFY(bladeOnWhite(Symptom::potassium, 0.6).save(m_folder / "blade.jpg"));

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
        for (const auto& [page, command] : commandsInManual()) {
            if (!command.contains("scripts/") && !installs(command))
                QTest::newRow(qPrintable(page + ": " + command)) << command;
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

    /// Those of the README and the users' pages, in a clone on a fresh system. The packages are made before
    /// they are installed.
    void eachScriptAndInstallLineRuns_data() {
        QTest::addColumn<QString>("command");
        QStringList scripts;
        QStringList installing;
        for (const auto& [page, command] : commandsInManual()) {
            const QString bare = command.section(" #", 0, 0).trimmed();
            if (!QFile::exists(sourceFile("docs/developers/" + page)) &&
                (installs(bare) || bare.contains("scripts/")))
                (installs(bare) ? installing : scripts) << bare;
        }
        scripts.removeDuplicates();
        for (const QString& command : scripts + installing)
            QTest::newRow(qPrintable(command)) << command;
    }
    void eachScriptAndInstallLineRuns() {
        QFETCH(QString, command);
        if (!qEnvironmentVariableIsSet("FIELDLIGHT_SPARE_SYSTEM"))
            QSKIP("These take an hour and install packages. scripts/test-system runs them.");
        if (command == "scripts/run")  // The window must still be open when it is told to close.
            command = "xvfb-run --auto-servernum timeout 20 " + command + "; [ $? = 124 ]";
        else if (command.startsWith("sudo "))
            command += " --yes && /usr/bin/fieldlight doctor";
        else if (installs(command))
            command = "cd build && " + command;
        QProcess shell;
        shell.setProcessChannelMode(QProcess::ForwardedChannels);
        shell.start(sourceFile("scripts/test-system"), {"--run", command});
        QVERIFY(shell.waitForFinished(-1) && shell.exitStatus() == QProcess::NormalExit);
        QCOMPARE(shell.exitCode(), 0);
    }

    void eachScriptAndSuiteThatIsNamedExists() {
        const QString suites = QDir(sourceFile("tests/app")).entryList().join(' ') + ' ' +
                               QDir(sourceFile("tests/core")).entryList().join(' ') + ' ' +
                               QDir(sourceFile("tests/render")).entryList().join(' ') + ' ' +
                               QDir(sourceFile("tests/ui")).entryList().join(' ');
        for (const auto& [page, command] : commandsInManual()) {
            const QString script = QRegularExpression(R"(scripts/[\w.-]+)").match(command).captured();
            QVERIFY2(script.isEmpty() || QFile::exists(sourceFile(script)),
                     qPrintable(page + ": " + command));
            if (!script.isEmpty() && !script.endsWith(".txt"))
                QVERIFY2(QFileInfo(sourceFile(script)).isExecutable() &&
                             runProcess({"bash", "-n", sourceFile(script)}).exitCode == 0,
                         qPrintable(script));
            for (const QString& suite :
                 QRegularExpression(R"(-R '?\^?([\w|]+))").match(command).captured(1).split('|'))
                QVERIFY2(suites.contains(suite), qPrintable(page + ": " + command));
        }
    }
};

FIELDLIGHT_SUITE(ExamplesTest)

}  // namespace fieldlight::test

#include "examples_test.moc"
