#include "core/formats/csv_writer.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace fieldlight {
namespace {

/// Text that already starts with apostrophes counts too, or it would lose one when it is read back.
bool needsFormulaGuard(const QString& text) {
    static const QRegularExpression formula("^'*(\\s*[=+\\-@]|[\\t\\r])");
    return text.contains(formula);
}

}  // namespace

QString withoutFormulaGuard(const QString& cell) {
    return cell.startsWith('\'') && needsFormulaGuard(cell) ? cell.mid(1).trimmed() : cell;
}

CsvWriter& CsvWriter::operator<<(const QString& text) {
    static const QRegularExpression special("[\",;\\n\\r\\t]");
    QString cell = needsFormulaGuard(text) ? '\'' + text : text;
    m_row << (cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell);
    return *this;
}

CsvWriter& CsvWriter::operator<<(double number) {
    m_row << (std::isnan(number) ? QString() : QString::number(number, 'g', 6));
    return *this;
}

void CsvWriter::addFixed(double number, int decimals) {
    m_row << (std::isnan(number) ? QString() : QString::number(number, 'f', decimals));
}

void CsvWriter::addAsWritten(const QString& cell) {
    static const QRegularExpression number(QRegularExpression::anchoredPattern(R"(-\d*\.?\d+)"));
    if (cell.contains(number))
        m_row << cell;
    else
        *this << cell;
}

void CsvWriter::endRow() {
    m_text += m_row.join(',') + "\r\n";
    m_row.clear();
}

QByteArray CsvWriter::bytes() const {
    const QByteArray encoded = m_text.toUtf8();
    return encoded.size() == m_text.size() ? encoded : "\xEF\xBB\xBF" + encoded;
}

void CsvWriter::addExact(double number) {
    m_row << QString::number(number, 'f', QLocale::FloatingPointShortest);
}

}  // namespace fieldlight
