#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// Like a camera's JPEG: an S-curve in each channel, whose highlights roll off toward white.
inline vec3 photoCurve(vec3 colour) {
    colour = max(colour, 0.0F);
    vec3 toe = colour * (colour + 0.012F) / (colour + 0.022F);
    return 1.02F * toe * inversesqrt(0.55F + toe * (0.45F + toe));
}

}  // namespace fieldlight::rules
