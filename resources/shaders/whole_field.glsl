// What the field and overhead views add: the stand's variation, and relief shading.
#include "core/field/canopy_rules.h"
#include "core/world/relief_rules.h"
#include "land.glsl"
#include "pixel.glsl"

// As SignedMap::at, for what a pixel shows at this depth.
float signedAt(sampler2D map, vec4 toTexture, vec2 pixel, float depth) {
    vec2 place = fromEye(pixel, min(depth, 1e8)).xz + uEye.xz;
    return (255.0 * textureLod(map, place * toTexture.xy + toTexture.zw, 0.0).r - 128.0) / 127.0;
}

// The share by which chlorophyll and carotenoids are above the stated ones.
#ifdef UNEVEN
uniform sampler2D vigourMap;
float vigourAt(vec2 pixel, float depth) { return kVigourReach * signedAt(vigourMap, uToVigour, pixel, depth); }
#else
float vigourAt(vec2 pixel, float depth) { return 0.0; }
#endif

vec4 withVigour(vec4 pigments, float vigour) { return pigments * vec4(vec2(1.0 + vigour), 1.0, 1.0); }

// What that does to the crop's colour, where the leaf model is not run.
vec3 tintOfVigour(float vigour) { return max(1.0 + vigour * uPerVigour, 0.0); }

// What the photo display multiplies radiance by.
#ifdef RELIEF
uniform sampler2D reliefMap;
float reliefAt(vec2 pixel, float depth) {
    float relief = signedAt(reliefMap, uToRelief, pixel, depth);
#ifdef UNEVEN
    vec2 place = fromEye(pixel, min(depth, 1e8)).xz + uEye.xz;
    relief += step(cropDistanceAt(place), 0.0) * reliefOfRows(inRows(place) / uRowSpacingM, pixelSizeAt(depth) / uRowSpacingM);
#endif
    return exp2(uReliefStops * relief * step(depth, 1e8));
}
#else
float reliefAt(vec2 pixel, float depth) { return 1.0; }
#endif
