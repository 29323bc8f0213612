#pragma once

#include <QPolygonF>

namespace fieldlight {

class Photo;

/// The centres of the four corner patches of a 24-patch ColorChecker, in order round it from dark skin. It
/// may lie at any angle, with half of it hidden. Empty if there is none.
[[nodiscard]] QPolygonF findChart(const Photo& photo);

}  // namespace fieldlight
