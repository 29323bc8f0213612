#pragma once

#include "core/terrain/dem.h"

namespace fieldlight {

/// In the Corn Belt, so that the sample has a sun.
inline constexpr GeoLocation kSampleLocation{-93.5, 42.0};

/// A synthetic rolling field of 900 by 600 m.
[[nodiscard]] Dem sampleDem();

}  // namespace fieldlight
