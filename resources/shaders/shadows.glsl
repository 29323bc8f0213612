// Reads the shadow maps.
#include "pixel.glsl"

uniform sampler2DArrayShadow shadowMaps;

vec3 inLight(vec3 offset) { return vec3(dot(offset, uLightRight.xyz), dot(offset, uLightUp.xyz), -dot(offset, uToSun.xyz)); }

float tap(vec3 at, float layer, float share) {
    float lit = texture(shadowMaps, vec4(at.xy * share, layer, min(at.z, 1.0)));
    return any(greaterThan(abs(at.xy - 0.5), vec2(0.4995))) ? 1.0 : lit;
}

// `sunSide` is the normal on the side that the sun lights. Stepping out along it keeps a thin leaf from
// shadowing itself, from whichever side it is seen.
float plantShadow(vec3 offset, vec3 sunSide, float depth, vec2 turn) {
    const float PENUMBRA = 0.0035;  // m: the sun's width, at the usual distance from one leaf to the next
    int layer = int(depth > uCascadeEnd.x) + int(depth > uCascadeEnd.y);
    vec4 cascade = layer == 0 ? uCascade0 : layer == 1 ? uCascade1 : uCascade2;
    float perDepth = layer == 0 ? uCascadeDepth.x : layer == 1 ? uCascadeDepth.y : uCascadeDepth.z;
    float texel = uLightUp.w / (cascade.w * uLightRight.w);
    float radius = max(0.6 * texel, min(PENUMBRA, 0.004 * uCanopy.y));
    vec3 at = (inLight(offset + sunSide * (radius + 0.8 * texel) + uToSun.xyz * (0.002 + texel)) - cascade.xyz) * vec3(cascade.ww, perDepth);
    vec2 reach = turn * (radius * cascade.w);
    vec2 aside = 0.6 * vec2(-reach.y, reach.x);
    return 0.25 * (tap(at + vec3(reach, 0.0), float(layer), uLightRight.w) + tap(at - vec3(reach, 0.0), float(layer), uLightRight.w) +
                   tap(at + vec3(aside, 0.0), float(layer), uLightRight.w) + tap(at - vec3(aside, 0.0), float(layer), uLightRight.w));
}

float hillShadow(vec3 offset, float depth, vec2 turn) {
    float texel = uLightUp.w / uCascade3.w;
    // The ground on screen and the ground in the map are both approximate; the lift covers the two errors.
    offset.y += 1.6 * texel + 1.5 * pixelSizeAt(depth);
    vec3 at = (inLight(offset + (2.0 * texel + 3e-5 / uCascadeDepth.w) * uToSun.xyz) - uCascade3.xyz) * vec3(uCascade3.ww, uCascadeDepth.w);
    return tap(at + vec3(0.6 * uLightUp.w * turn, 0.0), 3.0, 1.0);
}
