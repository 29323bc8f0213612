#pragma once

#include "core/base/grid.h"
#include "core/figure/panel.h"

#include <QImage>

namespace fieldlight {

/// A simulated index in the colours of a scale that spans its values, with its name, the zones and the
/// scales.
[[nodiscard]] QImage pictureOfIndex(const Grid<float>& values, const QString& name, const Panel& panel);

}  // namespace fieldlight
