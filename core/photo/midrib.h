#pragma once

#include <QPolygonF>

namespace fieldlight {

/// The line down the middle of a long outline, from its blunter end to its more pointed one.
[[nodiscard]] QPolygonF midribOf(const QPolygonF& outline);

/// `count` points at even steps along a smooth curve through these. Empty if they have no length.
[[nodiscard]] QPolygonF evenCurveThrough(const QPolygonF& points, int count);

}  // namespace fieldlight
