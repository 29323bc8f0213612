#include "ui/help/manual_pages.h"

#include "core/base/files.h"

#include <QDir>
#include <QRegularExpression>

#include <map>

namespace fieldlight {
namespace {

std::vector<ManualPage> readManual() {
    const QString readme = ":/manual/README.md";
    const QString list = QString::fromUtf8(readWholeFile(readme));
    QStringList names = QDir(":/manual/docs").entryList({"*.md"});
    names << QDir(":/manual/docs/developers")
                 .entryList({"*.md"})
                 .replaceInStrings(QRegularExpression("^"), "developers/");
    std::ranges::sort(names, {}, [&](const QString& name) { return list.lastIndexOf("docs/" + name); });
    std::vector<ManualPage> pages;
    for (const QString& path :
         QStringList(readme) + names.replaceInStrings(QRegularExpression("^"), ":/manual/docs/")) {
        const QString text = QString::fromUtf8(readWholeFile(path));
        pages.push_back({.path = path, .title = text.section('\n', 0, 0).mid(2), .markdown = text});
    }
    return pages;
}

}  // namespace

const std::vector<ManualPage>& manualPages() {
    static const std::vector<ManualPage> pages = readManual();
    return pages;
}

std::vector<ManualHit> searchManual(const QStringList& words) {
    static const QRegularExpression kHeading("^#{1,3} ", QRegularExpression::MultilineOption);
    std::multimap<qsizetype, ManualHit, std::greater<>> ranked;
    for (const ManualPage& page : manualPages()) {
        for (const QString& section : page.markdown.split(kHeading, Qt::SkipEmptyParts)) {
            const QString heading = section.section('\n', 0, 0).remove('`');
            qsizetype score = 0;
            for (const QString& word : words)
                score +=
                    section.count(word, Qt::CaseInsensitive) + 10 * heading.count(word, Qt::CaseInsensitive);
            if (std::ranges::all_of(
                    words, [&](const QString& word) { return section.contains(word, Qt::CaseInsensitive); }))
                ranked.emplace(score, ManualHit{.page = &page, .heading = heading});
        }
    }
    std::vector<ManualHit> hits;
    hits.reserve(ranked.size());
    for (const auto& [score, hit] : ranked)
        hits.push_back(hit);
    return hits;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression kMarks(R"([^\w\s-])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.trimmed().toLower().remove(kMarks).replace(' ', '-');
}

}  // namespace fieldlight
