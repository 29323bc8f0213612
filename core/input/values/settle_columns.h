#pragma once

#include "core/input/values/columns.h"

#include <vector>

namespace fieldlight {

/// Decides what only the neighbours can tell, and sets aside any column that repeats another.
void settleColumns(std::vector<Column>& columns);

/// Gives a column of chemistry that states no unit the one that its typical value allows.
void settleUnit(Column& column, double typical);

}  // namespace fieldlight
