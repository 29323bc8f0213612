#include "ui/help/system_report.h"

#include "core/base/libraries.h"
#include "ui/platform/platform.h"

#include <QLocale>
#include <QThread>

namespace fieldlight {

QString versionLine() {
    return QString("Fieldlight %1 (%2)").arg(QCoreApplication::applicationVersion(), buildName());
}

QStringList systemReport() {
    return QStringList{versionLine(),
                       QString("System: %1, %2, %3 cores")
                           .arg(QSysInfo::prettyProductName(), QSysInfo::currentCpuArchitecture())
                           .arg(QThread::idealThreadCount()),
                       "Locale: " + QLocale().name(), "Libraries: " + libraryVersions().join(", ")} +
           platformReport();
}

}  // namespace fieldlight
