#pragma once

#include <QDate>
#include <QStringList>

#include <vector>

namespace fieldlight {

/// Reads a column of dates as people write them, with any time of day. Where the day and the month could be
/// either way round, the column as a whole decides. A cell that is no date gives an invalid one. Throws an
/// Error about `source` if nothing decides.
[[nodiscard]] std::vector<QDate> readDates(const QStringList& cells, const QString& source);

/// From a year, of four digits or two, and the day of that year.
[[nodiscard]] QDate dayOfYear(int year, int day);

}  // namespace fieldlight
