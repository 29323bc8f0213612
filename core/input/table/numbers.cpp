#include "core/input/table/numbers.h"

#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace fieldlight {
namespace {

bool couldBeThousands(const QString& digits) {
    static const QRegularExpression pattern("^[-+]?[1-9]\\d{0,2}([.,]\\d{3})+$");
    return digits.size() >= 5 && digits.contains(pattern);
}

}  // namespace

NumberReader::NumberReader(const Sheet& sheet) {
    static const QRegularExpression decimal("^[-+]?[\\d.,]*([.,])\\d+%?$");
    int pointsOverCommas = 0;
    bool doubtfulCommas = false;
    for (const SheetRow& row : sheet.rows) {
        for (const QString& cell : row.cells) {
            const QString mark = decimal.match(cell).captured(1);
            if (couldBeThousands(cell))
                doubtfulCommas = doubtfulCommas || mark == ",";
            else if (!mark.isEmpty() && cell.count(mark) == 1)
                pointsOverCommas += mark == "." ? 1 : -1;
        }
        if (std::abs(pointsOverCommas) > 200)
            break;
    }
    m_guessed = pointsOverCommas == 0 && doubtfulCommas;
    m_decimalMark = pointsOverCommas < 0 || m_guessed ? ',' : '.';
}

std::optional<double> NumberReader::read(const QString& cell) const {
    bool isNumber = false;
    double value = m_decimalMark == '.' && !cell.contains(',') ? cell.toDouble(&isNumber) : 0.0;
    if (!isNumber) {
        static const QRegularExpression groupGap("(?<=\\d)[ '’](?=\\d{3}(\\D|$))|^'| (?=%$)");
        QString digits =
            cell.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-').remove(groupGap);
        const bool percent = digits.endsWith('%');
        digits.chop(percent ? 1 : 0);
        const QChar last = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
        const QChar other = last == ',' ? '.' : ',';
        if (digits.contains(other) && couldBeThousands(digits.section(last, 0, 0)))
            digits.remove(other);
        else if (couldBeThousands(digits) && (last != m_decimalMark || digits.count(last) > 1))
            digits.remove(last);
        value = digits.replace(',', '.').toDouble(&isNumber) / (percent ? 100.0 : 1.0);
    }
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

bool isMissing(const QString& cell) {
    static const QSet<QString> markers{"",     "na", "n/a",    "n.a.",    "#n/a", "nan", "null",
                                       "none", "nd", "n.d.",   "-",       "--",   "–",   "—",
                                       ".",    "?",  "<null>", "missing", "s/d"};
    return cell.size() <= 7 && markers.contains(cell.toLower());
}

}  // namespace fieldlight
