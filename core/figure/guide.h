#pragma once

#include "core/figure/panel.h"

namespace fieldlight {

/// The scene's `guide` and its look-alikes, at its stage. Each has a plate, titled by its name, and then the
/// blade that shows it best, titled by its sign and its test.
[[nodiscard]] std::vector<Panel> guidePanels(const Scene& scene);

}  // namespace fieldlight
