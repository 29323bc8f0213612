#pragma once

#include "core/export/tiles/polylines.h"

namespace fieldlight {

/// Thins out lines of a tile together, so that none comes to cross another or itself (Dyken, Dæhlen and
/// Sevaldrud 2009). Each keeps its ends and the points where it meets others. Every point that goes stays
/// within a tolerance of its height, and within `sideways` units of its place.
[[nodiscard]] std::vector<Polyline> simplifiedTogether(const std::vector<Polyline>& lines, float toleranceM,
                                                       double sideways = 1.0);

}  // namespace fieldlight
