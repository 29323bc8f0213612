#include "core/base/paths.h"

#include "core/base/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>

namespace fieldlight {
namespace {

constexpr const char* kSharesKey = "shares";

/// As "server/share", or empty for a path on this computer. A device counts as a share.
QString shareOf(QString path) {
    static const QRegularExpression share(R"(^(?!//\?/[a-z]:/)(?://\?/unc/|/\?\?/|//+)([^/]+/+[^/]+))");
    return hasWindowsPaths() ? share.match(path.replace('\\', '/').toLower()).captured(1) : QString();
}

}  // namespace

bool hasWindowsPaths() {
    return QDir::separator() == '\\';
}

QString pathForLibraries(const QString& path) {
    constexpr qsizetype kLongestPlain = 240;  // It leaves room for the endings of a file's companions.
    QString absolute = QFileInfo(path).absoluteFilePath();
    if (!hasWindowsPaths() || absolute.size() <= kLongestPlain)
        return absolute;
    return QDir::toNativeSeparators(absolute.startsWith("//") ? "//?/UNC" + absolute.mid(1)
                                                              : "//?/" + absolute);
}

void trustShareOf(const QString& path) {
    if (isOnUnknownShare(path))
        QSettings().setValue(kSharesKey, QSettings().value(kSharesKey).toStringList() << shareOf(path));
}

bool isOnUnknownShare(const QString& path) {
    const QString share = shareOf(path);
    return !share.isEmpty() && !QSettings().value(kSharesKey).toStringList().contains(share);
}

QString unknownShareMessage(const QString& path) {
    return Text::tr("It refers to \"%1\", on another computer. If you trust that computer, open any file "
                    "from it in Fieldlight, and then try again.")
        .arg(path.left(120));
}

}  // namespace fieldlight
