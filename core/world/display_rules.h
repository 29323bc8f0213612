#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// Like a camera's JPEG: an S-curve in each channel, whose highlights roll off toward white. Light through a
/// leaf is greener than sRGB can show, and a camera eases such a colour into its range where clipping would
/// leave it lurid.
inline vec3 photoCurve(vec3 colour) {
    colour = max(colour, 0.0F);
    float knee = 0.26F * max(colour.x, max(colour.y, colour.z));
    colour += square(max(knee - min(colour.x, min(colour.y, colour.z)), 0.0F)) / (2.0F * knee + 1e-9F);
    vec3 toe = colour * (colour + 0.012F) / (colour + 0.022F);
    return 1.02F * toe * inversesqrt(0.55F + toe * (0.45F + toe));
}

}  // namespace fieldlight::rules
