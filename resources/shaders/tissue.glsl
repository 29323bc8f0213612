// From a place on a plant to its pigments and optics. It is the same as faceAt() in core/plant/tissue.cpp.
#include "gbuffer.glsl"
#include "leaf_model.glsl"
#include "leaves.glsl"

uniform sampler2D tissueMap;
uniform sampler2D surfaceMap;
uniform sampler2D symptomNoise;

struct Leaf {
    vec4 pigments;
    vec3 diffuse;
    vec3 transmittance;
    vec2 roughness;
    float gloss;
    float relief;  // The slope across the veins
};

vec4 drawsOf(Surface surface) { return drawsOfLeaf(surface.plant, surface.rank); }

vec2 offsetsOf(Surface surface) { return offsetsOfLeaf(surface.plant, drawsOf(surface)); }

vec2 texturePlaceOf(Surface surface) { return vec2(surface.blade.x, 0.5 + 0.5 * surface.blade.y); }

// `outside` is the texel of the surface map.
TissuePoint tissuePointOf(Surface surface, vec4 outside, Leaves leaves) {
    // The noise is not filtered: fronts are thresholds on it, which an averaged noise would move.
    vec4 noise = 2.0 * textureLod(symptomNoise, texturePlaceOf(surface) + drawsOf(surface).xy, 0.0) - 1.0;
    return TissuePoint(surface.organ, surface.youth, offsetsOf(surface).x, spentAt(surface.youth, leaves.severities),
                       surface.blade.x, abs(surface.blade.y), surface.blade.y, outside.z, outside.w, noise);
}

vec4 texelOf(sampler2D map, Surface surface) {
#ifdef UNFILTERED
    // Where texels are smaller than pixels, a pixel's samples do the filtering.
    ivec2 size = textureSize(map, 0);
    int level = clamp(int(surface.level + 0.5), 0, findMSB(min(size.x, size.y)));
    return texelFetch(map, ivec2(0.99999 * texturePlaceOf(surface) * vec2(size)) >> level, level);
#else
    return textureLod(map, texturePlaceOf(surface), surface.level);
#endif
}

Leaf leafAt(Surface surface, Leaves leaves) {
    vec4 inside = texelOf(tissueMap, surface);
    vec4 outside = texelOf(surfaceMap, surface);
    vec4 healthy = texturedPigments(leaves.pigments, inside.rgb * uPigmentScale, uLeafToLeaf, offsetsOf(surface).y, surface.youth);
    Tissue tissue = tissueAt(tissuePointOf(surface, outside, leaves), healthy, leaves.severities);
    LeafColour colour = leafColour(tissue.pigments, leaves.matter);

    Finish finish = finishOf(surface.organ, surface.underside, inside.a, outside.x, tissue.dead, uBloom);
    return Leaf(tissue.pigments, finishedDiffuse(finish, colour.diffuse, colour.transmittance), finishedTransmittance(finish, colour.transmittance),
                leaves.roughness * finish.roughening, finish.gloss, reliefOf(outside.y, tissue.dead));
}
