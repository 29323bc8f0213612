// Each ground layer's rule gives it a weight, and it is laid over the ones before.
#include "core/terrain/ground/splat_rules.h"

uniform sampler2D patches;
layout(rgba32f) readonly uniform image2D groundLayers;  // A row each: colour and pattern; lowest, highest, gentlest, steepest

struct Splat {
    vec3 colour;
    vec4 pattern;  // The share of each
    vec4 picture;
};

// `land` is as TerrainPage::landAt.
float elevationOf(vec4 land) { return land.z * uPerExaggeration + uDatumM; }
float steepnessOf(vec4 land) { return degrees(atan(length(land.xy) * uPerExaggeration)); }

Splat splatOfLayer(int layer) {
    vec4 look = imageLoad(groundLayers, ivec2(0, layer));
    return Splat(look.rgb, vec4(equal(ivec4(look.w), ivec4(0, 1, 2, 3))), vec4(equal(ivec4(look.w), ivec4(4, 5, 6, 7))));
}

Splat splatAt(vec2 cell, vec4 land) {
    // The outermost cells go on to the horizon, so they have no noise.
    vec2 noise = land.w * (textureLod(patches, cell / kBorderNoiseCells, 0.0).xy - 0.5);
    float elevationM = elevationOf(land);
    float steepnessDeg = steepnessOf(land);

    Splat splat = splatOfLayer(0);
    for (int layer = 1; layer < int(uGroundLayers); ++layer) {
        float weight = layerWeight(imageLoad(groundLayers, ivec2(1, layer)), elevationM, steepnessDeg, noise, uLayerBlendM);
        Splat over = splatOfLayer(layer);
        splat = Splat(mix(splat.colour, over.colour, weight), mix(splat.pattern, over.pattern, weight), mix(splat.picture, over.picture, weight));
    }
    return splat;
}
