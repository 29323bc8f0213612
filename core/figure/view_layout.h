#pragma once

#include "core/figure/panel.h"

class QImage;
class QPainter;

namespace fieldlight {

/// What the view shows: the scene itself, or up to four of its treatments. They have no worlds or areas yet.
[[nodiscard]] std::vector<Panel> panelsInView(const Scene& scene);

/// Gives each panel its area, and all of them one camera. They must have their worlds.
void arrangeInView(std::vector<Panel>& panels, const Scene& scene, glm::ivec2 size);

/// Draws titles, zones and scales. `pictures` go under them, one for each panel, unless there are none.
void paintView(QPainter& painter, const Scene& scene, const std::vector<Panel>& panels,
               const std::vector<QImage>& pictures, glm::ivec2 size);

}  // namespace fieldlight
