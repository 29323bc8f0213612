#pragma once

#include "core/base/grid.h"
#include "core/input/mesh/surface.h"

namespace fieldlight {

/// Trims a surface to where its texture is at least half opaque. Making the outline geometry, once, lets
/// shadows, leaf area and the far field all honour it with no texture. `uvs` has one entry a point; row 0 of
/// `opacity` is v = 0.
[[nodiscard]] Surface cutOut(const Surface& surface, const std::vector<glm::vec2>& uvs,
                             const Grid<float>& opacity);

}  // namespace fieldlight
