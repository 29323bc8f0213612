// Reads the shadow maps.
#include "pixel.glsl"

uniform sampler2DArrayShadow shadowMaps;

vec3 inLight(vec3 offset) { return vec3(dot(offset, uLightRight), dot(offset, uLightUp), -dot(offset, uToSun)); }

float litOffMap(vec3 at, float lit) { return any(greaterThan(abs(at.xy - 0.5), vec2(0.4995))) ? 1.0 : lit; }

float tap(vec3 at, float layer) { return litOffMap(at, texture(shadowMaps, vec4(at.xy, layer, min(at.z, 1.0)))); }

float tapsEitherSide(vec3 at, vec2 reach, float layer) {
    return 0.5 * (tap(at + vec3(reach, 0.0), layer) + tap(at - vec3(reach, 0.0), layer));
}

// `sunSide` is the normal on the side that the sun lights. Stepping out along it keeps a thin leaf from
// shadowing itself, from whichever side it is seen.
float plantShadow(vec3 offset, vec3 sunSide, float depth, vec2 turn) {
    const float PENUMBRA = 0.0035;  // m: the sun's width, at the usual distance from one leaf to the next
    int layer = int(depth > uCascadeEndM[0]) + int(depth > uCascadeEndM[1]);
    vec3 corner = layer == 0 ? uCascadeCorner[0] : layer == 1 ? uCascadeCorner[1] : uCascadeCorner[2];
    float perWidth = layer == 0 ? uCascadePerWidth[0] : layer == 1 ? uCascadePerWidth[1] : uCascadePerWidth[2];
    float perDepth = layer == 0 ? uCascadePerDepth[0] : layer == 1 ? uCascadePerDepth[1] : uCascadePerDepth[2];
    float texel = uShadowTexel / perWidth;
    float radius = max(0.6 * texel, min(PENUMBRA, 0.004 * uPlantHeightM));
    vec3 at = (inLight(offset + sunSide * (radius + 0.8 * texel) + uToSun * (0.002 + texel)) - corner) * vec3(perWidth, perWidth, perDepth);
    vec2 reach = turn * (radius * perWidth);
#if defined(DRAFT)
    return tap(at + vec3(0.5 * reach, 0.0), float(layer));
#elif defined(FEW_TAPS)
    return tapsEitherSide(at, 0.8 * reach, float(layer));
#else
    return 0.5 * (tapsEitherSide(at, reach, float(layer)) + tapsEitherSide(at, 0.6 * vec2(-reach.y, reach.x), float(layer)));
#endif
}

#ifdef PROPS
uniform sampler2DShadow propShadowMap;

float propShadow(vec3 offset, vec3 sunSide, vec2 turn) {
    vec3 at = (inLight(offset + (2.0 * sunSide + uToSun) * uPropTexelM) + vec3(turn * uPropTexelM, 0.0) - uPropCorner) * uPropPerWidth;
    return litOffMap(at, texture(propShadowMap, vec3(at.xy, min(at.z, 1.0))));
}
#else
float propShadow(vec3 offset, vec3 sunSide, vec2 turn) { return 1.0; }
#endif

#ifdef HILL_SHADOWS
uniform sampler2DShadow hillMap;

const int HILLS = 3;  // In the uniforms, after the plants' cascades

float hillShadow(vec3 offset, float depth, vec2 turn) {
    float texel = uHillTexel / uCascadePerWidth[HILLS];
    // The ground on screen and the ground in the map are both approximate; the lift covers the two errors.
    offset.y += uHillLift * (1.6 * texel + 1.5 * pixelSizeAt(depth));
    vec3 at = (inLight(offset + (2.0 * texel + 3e-5 / uCascadePerDepth[HILLS]) * uToSun) - uCascadeCorner[HILLS]) * vec3(vec2(uCascadePerWidth[HILLS]), uCascadePerDepth[HILLS]);
    at.xy += 0.6 * uHillTexel * turn;
    return litOffMap(at, texture(hillMap, vec3(at.xy, min(at.z, 1.0))));
}
#else
float hillShadow(vec3 offset, float depth, vec2 turn) { return 1.0; }
#endif
