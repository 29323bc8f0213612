#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/measure/pigment_fit.h"
#include "core/measure/validation.h"

namespace fieldlight {

/// All that the Validation panel shows of one set of leaves.
struct Study {
    SampleTable table;
    std::optional<Validation> validation;  ///< Of the samples that have chemistry, in their order
    std::vector<PigmentFit> fits;
    QString problem;  ///< Why there is no validation
};

}  // namespace fieldlight
