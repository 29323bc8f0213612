// From radiance to sRGB.
#include "core/world/display_rules.h"

// Within 0.01 of a level in 255. A software rasteriser takes several times as long over pow.
vec3 encodeSrgb(vec3 linear) {
    linear = clamp(linear, 0.0, 1.0);
    vec3 root = sqrt(sqrt(linear));
    return mix(12.92 * linear, -0.064611 + root * (0.196133 + root * (1.122689 + root * (-0.335508 + root * 0.081332))), step(0.0031308, linear));
}

vec4 displayed(vec3 radiance) {
    vec3 exposed = radiance * uExposure;
    return vec4(encodeSrgb(uHasPhotoCurve ? photoCurve(exposed) : exposed), 1.0);
}
