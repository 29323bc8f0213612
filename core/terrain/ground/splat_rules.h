#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// The terrain's cells in one period of the noise that keeps the layers' borders from following contour
/// lines.
inline constexpr float kBorderNoiseCells = 397.0F;

inline float shareWithin(float value, float low, float high, float blur) {
    return saturate(0.5F + (value - low) / blur) * saturate(0.5F + (high - value) / blur);
}

/// How much of the layers before it a ground layer covers. `rule` is its lowest and highest elevation, and
/// its gentlest and steepest slope. `noise` is about -0.5 to 0.5.
inline float layerWeight(vec4 rule, float elevationM, float steepnessDeg, vec2 noise, float blendM) {
    return shareWithin(elevationM + noise.x * blendM, rule.x, rule.y, blendM) *
           shareWithin(steepnessDeg + 5.0F * noise.y, rule.z, rule.w, 6.0F);
}

}  // namespace fieldlight::rules
