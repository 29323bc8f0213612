// From radiance to sRGB.
#include "core/world/display_rules.h"

vec3 encodeSrgb(vec3 linear) {
    linear = clamp(linear, 0.0, 1.0);
    return mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
}

vec4 displayed(vec3 radiance) {
    vec3 exposed = radiance * uExposure;
    return vec4(encodeSrgb(uHasPhotoCurve ? photoCurve(exposed) : exposed), 1.0);
}
