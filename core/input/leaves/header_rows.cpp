#include "core/input/leaves/header_rows.h"

#include "core/input/table/numbers.h"
#include "core/input/values/columns.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

/// Micrometres are told from a row of reflectances by their even steps across the visible range.
QStringList withNanometres(const QStringList& cells) {
    static const QRegularExpression micrometres(R"(^([a-zA-Z_ ]*?)([0-2](?:[.,]\d+)?) ?(?:[µμu]m)?$)");
    QStringList converted = cells;
    std::vector<double> nm;
    for (QString& cell : converted) {
        const QRegularExpressionMatch match =
            cell.size() < 24 ? micrometres.match(cell) : QRegularExpressionMatch();
        const double value = 1000.0 * match.captured(2).replace(',', '.').toDouble();
        if (value < 300.0)
            continue;
        cell = match.captured(1) + QString::number(value);
        if (value >= 420.0 && value <= 710.0)
            nm.push_back(value);
    }
    std::size_t even = 0;
    for (std::size_t i = 2; i < nm.size(); ++i) {
        const double step = nm[i] - nm[i - 1];
        even +=
            step > 0.0 && step < 30.1 && std::abs(step - (nm[i - 1] - nm[i - 2])) < 0.3 * step + 0.1 ? 1 : 0;
    }
    const bool spectrum =
        nm.size() >= 8 && 10 * (even + 4) >= 9 * nm.size() && nm.front() < 450.1 && nm.back() > 679.9;
    return spectrum ? converted : cells;
}

/// It looks at the first cells, and at a few others.
std::ptrdiff_t understoodIn(const QStringList& cells) {
    std::ptrdiff_t count = 0;
    for (qsizetype i = 0; i < cells.size(); i += i < 60 ? 1 : 1 + cells.size() / 20)
        count += readHeader(cells[i].simplified()).meaning != Meaning::None ? 1 : 0;
    return count;
}

/// A heading spans the columns up to the next one, and keeps its unit last.
QStringList joinedHeaders(const QStringList& upper, const QStringList& lower) {
    static const QRegularExpression bracket(R"(\s*[(\[])");
    QStringList headers;
    QString heading;
    for (qsizetype i = 0; i < std::max(upper.size(), lower.size()); ++i) {
        const QString own = lower.value(i);
        heading = upper.value(i).isEmpty() ? heading : upper[i];
        const qsizetype unit = heading.indexOf(bracket);
        const QString both =
            (unit < 0 ? heading + ' ' + own : QString(heading).insert(unit, ' ' + own)).simplified();
        const Meaning alone = readHeader(own).meaning;
        const bool spoilt =
            alone > Meaning::Group && (isLookAlike(heading) || lightNamedIn(heading) == Light::Absorbed);
        if (own.isEmpty())
            headers << upper.value(i);
        else
            headers << (spoilt || readHeader(both).meaning != Meaning::None ||
                                (alone == Meaning::None && isLookAlike(own))
                            ? both
                            : own);
    }
    return headers;
}

/// Whether a row is of words or wavelengths, and so no leaf.
bool couldBeHeadings(const QStringList& cells) {
    const QStringList first = cells.mid(0, 60);
    const auto numbers = std::count_if(first.begin(), first.end(), [](const QString& cell) {
        return NumberReader().read(cell).has_value();
    });
    return numbers == 0 &&
           std::none_of(first.begin(), first.end(), [](const QString& cell) { return cell.startsWith('#'); });
}

}  // namespace

HeaderRows findHeader(const Sheet& sheet) {
    const std::span rows(sheet.rows);
    if (rows.empty())
        return {};
    std::size_t best = 0;
    std::pair<std::ptrdiff_t, qsizetype> most;
    for (std::size_t i = 0; i < std::min<std::size_t>(rows.size(), 40); ++i) {
        const std::pair score(understoodIn(withNanometres(rows[i].cells)),
                              std::min<qsizetype>(60, rows[i].cells.size()));
        if (score.first > most.first || (most.first == 0 && score > most)) {
            most = score;
            best = i;
        }
    }
    HeaderRows found{.cells = rows[best].cells,
                     .headers = withNanometres(rows[best].cells),
                     .below = rows.subspan(best + 1)};
    if (found.headers != found.cells)
        found.notes << Text::tr("The wavelengths are read as micrometres.");
    const QStringList above =
        best > 0 && rows[best - 1].line + 1 == rows[best].line ? rows[best - 1].cells : QStringList();
    if (above.size() > 1 && couldBeHeadings(above)) {
        found.headers = joinedHeaders(above, found.headers);
    } else if (!found.below.empty() && couldBeHeadings(found.below.front().cells) &&
               found.cells != found.below.front().cells) {
        const QStringList joined = joinedHeaders(found.headers, found.below.front().cells);
        if (understoodIn(joined) > most.first) {
            found.cells = found.below.front().cells;
            found.headers = joined;
            found.below = found.below.subspan(1);
        }
    }
    for (const SheetRow& row : rows.first(best - (above.size() > 1 && above.front().isEmpty() ? 1 : 0)))
        found.titles += row.cells.join(' ') + ' ';
    return found;
}

}  // namespace fieldlight
