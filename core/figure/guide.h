#pragma once

#include "core/figure/panel.h"
#include "core/page/pages.h"

namespace fieldlight {

/// The scene's `guide` and its look-alikes, at its stage and in its view, each titled by its name.
[[nodiscard]] std::vector<Panel> lookAlikePanels(const Scene& scene);

/// Each of those as a plate, and then the blade that shows it best, titled by its sign and its test.
[[nodiscard]] std::vector<Panel> guidePanels(const Scene& scene);

/// The guide's sheet under a title, within the margins of the scene's paper.
[[nodiscard]] Pages guideOnPaper(const Pages& sheet, const Scene& scene);

}  // namespace fieldlight
