#pragma once

#include "core/input/mesh/surface.h"

namespace fieldlight {

/// Merges points within `tolerance`, and drops triangles that have no area or repeat another, as the back of
/// a two-sided leaf does.
[[nodiscard]] Surface welded(const Surface& surface, float tolerance);

/// Sews together separate pieces whose borders lie edge to edge within `widestGap`. Plant models often write
/// a blade as a chain of loose quads, or as two halves.
[[nodiscard]] Surface sewn(const Surface& surface, float widestGap);

/// Splits edges until none is longer than `longest`, without changing the shape.
void subdivide(Surface& surface, float longest);

/// Winds neighbouring triangles the same way.
void windConsistently(Surface& surface);

void turnInsideOut(Surface& surface);

}  // namespace fieldlight
