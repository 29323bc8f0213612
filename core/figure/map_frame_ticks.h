#pragma once

#include "core/figure/panel.h"

#include <QRectF>

class QPainter;

namespace fieldlight {

/// Frames a picture from straight above, which fills `area`, and writes coordinates along its lower and left
/// edges. Returns a sentence that says what they are.
QString drawCoordinates(QPainter& painter, const QRectF& area, const Panel& panel);

}  // namespace fieldlight
