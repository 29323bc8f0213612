// One sample, as the shade passes read it.
#include "ambient.glsl"
#include "gbuffer.glsl"
#include "whole_field.glsl"

layout(rgba8) readonly uniform image2D visibilityMap;

struct Sample {
    Surface surface;
    vec4 visibility;
    vec3 sight;
    Haze haze;
    int column;  // Of the crop's light
    // Where a pixel holds hundreds of leaves, a few samples are noise. They then count for less, and the crop's mean
    // look (far_look.glsl) makes up the rest.
    float weight;
    float vigour;
};

Sample sampleHere() {
    Surface surface = surfaceAt(gl_FragCoord.xy);
    vec4 visibility = imageLoad(visibilityMap, ivec2(gl_FragCoord.xy));
    vec3 sight = sightOf(gl_FragCoord.xy);
    float amongLeaves = smoothstep(0.3, 0.9, visibility.a);
#ifdef KEEP
    // A preview has one sample, which would speckle the top of the crop's edge. So upper leaves take the mean look there too.
    amongLeaves = max(amongLeaves, 1.0 - smoothstep(0.4, 0.7, visibility.b));
#endif
    float inCrop = surface.organ == kGround ? step(0.5, visibility.a) * float(!isProp(surface)) : amongLeaves * float(isUnresolved(surface.depth));
    float weight = mix(1.0, min(1.0, grainM(gl_FragCoord.xy) / pixelSizeAt(surface.depth)), inCrop * step(uBlendDepthM, surface.depth));
    Haze haze = hazeAlong(sight, surface.depth);
#if defined(KEEP) || defined(PREVIEW)
    // A preview's light goes to the display with no sum between, so the relief is kept with it.
    float relief = reliefAt(gl_FragCoord.xy, surface.depth);
    haze.through *= relief;
    haze.added *= relief;
#endif
    return Sample(surface, visibility, sight, haze, lightColumn(visibility, dither(gl_FragCoord.xy)), weight, vigourAt(gl_FragCoord.xy, surface.depth));
}

vec3 seen(Sample at, vec3 radiance) { return at.weight * radiance * at.haze.through + at.haze.added; }
