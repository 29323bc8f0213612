#pragma once

#include "render/renderer.h"

namespace fieldlight {

/// Draws a picture of any size, in tiles where it is large. All tiles share one plan and one set of shadow
/// maps, and overlap by more than any filter reaches, so they join without seams.
[[nodiscard]] QImage renderPicture(Renderer& renderer, FrameRequest request, const Progress& progress = {},
                                   int tileSide = 2048);

/// The same for a layer of numbers.
[[nodiscard]] Grid<glm::vec4> renderLayer(Renderer& renderer, FrameRequest request, Quantity quantity,
                                          const Progress& progress = {});

/// And for Renderer::owners.
[[nodiscard]] Grid<glm::vec4> renderOwners(Renderer& renderer, FrameRequest request);

}  // namespace fieldlight
