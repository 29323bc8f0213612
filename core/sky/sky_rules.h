#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

inline constexpr float kSunRadius = 0.00465F;  ///< Radians

/// Where a direction lies in Daylight::sky, from 0 to 1. The roots give detail to the sun and the horizon.
inline vec2 skyCoordinates(float cosBearingFromSun, float sinElevation) {
    return sqrt(clamp(vec2(0.5F - 0.5F * cosBearingFromSun, sinElevation), 0.0F, 1.0F));
}

/// From the six terms of Daylight::irradiance.
inline vec3 harmonicIrradiance(const vec3 terms[6], float up, float sunward) {
    return terms[0] + sunward * (terms[1] + up * terms[3] + sunward * terms[5]) +
           up * (terms[2] + up * terms[4]);
}

}  // namespace fieldlight::rules
