#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/measure/estimates.h"
#include "core/measure/validation.h"
#include "core/page/chart.h"

namespace fieldlight {

/// A chart whose last series has a point for each of some rows of the table.
struct PlottedRows {
    QString title;
    Chart chart;
    std::vector<int> rows;
};

/// All that the window shows of one set of leaves.
struct Study {
    SampleTable table;
    std::optional<Validation> validation;  ///< Of the samples that have chemistry, in their order
    Estimates estimates;
    QString fitProblem;  ///< Why those are not as the options ask
    QString problem;     ///< Why there is no validation

    /// Whether the model can be trusted on these leaves, in a sentence. Empty if that is not known.
    [[nodiscard]] QString verdict() const;
    /// What else there is to say.
    [[nodiscard]] QString details() const;
    /// What one sample's colour was matched to.
    [[nodiscard]] QString matchOf(int row) const;
    /// Those that have any points, the most telling first.
    [[nodiscard]] std::vector<PlottedRows> plots() const;
};

}  // namespace fieldlight
