#pragma once

#include "core/input/leaves/sample_table.h"

namespace fieldlight {

/// Whether a table has a column of pictures' names and one of SPAD or chlorophyll, and no colours.
[[nodiscard]] bool isMeterReadings(const std::vector<Sheet>& sheets);

/// Throws an Error that says what such a table needs, unless it is one.
void requireMeterReadings(const std::vector<Sheet>& sheets);

/// Gives the table's samples their chlorophyll, by the name of their photograph. Its warnings name the rows
/// that found no leaf.
void joinMeterReadings(const std::vector<Sheet>& sheets, const TableOptions& options, SampleTable& table);

}  // namespace fieldlight
