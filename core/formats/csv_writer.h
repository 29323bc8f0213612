#pragma once

#include <QStringList>

namespace fieldlight {
/// Takes off the apostrophe that CsvWriter puts before text which a spreadsheet would take for a formula.
[[nodiscard]] QString withoutFormulaGuard(const QString& cell);

/// Builds a CSV file in which users' text can only ever be text.
class CsvWriter {
public:
    CsvWriter& operator<<(const QString& text);
    /// NaN is an empty cell.
    CsvWriter& operator<<(double number);
    /// For coordinates, which need more than six digits.
    void addFixed(double number, int decimals);
    /// With every digit that it has.
    void addExact(double number);
    /// A cell of the user's own: a plain number stays a number, with its sign, and all else is text.
    void addAsWritten(const QString& cell);
    void endRow();

    /// UTF-8, with the byte-order mark that Excel needs if there is any letter outside ASCII.
    [[nodiscard]] QByteArray bytes() const;

private:
    QStringList m_row;
    QString m_text;
};

}  // namespace fieldlight
