#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// What radiance is multiplied by before the display's curve.
[[nodiscard]] float exposureOf(const Scene& scene, const World& world);

/// The stops that the lightest place of World::relief gains. Zero where none is drawn.
[[nodiscard]] float reliefStopsOf(const Scene& scene, const World& world);

/// As `tone.glsl`.
[[nodiscard]] QRgb displayed(const glm::vec3& exposed, DisplayMode mode);

/// As `display.frag`. No radiance displays as pure white, so a backdrop is mixed in afterwards.
[[nodiscard]] QRgb overBackdrop(QRgb colour, float covered, float backdrop);

}  // namespace fieldlight
