#pragma once

#include "core/base/maths.h"

#include <cstdint>

namespace fieldlight {

/// Gradient noise in about [-1, 1], with features one unit apart. A `period` above zero makes it repeat.
[[nodiscard]] float gradientNoise(glm::vec2 point, std::uint32_t seed, glm::ivec2 period = {});

/// Octaves of gradient noise, each twice as fine as the last and `gain` times as strong.
[[nodiscard]] float fractalNoise(glm::vec2 point, std::uint32_t seed, int octaves, glm::ivec2 period = {},
                                 float gain = 0.5F);

}  // namespace fieldlight
