#pragma once

#include "core/field/crop_area.h"

#include <QLineF>

namespace fieldlight {

/// "Zone 1", or the first such name that no drawn zone has.
[[nodiscard]] QString freeZoneName(const FieldLayout& layout);

/// Cuts in two each drawn zone that the line crosses, if it is carried on both ways. Both halves keep the
/// zone's treatment. Where it crosses none, the field is cut: its `boundary`, or without one the rectangle
/// round its crop. Throws if it misses that too.
void splitAlong(FieldLayout& layout, const QLineF& line, const std::vector<Zone>& boundary,
                const CropArea& crop);

/// Moves a corner of the drawn outlines, in all that share it.
void moveCorner(FieldLayout& layout, const QPointF& from, const QPointF& to);

}  // namespace fieldlight
