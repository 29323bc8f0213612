#include "app/command.h"
#include "app/console.h"
#include "core/base/files.h"
#include "core/export/tiles/geoid.h"
#include "core/formats/picture_file.h"
#include "core/terrain/dem/georeference.h"
#include "render/self_test.h"
#include "ui/help/system_report.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace fieldlight {
namespace {

struct DrawingReport {
    QString driver;
    QString problem;  ///< Empty if it passed
    QString result;
    qint64 milliseconds = 0;
};

void drawTestFrames(const QString& path) {
    requirePictureFormat(path);
    requireWritablePath(path);
    Renderer renderer(makeSurface());
    const SelfTest test = SelfTest::run(renderer);
    savePicture(path, test.sheet);
    if (!test.problems.isEmpty())
        throw Error(test.problems.join(' '));
    printResult(QString("%1 frames, within ΔE00 %2 of the path tracer\n")
                    .arg(test.frames)
                    .arg(test.worstDe00, 0, 'f', 1));
}

/// In a process of its own, so that a driver which crashes or hangs is reported too.
DrawingReport tryToDraw(const QStringList& options = {}) {
    constexpr int kPatienceMs = 300000;
    const QTemporaryDir folder;
    if (!folder.isValid())
        return {.problem = "No temporary folder could be made: " + folder.errorString()};
    QProcessEnvironment settings = QProcessEnvironment::systemEnvironment();
    settings.insert("FIELDLIGHT_DEBUG", "1");
    QProcess program;
    program.setProcessEnvironment(settings);
    QElapsedTimer timer;
    timer.start();
    program.start(QCoreApplication::applicationFilePath(),
                  QStringList{"doctor", "--language", "en", "-o", folder.filePath("test.png")} + options);
    const bool ended = program.waitForFinished(kPatienceMs);
    const QString said = QString::fromUtf8(program.readAllStandardError()).trimmed();

    DrawingReport test{.result = QString::fromUtf8(program.readAllStandardOutput()).trimmed(),
                       .milliseconds = timer.elapsed()};
    for (const QRegularExpressionMatch& each : QRegularExpression("note: OpenGL: (\\S.*)").globalMatch(said))
        test.driver = each.captured(1);
    if (!ended || program.exitStatus() != QProcess::NormalExit)
        test.problem = program.errorString() + '\n' + said;
    else if (program.exitCode() != 0)
        test.problem = said.mid(std::max<qsizetype>(0, said.lastIndexOf("fieldlight: ")));
    return test;
}

bool hasMapData() {
    try {
        return isKnownCrs("EPSG:32615") && std::isfinite(Geoid().heightAt({0.0, 0.0}));
    } catch (const Error&) {
        return false;
    }
}

void report(const Arguments& arguments) {
    if (arguments.has("output")) {
        drawTestFrames(arguments.value("output"));
        return;
    }
    const bool mapData = hasMapData();
    const DrawingReport test = tryToDraw();
    const bool passed = test.problem.isEmpty();
    QStringList lines =
        systemReport() +
        QStringList{
            "OpenGL: " + (test.driver.isEmpty() ? "none found" : test.driver),
            QString("Coordinate systems and geoid: ") + (mapData ? "found" : "missing; install proj-data"),
            passed ? QString("Self-test: passed in %1 ms (%2)").arg(test.milliseconds).arg(test.result)
                   : "Self-test: failed. " + test.problem};
    if (!passed && tryToDraw({"--software"}).problem.isEmpty())
        lines << "It passes without the graphics driver. Start Fieldlight with --software, and tick \"Draw "
                 "without the "
                 "graphics card\" in its Edit menu to keep that.";
    if (arguments.has("json"))
        printJson({{"version", QCoreApplication::applicationVersion()},
                   {"build", buildName()},
                   {"driver", test.driver},
                   {"map_data", mapData},
                   {"self_test_passed", passed},
                   {"report", QJsonArray::fromStringList(lines)}});
    else
        printResult(lines.join('\n') + '\n');
    if (!passed || !mapData)
        throw Error(Text::tr("Something is amiss on this computer. The report says what."));
}

}  // namespace

Command doctorCommand() {
    return {.name = "doctor",
            .usage = "[--json] | -o OUT.png",
            .summary = Text::tr("Prints what a bug report needs: versions, the OpenGL driver, and whether it "
                                "draws the right colours."),

            .options = {jsonOption(),
                        {{"o", "output"},
                         "OUT.png",
                         Text::tr("Only draws the test frames, and saves them above the path tracer's.")}},
            .takes = [](const Parameter&) { return false; },
            .runsItself = true,
            .draws = [](const Arguments& arguments) { return arguments.has("output"); },
            .run = report};
}

}  // namespace fieldlight
