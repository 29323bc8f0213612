#pragma once

#include "core/input/leaves/sample_table.h"

#include <map>

namespace fieldlight {

/// What one sheet holds.
struct SheetSamples {
    SampleTable table;
    std::map<QString, LeafTissue> chemistry;  ///< By the leaves' names, where the sheet has no colours
};

[[nodiscard]] SheetSamples readSheetSamples(const Sheet& sheet, const TableOptions& options);

/// The header that the user has put in place of a column's own.
[[nodiscard]] std::optional<QString> replacementFor(const QString& header, qsizetype index,
                                                    const TableOptions& options);

/// Gives each sample the side that it lacks from one of `others` with its name, and returns those left over.
[[nodiscard]] std::vector<Sample> pairSides(std::vector<Sample>& samples, const std::vector<Sample>& others);

}  // namespace fieldlight
