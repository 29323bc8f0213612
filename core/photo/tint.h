#pragma once

#include "core/base/maths.h"

namespace fieldlight {

/// A colour in the terms that tell tissues apart. Shade and gloss hardly change its hue.
struct Tint {
    float hueDeg = 0.0F;      ///< As in HSV, from -90 to 270: purple is below 0, yellow 60 and green 120
    float saturation = 0.0F;  ///< As in HSV, but less in the dark, where a camera's noise would give it
    float value = 0.0F;       ///< The strongest channel

    /// From sRGB values of 0 to 1.
    [[nodiscard]] static Tint of(const glm::vec3& rgb) {
        const float most = std::max({rgb.r, rgb.g, rgb.b});
        const float chroma = std::max(most - std::min({rgb.r, rgb.g, rgb.b}), 1e-6F);
        const float sixths = most == rgb.r   ? (rgb.g - rgb.b) / chroma
                             : most == rgb.g ? 2.0F + (rgb.b - rgb.r) / chroma
                                             : 4.0F + (rgb.r - rgb.g) / chroma;
        return {60.0F * (sixths > 4.5F ? sixths - 6.0F : sixths), chroma / (most + 0.06F), most};
    }

    [[nodiscard]] bool isGreen() const { return hueDeg >= 70.0F && hueDeg < 180.0F; }
    /// Carotenoids make a yellow leaf far more saturated than straw of the same hue.
    [[nodiscard]] bool isYellow() const {
        return hueDeg < 70.0F && hueDeg >= glm::mix(52.0F, 36.0F, glm::smoothstep(0.45F, 0.8F, saturation));
    }
    [[nodiscard]] bool isPurple() const { return hueDeg < 8.0F; }
    [[nodiscard]] bool isDead() const { return hueDeg < 70.0F && !isYellow() && !isPurple(); }
};

}  // namespace fieldlight
