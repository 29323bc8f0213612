#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// Like a camera's JPEG: more saturation, an S-curve, and highlights that roll off toward white.
inline vec3 photoCurve(vec3 colour) {
    colour = max(mix(vec3(luminance(colour)), colour, 1.14F), 0.0F);
    colour = mix(colour, vec3(luminance(colour)), 0.03F);
    vec3 toe = colour * (colour + 0.012F) / (colour + 0.022F);
    return 1.02F * toe * inversesqrt(0.55F + toe * (0.45F + toe));
}

}  // namespace fieldlight::rules
