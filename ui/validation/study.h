#pragma once

#include "core/validation/pigment_fit.h"
#include "core/validation/sample_table.h"
#include "core/validation/validation.h"

namespace fieldlight {

/// All that the Validation panel shows of one set of leaves.
struct Study {
    SampleTable table;
    std::optional<Validation> validation;  ///< Of the samples that have chemistry, in their order
    std::vector<PigmentFit> fits;
    QString problem;  ///< Why there is no validation
};

}  // namespace fieldlight
