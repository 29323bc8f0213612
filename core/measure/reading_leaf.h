#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// The ear leaf, or before tasselling the top collared one, as it is drawn with all its symptoms.
struct ReadingLeaf {
    int rank = 0;
    double chlorophyll = 0.0;
    double spad = 0.0;
    double sufficiency = 0.0;  ///< Its chlorophyll over a well-fed one's
    double nitrogenPercent = 0.0;

    [[nodiscard]] static ReadingLeaf of(const Scene& scene);
};

}  // namespace fieldlight
