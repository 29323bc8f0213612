#include "core/input/table/names.h"

#include "core/base/per_thread.h"

#include <QCollator>
#include <QHash>
#include <QRegularExpression>

namespace fieldlight {

QString comparable(const QString& name) {
    static const QRegularExpression invisible(R"(\p{Cf})");
    // A double holds 15 digits, and a longer number is a label.
    static const QRegularExpression number(R"(^(?=.{1,15}$)[-+]?(\d+[.,]?\d*|[.,]\d+)$)");
    QString plain =
        name.normalized(QString::NormalizationForm_KC).remove(invisible).simplified().toCaseFolded();
    return plain.contains(number) ? QString::number(plain.replace(',', '.').toDouble(), 'g', 15) : plain;
}

bool comesBefore(const QString& first, const QString& second) {
    const auto numberIn = [](const QString& name) {
        bool isNumber = false;
        const double number = comparable(name).toDouble(&isNumber);
        return isNumber && !std::isnan(number) ? number : HUGE_VAL;
    };
    struct Collator : QCollator {
        Collator() : QCollator(QLocale(QLocale::English)) {  // The C locale has no numeric mode.
            setNumericMode(true);
        }
    };
    const std::pair numbers(numberIn(first), numberIn(second));
    return numbers.first != numbers.second ? numbers.first < numbers.second
                                           : perThread<Collator>().compare(first, second) < 0;
}

QString comparableDay(const QString& stamp) {
    static const QRegularExpression date(
        R"(^(\d{1,4})[-/. ](\d\d?|\pL{3,})[-/. ](\d{1,4})(?:[ t,_]+\d\d?[:.h]\d\d.*)?$)");
    const QRegularExpressionMatch match = date.match(comparable(stamp));
    if (!match.hasMatch())
        return comparable(stamp);
    return comparable(match.captured(1)) + '-' + comparable(match.captured(2)) + '-' +
           comparable(match.captured(3));
}

qsizetype identifierAmong(const QList<qsizetype>& columns, const QList<QStringList>& rows) {
    qsizetype best = -1;
    qsizetype fewestAlike = rows.size() + 1;
    for (const qsizetype column : columns) {
        QHash<QString, qsizetype> counts;
        qsizetype alike = 0;
        for (const QStringList& row : rows)
            alike = std::max(alike, ++counts[row.value(column)]);
        if (2 * alike <= rows.size())
            return column;
        if (alike < fewestAlike)
            std::tie(best, fewestAlike) = std::pair(column, alike);
    }
    return best;
}

}  // namespace fieldlight
