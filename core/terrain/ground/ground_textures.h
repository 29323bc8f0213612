#pragma once

#include "core/base/baked.h"

namespace fieldlight {

/// Procedural detail for the ground. Each wraps at its edges, and each channel averages one half, so that far
/// ground has its layer's colour. The shader hides the period by mixing turned and scaled copies.
struct GroundTextures {
    BakedTexture soil;     ///< 2 m of tilth: brightness, slope east, slope south, straw
    BakedTexture cover;    ///< 2 m: grass brightness, grass dryness, rock brightness, unused
    BakedTexture patches;  ///< Four unrelated broad noises
};

[[nodiscard]] const GroundTextures& groundTextures();

}  // namespace fieldlight
