// How much of the sun and the sky each sample sees. Nothing here depends on leaf chemistry.
//   r  sun   g  SSAO   b  share of the crop's leaf area that is above   a  how far the crop surrounds it
// Among meshes (NEAR) shadows come from the cascades; beyond them, from the canopy volume.
#include "canopy_march.glsl"
#include "gbuffer.glsl"
#include "shadows.glsl"

out vec4 visibility;

// A sample that is one of several, or soon gone, can be noisier.
#ifdef FEW_TAPS
const int TAPS = 3;
#else
const int TAPS = 6;
#endif

// Alchemy ambient obscurance (McGuire et al. 2011), bounded so that one near leaf cannot black out a point.
float screenOcclusion(vec3 offset, vec3 normal, float depth, vec2 turn, float random) {
    const mat2 GOLDEN_ANGLE = mat2(-0.7374, 0.6755, -0.6755, -0.7374);
    float radius = uOcclusionRadiusM;
    vec2 lastPixel = uGridSize - 1.0;
    float radiusPx = min(uSide * min(radius / pixelSizeAt(depth), 96.0), 0.2 / uScreenScale.y);  // Within the tiles' overlap
    float sum = 0.0;
    for (int i = 0; i < TAPS; ++i) {
        vec2 pixel = floor(clamp(gl_FragCoord.xy + turn * (radiusPx * (float(i) + random) / float(TAPS)), vec2(0.0), lastPixel)) + 0.5;
        float other = min(uintBitsToFloat(imageLoad(gBuffer, ivec2(pixel)).x), depth + 10.0);
        vec3 to = fromEye(pixel, other) - offset;
        float span = length(to) + 1e-4;
        sum += max(0.0, dot(to, normal) / span - 0.2) * saturate(2.0 - span / radius);
        turn = GOLDEN_ANGLE * turn;
    }
    return saturate(1.0 - 1.4 * sum / float(TAPS));
}

void main() {
    uvec4 words = imageLoad(gBuffer, ivec2(gl_FragCoord.xy));
    Surface surface = unpackSurface(words);
    vec3 offset = fromEye(gl_FragCoord.xy, surface.depth);
    vec3 point = offset + uEye;
#if defined(PROPS) || defined(LANDMARKS) || defined(UNDERFOOT)
    bool prop = isProp(surface);
#else
    const bool prop = false;
#endif
#ifdef ON_GROUND
    bool ground = !prop;
#else
    bool ground = surface.organ == kGround && !prop;
#endif
    float stature = statureOf(fieldAt(point.xz));
    vec3 sunSide = ground ? vec3(0.0, 1.0, 0.0) : surface.normal * sign(dot(surface.normal, uToSun));
    float random = dither(gl_FragCoord.xy);
    vec2 turn = vec2(cos(2.0 * kPiF * random), sin(2.0 * kPiF * random));

#ifdef NEAR
    float above = ground ? 0.0 : max(0.0, point.y - heightAt(point.xz));
    float sun = plantShadow(offset, sunSide, surface.depth, turn);
#ifdef ON_GROUND
    float occlusion = 1.0;
#else
    float occlusion = screenOcclusion(offset, surface.normal, surface.depth, turn, fract(5.0 * random));
#endif
#elif defined(BY_DEPTH)
    // A frame of reduced detail has no time for a ray. Leaves that are seen lie by gaps, so their extinction is low.
    float above = (float(layerIn(words)) + 0.5) * uVoxelM.y * stature;
    float sun = exp(-0.4 * uLeafAreaIndex * (0.03 + shareAbove(uLeafProfileM, above / stature)) / max(uToSun.y, 0.1));
    float occlusion = kMeanOcclusion;
#else
    // From afar, the point's own height is known less well than the layer that it was found in.
    float above = ground ? 0.0 : prop ? point.y - heightAt(point.xz) : (float(layerIn(words)) + 0.5) * uVoxelM.y * stature;
    vec3 clear = ground ? vec3(0.0) : kClearOfLeaf * uVoxelM.x * sunSide;
    CanopyRay ray = enterCanopy(point.xz + clear.xz, max(0.0, above + clear.y), uToSun, mirrorOf(sightOf(gl_FragCoord.xy)), 1.0, 0.0);
    float sun = sunlitShare(ray, ground ? ray.shift : shiftIn(words));
    float occlusion = ground ? 1.0 : kMeanOcclusion;
#endif

    above /= stature;
    // At the crop's edge half of the sky is open. That reaches in by the depth below the top, and out as far.
    float beyond = cropDistanceAt(point.xz) / (0.05 + 0.8 * max(0.0, uPlantHeightM - above));
    float surrounded = 0.5 - 0.5 * beyond * inversesqrt(1.0 + beyond * beyond);
    visibility = vec4(sun * propShadow(offset, sunSide, turn) * hillShadow(offset, surface.depth, turn), occlusion, shareAbove(uLeafProfileM, above), surrounded);
}
