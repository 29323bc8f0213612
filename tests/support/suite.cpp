#include "tests/support/suite.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "render/graphics.h"
#include "tests/support/drawing.h"
#include "ui/platform/platform.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>
#include <atomic>
#include <map>

namespace fieldlight::test {
namespace {

std::map<QString, std::function<QObject*()>>& suites() {
    static std::map<QString, std::function<QObject*()>> all;
    return all;
}

QtMessageHandler logMessage = nullptr;
std::atomic<int> warnings = 0;

/// Qt Test's own `failOnWarning` would have to be repeated in every case.
void failOnWarning(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    static const QRegularExpression knownOfQt3D(
        "Position attribute not suited for bounding volume"  // Of every instanced mesh
        R"(|Unknown uniform type or value: QVariant\(Invalid\))"
        "|Cannot filter events for objects in a different thread"  // Of its surface, in the render thread
        "|OpenGL resources will not be destroyed");                // If it ends before its first frame
    if (type != QtWarningMsg && type != QtCriticalMsg) {
        logMessage(type, context, message);
    } else if (!message.contains(knownOfQt3D)) {
        ++warnings;
        std::printf("FAIL!  : %s() Qt warns: %s\n", QTest::currentTestFunction(), qUtf8Printable(message));
    }
}

}  // namespace

bool registerSuite(const char* sourceFile, std::function<QObject*()> make) {
    return suites().emplace(QFileInfo(sourceFile).baseName().chopped(5), std::move(make)).second;
}

QString dataFile(const QString& name) {
    return qEnvironmentVariable("FIELDLIGHT_DATA", sourceFile("../shared/data")) + '/' + name;
}

QString sourceFile(const QString& name) {
    return FIELDLIGHT_SOURCE "/" + name;
}

QString failureOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const std::exception& error) {
        return messageOf(error);
    }
    return {};
}

}  // namespace fieldlight::test

int main(int argc, char** argv) {
    using namespace fieldlight;
    if (hasWindowsPaths())
        qputenv("TMP", "Z:/tmp");  // Where Linux's tools find it too, under Wine
    // Tests never read or write the user's own settings.
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toLocal8Bit());
    prepareProcess();
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        useNoDisplay();
    // A test that moves the cache folder need not wait for the shaders to be compiled again.
    if (!qEnvironmentVariableIsSet("MESA_SHADER_CACHE_DIR"))
        qputenv("MESA_SHADER_CACHE_DIR",
                QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation).toLocal8Bit());
    qputenv("LANGUAGE", "en");
    qputenv("LC_ALL", "C.UTF-8");  // A new scene's units and paper follow the locale.
    qputenv("RC_PARAMS", "seed=1");
    qputenv("QT_FORCE_STDERR_LOGGING", "1");  // Or on Windows, Qt Test reports only to a debugger.

    QCoreApplication::setOrganizationName("Fieldlight");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    configureGraphics();
    const QApplication application(argc, argv);

    const auto suite = test::suites().find(QApplication::arguments().value(1));
    if (suite == test::suites().end()) {
        for (const auto& [name, make] : test::suites())
            qInfo().noquote() << name;
        return 2;
    }
    const std::unique_ptr<QObject> cases(suite->second());
    argv[1] = argv[0];
    QTest::qInit(cases.get(), argc - 1, argv + 1);
    test::logMessage = qInstallMessageHandler(test::failOnWarning);
    int failures = 1;
    // Qt Test reports that a case threw, but not what.
    if (const QString thrown = test::failureOf([&] { failures = QTest::qRun(); }); !thrown.isEmpty()) {
        std::printf("FAIL!  : It threw: %s\n", qUtf8Printable(thrown));
        std::fflush(stdout);
        std::_Exit(1);
    }
    qInstallMessageHandler(test::logMessage);
    QTest::qCleanup();
    test::releaseRenderer();
    return failures + test::warnings > 0 ? 1 : 0;
}
