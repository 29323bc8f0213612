#pragma once

#include "core/plant/nitrogen.h"
#include "core/season/course.h"

namespace fieldlight {

struct NitrogenDay {
    double severity = 0.0;
    PastGrowth past;
};

/// One treatment's nitrogen through a season. docs/developers/models.md explains it. It has no water and no
/// losses.
struct NitrogenCourse {
    std::vector<NitrogenDay> days;  ///< One for each day of the Course
    double relativeYield = 1.0;     ///< Of the well-fed crop's. NaN for a crop model, which has its own

    /// `rate` is a reading of that unit. A crop model's course takes no heed of it.
    [[nodiscard]] static NitrogenCourse of(const Course& course, const NitrogenReading& rate,
                                           const NitrogenReference& reference);
};

}  // namespace fieldlight
