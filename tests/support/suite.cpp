#include "tests/support/suite.h"

#include "core/base/error.h"
#include "render/graphics.h"
#include "tests/support/drawing.h"

#include <QApplication>
#include <QFileInfo>
#include <QLoggingCategory>
#include <QTemporaryDir>

#include <map>

namespace fieldlight::test {
namespace {

std::map<QString, std::function<QObject*()>>& suites() {
    static std::map<QString, std::function<QObject*()>> all;
    return all;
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
    // Tests never read or write the user's own settings.
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LANGUAGE", "en");
    qputenv("RC_PARAMS", "seed=1");
    QLoggingCategory::setFilterRules("default.warning=false");  // Qt3D remarks on every instanced mesh.
    QCoreApplication::setOrganizationName("Fieldlight");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    configureGraphics();
    const QApplication application(argc, argv);

    QStringList arguments = QApplication::arguments();
    const auto suite = test::suites().find(arguments.value(1));
    if (suite == test::suites().end()) {
        for (const auto& [name, make] : test::suites())
            qInfo().noquote() << name;
        return 2;
    }
    arguments.removeAt(1);
    const int failures = QTest::qExec(std::unique_ptr<QObject>(suite->second()).get(), arguments);
    test::releaseRenderer();
    return failures;
}
