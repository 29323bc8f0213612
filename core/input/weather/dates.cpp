#include "core/input/weather/dates.h"

#include "core/base/error.h"

#include <QLocale>
#include <QRegularExpression>

namespace fieldlight {
namespace {

int wholeYear(int year) {
    return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
}

/// From 1 to 12, or 0.
int monthNamed(const QString& word) {
    for (const QLocale::Language language : {QLocale::English, QLocale::Spanish, QLocale::Portuguese}) {
        for (int month = 1; month <= 12 && word.size() >= 3; ++month) {
            if (QLocale(language).monthName(month).startsWith(word, Qt::CaseInsensitive))
                return month;
        }
    }
    return 0;
}

QDate dateIn(const QString& cell, bool dayFirst) {
    static const QRegularExpression clock(R"((?<=\d)[ T,_]+\d\d?:\d\d.*$)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression between(R"([-/., 年月日]+)");
    QStringList parts = QString(cell).remove(clock).simplified().split(between, Qt::SkipEmptyParts);
    if (parts.size() == 1 && parts[0].size() == 8)
        return QDate::fromString(parts[0], "yyyyMMdd");
    if (parts.size() == 1 && parts[0].size() == 5 && parts[0].toInt() > 0)  // A spreadsheet's count of days
        return QDate(1899, 12, 30).addDays(parts[0].toInt());
    if (parts.size() != 3)
        return {};
    for (const int at : {0, 1}) {
        if (!parts[at].front().isDigit()) {
            parts[at] = QString::number(monthNamed(parts[at]));
            dayFirst = at == 1;
        }
    }
    if (parts[0].size() == 4)
        return {parts[0].toInt(), parts[1].toInt(), parts[2].toInt()};
    bool hasYear = false;
    const QDate date(wholeYear(parts[2].toInt(&hasYear)), parts[dayFirst ? 1 : 0].toInt(),
                     parts[dayFirst ? 0 : 1].toInt());
    return hasYear ? date : QDate();
}

/// How many are dates, and then how many are a day from the one before.
std::pair<int, int> meritOf(const std::vector<QDate>& dates) {
    std::pair<int, int> merit;
    for (std::size_t i = 0; i < dates.size(); ++i) {
        merit.first += dates[i].isValid() ? 1 : 0;
        merit.second += i > 0 && std::abs(dates[i - 1].daysTo(dates[i])) == 1 ? 1 : 0;
    }
    return merit;
}

}  // namespace

std::vector<QDate> readDates(const QStringList& cells, const QString& source) {
    std::array<std::vector<QDate>, 2> ways;
    for (const QString& cell : cells) {
        ways[0].push_back(dateIn(cell, false));
        ways[1].push_back(dateIn(cell, true));
    }
    if (ways[0] != ways[1] && meritOf(ways[0]) == meritOf(ways[1]))
        throw Error(source,
                    Text::tr("Its dates could have the day or the month first. Write them like 2026-05-01."));
    return meritOf(ways[1]) > meritOf(ways[0]) ? ways[1] : ways[0];
}

QDate dayOfYear(int year, int day) {
    const QDate first(wholeYear(year), 1, 1);
    return day >= 1 && day <= first.daysInYear() ? first.addDays(day - 1) : QDate();
}

}  // namespace fieldlight
