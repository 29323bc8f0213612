#pragma once

#include "ui/view/viewport.h"

namespace fieldlight {

/// What a camera would measure of each treatment in the view, against the first.
[[nodiscard]] QWidget* makeCanopyReadout(Viewport& viewport);

}  // namespace fieldlight
