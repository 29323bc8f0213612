#pragma once

#include "core/field/layout.h"

namespace fieldlight {

/// Places for a zone's label, the best first. All lie inside it, which its centroid need not; along a strip
/// they run from its middle to its ends, so that the labels of narrow strips can make way for each other.
[[nodiscard]] std::vector<QPointF> placesWithin(const Zone& zone);

}  // namespace fieldlight
