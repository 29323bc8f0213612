#pragma once

#include "core/input/table/sheet.h"

#include <optional>

namespace fieldlight {

/// Reads numbers as people write them, with either decimal mark.
class NumberReader {
public:
    NumberReader() = default;
    /// The rest of the sheet decides whether "1,234" is about one or about a thousand.
    explicit NumberReader(const Sheet& sheet);

    /// A percent sign divides by a hundred. The result is finite.
    [[nodiscard]] std::optional<double> read(const QString& cell) const;

    /// Whether nothing in the sheet told the two readings apart. The mark is then taken as a decimal one.
    [[nodiscard]] bool guessed() const { return m_guessed; }

private:
    QChar m_decimalMark = '.';
    bool m_guessed = false;
};

/// Whether a cell is empty, or says in one of the usual ways that there is no value.
[[nodiscard]] bool isMissing(const QString& cell);

}  // namespace fieldlight
