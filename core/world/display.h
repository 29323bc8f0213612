#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// What radiance is multiplied by before the display's curve.
[[nodiscard]] float exposureOf(const Scene& scene, const World& world);

/// As `tone.glsl`.
[[nodiscard]] QRgb displayed(const glm::vec3& exposed, DisplayMode mode);

}  // namespace fieldlight
