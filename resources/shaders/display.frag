// From summed radiance to sRGB.
#include "common.glsl"

uniform sampler2D radianceSum;

flat in float vSunShare;
out vec4 pixel;

vec4 radianceAt(ivec2 at) { return texelFetch(radianceSum, clamp(at, ivec2(0), ivec2(uTile.zw) - 1), 0) * uSample.w; }

#ifdef SMOOTH_FAR_FIELD
// Where a pixel holds hundreds of leaves, its few samples are noise. They are pooled with those of its neighbours.
vec3 pooled(ivec2 at, vec4 own) {
    vec4 sum = vec4(own.rgb, 1.0);
    for (int i = 0; i < 9; ++i) {
        ivec2 offset = ivec2(i % 3, i / 3) - 1;
        vec4 other = i == 4 ? vec4(0.0) : radianceAt(at + offset);
        sum += vec4(other.rgb, 1.0) * min(own.a, other.a);
    }
    return sum.rgb / sum.a;
}
#endif

#ifdef FLARE
vec3 lensFlare(vec2 screen) {
    vec2 shape = vec2(uSunOnScreen.w, 1.0);
    vec2 fromSun = (screen - uSunOnScreen.xy) * shape;
    float away = length(fromSun) + 1e-4;
    float rays = pow(abs(cos(3.0 * atan(fromSun.y, fromSun.x + 1e-6) + 0.4)), 40.0 + 900.0 * away);
    vec3 flare = vec3(0.035 / (1.0 + 9.0 * away) + 0.25 * exp(-14.0 * away) + 0.3 * rays * exp(-7.0 * away));
    // Ghosts of the aperture lie on the line from the sun through the centre: where, how large, and their tint.
    const vec2 GHOSTS[4] = vec2[](vec2(0.45, 0.05), vec2(-0.25, 0.09), vec2(-0.6, 0.04), vec2(-1.0, 0.17));
    const vec3 TINTS[4] = vec3[](vec3(1.0, 0.7, 0.3), vec3(0.3, 0.9, 0.6), vec3(0.9, 0.4, 0.9), vec3(0.3, 0.45, 0.9));
    for (int i = 0; i < 4; ++i) {
        vec2 at = abs((screen - GHOSTS[i].x * uSunOnScreen.xy) * shape);
        float hexagon = max(at.y, dot(at, vec2(0.866, 0.5))) / GHOSTS[i].y;
        flare += TINTS[i] * (0.014 * (1.0 - smoothstep(0.85, 1.0, hexagon)));
    }
    return flare * uSun.rgb * vSunShare;
}
#endif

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

void main() {
    vec4 own = radianceAt(ivec2(gl_FragCoord.xy));
#ifdef SMOOTH_FAR_FIELD
    vec3 colour = pooled(ivec2(gl_FragCoord.xy), own);
#else
    vec3 colour = own.rgb;
#endif
#ifdef FLARE
    colour += lensFlare((gl_FragCoord.xy + uTile.xy) * uScreen.xy - 1.0);
#endif
    colour *= uDisplay.x;
    pixel = vec4(encodeSrgb(uDisplay.y > 0.0 ? photoCurve(colour) : colour), 1.0);
}
