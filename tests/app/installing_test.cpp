#include "tests/support/desktop.h"
#include "tests/support/drawing.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>

namespace fieldlight::test {
namespace {

/// A process that ends with this object.
struct Running {
    explicit Running(const QStringList& command) {
        process.setStandardErrorFile(QProcess::nullDevice());
        process.start("env", command);
    }
    ~Running() {
        process.terminate();
        process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Running)

    QProcess process;
};

/// A desktop that has Wayland and no X.
class Weston {
public:
    Weston() {
        Desktop::await([&] { return QFile::exists(m_home / "wayland"); }, "Weston");
    }

    [[nodiscard]] QStringList settings() const {
        return {"DISPLAY=", "WAYLAND_DISPLAY=wayland", "XDG_RUNTIME_DIR=" + m_home / ".",
                "XDG_CONFIG_HOME=" + m_home / ".", "XDG_DATA_HOME=" + m_home / "."};
    }

    [[nodiscard]] QImage screen() const {
        const Scratch folder;
        runProcess({"weston-screenshooter"}, settings() << "XDG_PICTURES_DIR=" + folder / ".", folder / ".");
        return QImage(folder / folder.names().value(0));
    }

private:
    Scratch m_home;
    Running m_server{{"-u", "DISPLAY", "XDG_RUNTIME_DIR=" + m_home / ".", "weston",
                      "--backend=headless-backend.so", "--use-pixman", "--debug", "--no-config",
                      "--socket=wayland", "--width=1280", "--height=720"}};
};

}  // namespace

class InstallingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theVersionNamesTheBuild() {
        const QString said = runFieldlight({"--version"}).output;
        QVERIFY2(said.contains(QRegularExpression(
                     R"(^Fieldlight \d+\.\d+\.\d+ \(([0-9a-f]{7,}, \d{4}-.*|built outside git)\)\n$)")),
                 qPrintable(said));
    }

    void theDoctorReportsVersionsAndDrawsAFrame() {
        const Outcome outcome = runFieldlight({"doctor"}, {"DISPLAY="});
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.output));
        for (const char* fact : {"Fieldlight 0.", "Qt 6.", "GDAL 3.", "OpenGL 4.", "Self-test: passed"})
            VERIFY_SAYS(outcome.output, fact);
    }

    void theDoctorReportsWhereNothingCanBeDrawn_data() {
        QTest::addColumn<QStringList>("settings");
        QTest::addColumn<QString>("advice");
        QTest::newRow("old driver") << QStringList{"MESA_GL_VERSION_OVERRIDE=3.3"} << "libgl1-mesa-dri";
        QTest::newRow("no display") << QStringList{"DISPLAY=", "WAYLAND_DISPLAY=gone", "PATH=/nowhere"}
                                    << "package xvfb";
    }
    void theDoctorReportsWhereNothingCanBeDrawn() {
        QFETCH(const QStringList, settings);
        QFETCH(const QString, advice);
        const Outcome outcome = runFieldlight({"doctor", "--json"}, settings);
        QCOMPARE(outcome.exitCode, 1);
        QCOMPARE(outcome.json()["self_test_passed"], false);
        VERIFY_SAYS(outcome.output, "GDAL 3.");
        VERIFY_SAYS(outcome.output, advice);
    }

    void theWindowOpensUnderWayland() {
        const Weston weston;
        const Running window(weston.settings() +
                             QStringList{programUnderTest(), "--stage", "V8", "--view", "row"});
        QTRY_VERIFY_WITH_TIMEOUT(leafyFraction(weston.screen()) > 0.1, 90000);
    }

    void commandsDrawThroughWaylandWithoutXvfb() {
        const Weston weston;
        const Outcome outcome = runFieldlight({"doctor", "--json"}, weston.settings() << "PATH=/nowhere");
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.output));
        VERIFY_SAYS(outcome.json()["driver"].toString(), "wayland");
    }

    void theArchiveRunsFromAnywhereOnWhatItCarries() {
        const Scratch folder;
        const Outcome gathered = runProcess({sourceFile("scripts/gather"), folder / "made"});
        QVERIFY2(gathered.exitCode == 0, qPrintable(gathered.errors));
        const QString top = folder / "My programs";
        QVERIFY(QDir().rename(folder / "made", top));

        const Outcome doctor =
            runProcess({top + "/fieldlight", "doctor"}, {"DISPLAY=", "PROJ_DATA=/nowhere"});
        QVERIFY2(doctor.exitCode == 0, qPrintable(doctor.output + doctor.errors));
        const Outcome drawn = runProcess(
            {top + "/fieldlight", "render", "--view", "leaf", "--size", "64x36", "-o", folder / "leaf.png"},
            {"LD_DEBUG=files"});
        const QStringList loaded = drawn.errors.split('\n')
                                       .filter("calling init:")
                                       .filter(QRegularExpression("qt|gdal|assimp|embree",
                                                                  QRegularExpression::CaseInsensitiveOption));
        QVERIFY(!loaded.filter("libopenglrenderer").isEmpty());
        QCOMPARE(loaded.filter(top), loaded);
        VERIFY_SAYS(contentsOf(top + "/share/doc/fieldlight/copyright"), "CGAL");
        VERIFY_SAYS(contentsOf(top + "/share/doc/fieldlight/carried/packages.txt"), "libgdal");
    }
};

FIELDLIGHT_SUITE(InstallingTest)

}  // namespace fieldlight::test

#include "installing_test.moc"
