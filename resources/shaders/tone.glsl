// From radiance to sRGB.
#include "common.glsl"

// Like a camera's JPEG: more saturation, an S-curve, and highlights that roll off toward white.
vec3 photoCurve(vec3 colour) {
    colour = max(mix(vec3(luminance(colour)), colour, 1.14), 0.0);
    colour = mix(colour, vec3(luminance(colour)), 0.03);
    vec3 toe = colour * (colour + 0.012) / (colour + 0.022);
    return 1.02 * toe * inversesqrt(0.55 + toe * (0.45 + toe));
}

vec3 encodeSrgb(vec3 linear) {
    linear = clamp(linear, 0.0, 1.0);
    return mix(12.92 * linear, 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, linear));
}

vec4 displayed(vec3 radiance) {
    vec3 exposed = radiance * uDisplay.x;
    return vec4(encodeSrgb(uDisplay.y > 0.0 ? photoCurve(exposed) : exposed), 1.0);
}
