#include "core/base/file_pattern.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace fieldlight {
namespace {

QStringList namesFitting(const QString& folder, const QString& part) {
    static const QRegularExpression ranged(R"(^(.*)\{(\d{1,12})\.\.(\d{1,12})\}(.*)$)");
    const QRegularExpressionMatch range = ranged.match(part);
    if (!range.hasMatch())
        return {part};
    const QString before = range.captured(1);
    const QString after = range.captured(4);
    const auto digits = static_cast<int>(range.captured(2).startsWith('0') ? range.capturedLength(2) : 0);
    QStringList names;
    for (QDirIterator each(folder, QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot); each.hasNext();) {
        const QString name = each.nextFileInfo().fileName();
        const qint64 number =
            name.mid(before.size(), name.size() - before.size() - after.size()).toLongLong();
        if (number >= range.captured(2).toLongLong() && number <= range.captured(3).toLongLong() &&
            name == before + QString::number(number).rightJustified(digits, '0') + after)
            names << name;
    }
    return names;
}

void gatherMatches(const QDir& root, const QString& within, const QStringList& parts, Links links,
                   QStringList& found) {
    for (const QString& name : namesFitting(root.filePath(within), parts.front())) {
        const QFileInfo entry(root.filePath(within + name));
        if (entry.isSymLink() ? links == Links::Skip : !entry.exists())
            continue;
        if (parts.size() == 1)
            found << within + name;
        else if (entry.isDir())
            gatherMatches(root, within + name + '/', parts.mid(1), links, found);
    }
}

}  // namespace

QString numberRange(qint64 first, qint64 last, int digits) {
    return QString("{%1..%2}").arg(first, digits, 10, QChar('0')).arg(last, digits, 10, QChar('0'));
}

QStringList filesMatching(const QDir& folder, const QStringList& patterns, Links links) {
    QStringList found;
    for (const QString& pattern : patterns) {
        const QStringList parts = pattern.split('/');
        if (!parts.contains("..") && !parts.contains("") && !pattern.contains('\\') && !pattern.contains(':'))
            gatherMatches(folder, {}, parts, links, found);
    }
    found.sort();
    found.removeDuplicates();
    return found;
}

}  // namespace fieldlight
