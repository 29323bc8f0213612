// How much of the sun and the sky each sample sees. Nothing here depends on leaf chemistry.
//   r  sun   g  SSAO   b  share of the crop's leaf area that is above   a  how far the crop surrounds it
// Among meshes (NEAR) shadows come from the cascades; beyond them, from the canopy volume.
#include "canopy_march.glsl"
#include "gbuffer.glsl"
#include "pixel.glsl"

uniform sampler2DArrayShadow shadowMaps;

out vec4 visibility;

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
    vec3 at = (inLight(offset + 2.0 * texel * uToSun.xyz) - uCascade3.xyz) * vec3(uCascade3.ww, uCascadeDepth.w);
    return tap(at + vec3(0.6 * uLightUp.w * turn, 0.0), 3.0, 1.0);
}

// Alchemy ambient obscurance (McGuire et al. 2011), bounded so that one near leaf cannot black out a point.
float screenOcclusion(vec3 offset, vec3 normal, float depth, vec2 turn, float chance) {
    const int TAPS = 6;
    const mat2 GOLDEN_ANGLE = mat2(-0.7374, 0.6755, -0.6755, -0.7374);
    float radius = uCanopy.z;
    vec2 lastPixel = uTile.zw - 1.0;
    float radiusPx = min(radius / pixelSizeAt(depth), min(0.2 / uScreen.y, 96.0));  // Within the tiles' overlap
    float sum = 0.0;
    for (int i = 0; i < TAPS; ++i) {
        vec2 pixel = floor(clamp(gl_FragCoord.xy + turn * (radiusPx * (float(i) + chance) / float(TAPS)), vec2(0.0), lastPixel)) + 0.5;
        float other = min(uintBitsToFloat(texelFetch(gBuffer, ivec2(pixel), 0).x), depth + 10.0);
        vec3 to = fromEye(pixel, other) - offset;
        float span = length(to) + 1e-4;
        sum += max(0.0, dot(to, normal) / span - 0.2) * saturate(2.0 - span / radius);
        turn = GOLDEN_ANGLE * turn;
    }
    return saturate(1.0 - 1.1 * sum / float(TAPS));
}

void main() {
    Surface surface = surfaceAt(gl_FragCoord.xy);
    vec3 offset = fromEye(gl_FragCoord.xy, surface.depth);
    vec3 point = offset + uEye.xyz;
    bool ground = surface.organ == GROUND;
    float above = ground ? 0.0 : max(0.0, point.y - heightAt(point.xz));
    vec3 sunSide = ground ? vec3(0.0, 1.0, 0.0) : surface.normal * sign(dot(surface.normal, uToSun.xyz));
    float chance = dither(gl_FragCoord.xy);
    vec2 turn = vec2(cos(2.0 * PI * chance), sin(2.0 * PI * chance));

#ifdef NEAR
    float sun = plantShadow(offset, sunSide, surface.depth, turn);
    float occlusion = screenOcclusion(offset, surface.normal, surface.depth, turn, fract(5.0 * chance));
#else
    // From afar, the point's own height is known less well than the layer that it was found in.
    above = min(above, 0.999 * uVoxel.y * uVoxel.w);
    vec3 clear = (sunSide + 0.7 * uToSun.xyz) * (ground ? 0.01 : uVoxel.x);
    float sun = float(marchCanopy(point.xz + clear.xz, max(0.0, above + clear.y), uToSun.xyz, fract(chance + 0.37)).distance < 0.0);
    float occlusion = ground ? 1.0 : 0.9;  // What SSAO gives in a canopy, on average
#endif

    above /= statureOf(fieldAt(point.xz));
    vec3 thirds = clamp((uProfile.xyz - above) / (uProfile.xyz - uProfile.yzw), 0.0, 1.0);
    // At the crop's edge half of the sky is open. That reaches in by the depth below the top, and out as far.
    float beyond = cropDistanceAt(point.xz) / (0.05 + 0.8 * max(0.0, uCanopy.y - above));
    float surrounded = 0.5 - 0.5 * beyond * inversesqrt(1.0 + beyond * beyond);
    visibility = vec4(sun * hillShadow(offset, surface.depth, turn), occlusion, dot(thirds, vec3(1.0 / 3.0)), surrounded);
}
