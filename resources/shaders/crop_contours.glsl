// Pale contours over the displayed picture, where the crop hides the dark ones on the ground.
#include "contours.glsl"
#include "gbuffer.glsl"
#include "land.glsl"
#include "pixel.glsl"

#if defined(CONTOURS) && !defined(BY_VALUE) && !defined(NO_CROP)
uniform sampler2D slopes;

vec4 withCropContours(vec4 pixel, vec2 fragment) {
    const vec4 INK = vec4(1.0, 0.97, 0.84, 1.0);
    const float NEAREST_M = 15.0;  // Nearer than this they would be stripes on leaves.
    float depth = min(surfaceAt(fragment).depth, 1e8);
    vec3 sight = sightOf(fragment);
    vec3 point = fromEye(fragment, depth) + uEye;
    vec2 slope = textureLod(slopes, (terrainCell(point.xz) + 0.5) * uTerrainTexel, 0.0).xy;
    // The sample may lie at any depth in the crop, so the line is drawn where the sight passes its top.
    float descent = max(dot(slope, sight.xz) - sight.y, 0.05);
    vec2 place = point.xz + sight.xz * (point.y - heightAt(point.xz) - 0.85 * uPlantHeightM) / descent;
    vec2 right = normalize(uRight.xz);
    vec2 perPixel = vec2(dot(slope, right), dot(slope, vec2(right.y, -right.x)) / descent) * pixelSizeAt(depth);
    float ink = contourInk(heightAt(place) * uPerExaggeration + uDatumM, length(perPixel) * uPerExaggeration);
    return mix(pixel, INK, 0.7 * ink * step(cropDistanceAt(place), 1.0) * float(depth < 1e8 && (depth > NEAREST_M || uSpread == 0.0)));
}
#else
vec4 withCropContours(vec4 pixel, vec2 fragment) { return pixel; }
#endif
