#pragma once

#include <QStringList>

namespace fieldlight {

/// What names are compared by. Spaces of any kind, letter case and the way in which a number is written do
/// not count.
[[nodiscard]] QString comparable(const QString& name);

/// The order of names in a list: numbers by their value, and before words; "Plot 9" before "Plot 10".
[[nodiscard]] bool comesBefore(const QString& first, const QString& second);

/// A date that can be compared, without its time of day. Any other text is only made comparable.
[[nodiscard]] QString comparableDay(const QString& stamp);

/// Of the columns that might name the rows, the first whose values mostly differ, or else the one where most
/// do. It is -1 for none.
[[nodiscard]] qsizetype identifierAmong(const QList<qsizetype>& columns, const QList<QStringList>& rows);

}  // namespace fieldlight
