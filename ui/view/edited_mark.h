#pragma once

#include "ui/view/render_thread.h"

namespace fieldlight {

/// Where the scene has several treatments, names the one that the sliders edit on its picture. It is no part
/// of an export. `scale` takes the frame's pixels to the painter's.
void paintEditedMark(QPainter& painter, const Frame& frame, double scale, const QColor& colour);

}  // namespace fieldlight
