#include "core/input/table/delimited.h"

#include "core/base/csv_writer.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/input/table/numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace fieldlight {
namespace {

/// Reads cells one by one from text whose lines all end in a line feed.
class Splitter {
public:
    Splitter(const QString& text, QChar separator) : m_text(text), m_separator(separator) {}

    /// `source` names the text if it passes a limit. A guess at the separator is not held to them.
    std::vector<SheetRow> rows(const std::optional<QString>& source = {}) {
        qint64 cells = 0;
        std::vector<SheetRow> found;
        while (m_at < m_text.size()) {
            SheetRow row{m_line, {}};
            do {
                row.cells << nextCell();
                if (source) {
                    requireWithin(*source, Counted::Columns, row.cells.size(), limits::kTableColumns);
                    requireWithin(*source, Counted::Cells, ++cells, limits::kTableCells);
                    requireWithin(*source, Counted::Rows, std::ssize(found), limits::kTableRows);
                }
            } while (m_at < m_text.size() && m_text[m_at++] != '\n');
            ++m_line;
            while (!row.cells.isEmpty() && row.cells.back().isEmpty())
                row.cells.removeLast();
            if (!row.cells.isEmpty())
                found.push_back(std::move(row));
        }
        return found;
    }

    /// The line of a quote that never closes, or zero.
    [[nodiscard]] int openQuoteLine() const { return m_openQuoteLine; }

private:
    QString nextCell() {
        while (m_at < m_text.size() && m_text[m_at] == ' ')
            ++m_at;
        QString cell = m_at < m_text.size() && m_text[m_at] == '"' ? quotedPart() : QString();
        const qsizetype from = m_at;
        while (m_at < m_text.size() && m_text[m_at] != m_separator && m_text[m_at] != '\n')
            ++m_at;
        return withoutFormulaGuard((cell + m_text.mid(from, m_at - from)).trimmed());
    }

    QString quotedPart() {
        const int opened = m_line;
        QString inside;
        for (++m_at; m_at < m_text.size(); ++m_at) {
            if (m_text[m_at] == '"' && (++m_at == m_text.size() || m_text[m_at] != '"'))
                return inside;
            m_line += m_text[m_at] == '\n' ? 1 : 0;
            inside += m_text[m_at];
        }
        m_openQuoteLine = opened;
        return inside;
    }

    const QString& m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
    int m_openQuoteLine = 0;
};

QChar likeliestSeparator(const QString& text) {
    const QString start = text.left(100000);
    QChar best = ',';
    std::pair<int, int> most;
    for (const QChar candidate : QStringLiteral("\t;,| ")) {
        std::pair<int, int> numbersAndCells;
        for (const SheetRow& row : Splitter(start, candidate).rows()) {
            for (const QString& cell : row.cells) {
                numbersAndCells.first += row.cells.size() > 1 && NumberReader().read(cell) ? 1 : 0;
                numbersAndCells.second += candidate == ' ' ? 0 : 1;
            }
        }
        // Names such as "plot 3" hold numbers too, so spaces are a last resort.
        if (numbersAndCells > most && (candidate != ' ' || numbersAndCells.first > 3 * most.first + 3)) {
            most = numbersAndCells;
            best = candidate;
        }
    }
    return best;
}

}  // namespace

Sheet sheetFromText(const QString& text, const QString& source) {
    QString lines = text;
    lines.remove(QChar::ByteOrderMark).remove(QChar(0x1A)).replace("\r\n", "\n").replace('\r', '\n');
    const QRegularExpressionMatch declared = QRegularExpression("^\"?sep=(.)\"?(?=\\n)").match(lines);
    lines.remove(0, declared.capturedLength());
    Splitter splitter(lines, declared.hasMatch() ? declared.captured(1).front() : likeliestSeparator(lines));
    Sheet sheet{.source = source, .rows = splitter.rows(source)};
    if (splitter.openQuoteLine() > 0)
        throw Error(sheet.placeOf(splitter.openQuoteLine()),
                    Text::tr("A quotation mark opens here and never closes. Remove it, or add the other."));
    return sheet;
}

}  // namespace fieldlight
