#include "app/command.h"
#include "app/console.h"
#include "core/export/tiles/geoid.h"
#include "core/terrain/dem/georeference.h"
#include "ui/help/system_report.h"

#include <QElapsedTimer>
#include <QImage>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace fieldlight {
namespace {

struct SelfTest {
    QString driver;
    QString problem;  ///< Empty if it passed
    qint64 milliseconds = 0;
};

double greenShareOf(const QImage& picture) {
    int green = 0;
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
        const QColor colour = picture.pixelColor(i % picture.width(), i / picture.width());
        green += colour.hsvHue() >= 60 && colour.hsvHue() <= 150 && colour.hsvSaturation() > 50 ? 1 : 0;
    }
    return static_cast<double>(green) / std::max(1, picture.width() * picture.height());
}

/// In a process of its own, so that a driver which crashes or hangs is reported too.
SelfTest drawOneFrame() {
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
                  {"render", "--language", "en", "--stage", "V8", "--view", "row", "--size", "160x90", "-o",
                   folder.filePath("test.png")});
    const bool ended = program.waitForFinished(kPatienceMs);
    const QString said = QString::fromUtf8(program.readAllStandardError()).trimmed();

    SelfTest test{.milliseconds = timer.elapsed()};
    for (const QRegularExpressionMatch& each : QRegularExpression("note: OpenGL: (\\S.*)").globalMatch(said))
        test.driver = each.captured(1);
    if (!ended || program.exitStatus() != QProcess::NormalExit)
        test.problem = program.errorString() + '\n' + said;
    else if (program.exitCode() != 0)
        test.problem = said;
    // A row of young maize is green, between soil and sky.
    else if (const double share = greenShareOf(QImage(folder.filePath("test.png")));
             share < 0.2 || share > 0.9)
        test.problem = QString("The picture is wrong: %1% of it is green.").arg(roundToInt(100.0 * share));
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
    const bool mapData = hasMapData();
    const SelfTest test = drawOneFrame();
    const bool passed = test.problem.isEmpty();
    const QStringList lines =
        systemReport() + QStringList{"OpenGL: " + (test.driver.isEmpty() ? "none found" : test.driver),
                                     QString("Coordinate systems and geoid: ") +
                                         (mapData ? "found" : "missing; install proj-data"),
                                     passed ? QString("Self-test: passed in %1 ms").arg(test.milliseconds)
                                            : "Self-test: failed. " + test.problem};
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
    return {
        .name = "doctor",
        .usage = "[--json]",
        .summary = Text::tr(
            "Prints what a bug report needs: versions, the OpenGL driver, and whether one frame is drawn."),
        .options = {jsonOption()},
        .takes = [](const Parameter&) { return false; },
        .runsItself = true,
        .run = report};
}

}  // namespace fieldlight
