#pragma once

#include "core/measure/pigment_fit.h"
#include "core/photo/leaf_finder.h"
#include "core/scene/measured_leaves.h"

namespace fieldlight {

/// All that is known of one leaf in a photograph.
struct PhotographedLeaf {
    qsizetype photo = 0;    ///< Its place among the photographs
    std::size_t patch = 0;  ///< And among that one's leaves
    Sample sample;
    OutlineSize size;
    std::optional<TissueShares> shares;
    PigmentFit fit;

    [[nodiscard]] Interval spadInterval() const {
        return {spadFromChlorophyll(fit.chlorophyll.low), spadFromChlorophyll(fit.chlorophyll.high)};
    }
};

struct PhotographedLeaves {
    std::vector<PhotographedLeaf> leaves;
    QStringList notes;  ///< Of the photographs and of the meter readings
    QStringList warnings;

    /// A table that is not of meter readings has no part in it.
    [[nodiscard]] static PhotographedLeaves of(MeasuredLeaves measured);
};

}  // namespace fieldlight
