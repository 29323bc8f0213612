#include "core/input/table/vocabulary.h"

#include "core/base/files.h"

#include <map>

namespace fieldlight {

const QRegularExpression& wordsFor(std::string_view key) {
    static const auto entries = [] {
        std::map<std::string, QRegularExpression> all;
        const QString text =
            QString::fromUtf8(readWholeFile(":/vocabulary.txt")).remove(QRegularExpression("\n +"));
        const QRegularExpression reference(R"(\{([a-z][a-z-]*)\})");
        for (const QRegularExpressionMatch& entry :
             QRegularExpression(R"((?m)^([a-z\d.-]+) +(.+))").globalMatch(text)) {
            QString pattern = entry.captured(2);
            for (const QRegularExpressionMatch& other : reference.globalMatch(entry.captured(2)))
                pattern.replace(other.captured(),
                                "(?:" + all.at(other.captured(1).toStdString()).pattern() + ')');
            all[entry.captured(1).toStdString()] =
                QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
        }
        return all;
    }();
    return entries.at(std::string(key));
}

}  // namespace fieldlight
