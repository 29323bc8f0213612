// From a place on a plant to its pigments and optics. It is the same as faceAt() in core/plant/tissue.cpp.
#include "gbuffer.glsl"
#include "leaf_model.glsl"
#include "leaves.glsl"

#define inline
#include "tissue_rules.h"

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

vec4 chancesOf(Surface surface) { return draws(hash(surface.plant << 5u | surface.rank)); }

vec2 luckOf(Surface surface) { return surface.plant == 0u ? vec2(0.0) : 2.0 * chancesOf(surface).zw - 1.0; }

vec2 texturePlaceOf(Surface surface) { return vec2(surface.blade.x, 0.5 + 0.5 * surface.blade.y); }

// `outside` is the texel of the surface map.
TissuePoint tissuePointOf(Surface surface, vec4 outside) {
    // The noise is not filtered: fronts are thresholds on it, which an averaged noise would move.
    vec4 noise = 2.0 * textureLod(symptomNoise, texturePlaceOf(surface) + chancesOf(surface).xy, 0.0) - 1.0;
    return TissuePoint(float(surface.organ), surface.youth, luckOf(surface).x, surface.blade.x, abs(surface.blade.y), outside.z, outside.w, noise);
}

Severities severitiesOf(Leaves leaves) {
    return Severities(leaves.lack0.x, leaves.lack0.y, leaves.lack0.z, leaves.lack0.w, leaves.lack1.x, leaves.lack1.y,
                      leaves.lack1.z, leaves.lack1.w, leaves.lack2.x, leaves.lack2.y);
}

Leaf leafAt(Surface surface, Leaves leaves) {
    vec4 inside = textureLod(tissueMap, texturePlaceOf(surface), surface.level);
    vec4 outside = textureLod(surfaceMap, texturePlaceOf(surface), surface.level);
    vec3 ratios = inside.rgb * uPigmentScale.rgb;
    Tissue tissue = tissueAt(tissuePointOf(surface, outside),
                             leaves.pigments * vec4(ratios.r * (1.0 + leaves.tissue.w * luckOf(surface).y), ratios.gbg),
                             severitiesOf(leaves));
    LeafColour colour = leafColour(tissue.pigments, leaves.tissue.xyz);

    Finish finish = finishOf(float(surface.organ), surface.underside, inside.a, outside.x, tissue.dead);
    return Leaf(tissue.pigments, finishedDiffuse(finish, colour.diffuse, colour.transmittance), finish.through * colour.transmittance,
                leaves.lack2.zw * finish.roughening, finish.gloss, (outside.y - 128.0 / 255.0) * (1.0 + tissue.dead));
}
