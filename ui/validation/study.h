#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/measure/estimates.h"
#include "core/measure/validation.h"

namespace fieldlight {

/// All that the Validation panel shows of one set of leaves.
struct Study {
    SampleTable table;
    std::optional<Validation> validation;  ///< Of the samples that have chemistry, in their order
    Estimates estimates;
    QString fitProblem;  ///< Why those are not as the options ask
    QString problem;     ///< Why there is no validation
};

}  // namespace fieldlight
