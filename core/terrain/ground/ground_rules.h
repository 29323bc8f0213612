// What the ground looks like at a place.
//
// This file is both C++ and GLSL: `ground_look.cpp` and `ground.frag` include it, so that both engines draw
// one ground. Each first defines how textures are read: patchesAt, soilAt, coverAt, layerPictures,
// soilPictureAt, aerialAt and roadsAt; and what is drawn: hasScenery, hasUnderfoot and hasRoads.

struct GroundPoint {
    vec2 place;
    vec3 layerColour;  ///< Of the splat map
    vec4 pattern;      ///< The shares of grass, soil, rock and smooth ground there
    vec3 soil;
    float cropDistance;
    float headland;
    vec2 acrossRows;
    float rowSpacing;
    float pixelSize;
    float water;           ///< The share of the DEM's cells round it that are open water
    float measured;        ///< 0 where the DEM has no data
    float steepness;       ///< As rise over run
    vec4 parcels;          ///< As from parcelGridOf
    vec4 cropBox;          ///< The middle of the crop's bounds, and half their size
    float followsTerrain;  ///< 1 if the crop has no boundary
};

struct GroundLook {
    vec3 albedo;
    vec2 slope;  ///< Of the clods and ridges, on top of the terrain's
};

inline vec2 turnedBy(vec2 place, float way) {
    return 0.7986F * place + way * 0.6018F * vec2(-place.y, place.x);
}

/// Ridges under the rows and the marks of tines between them; wheel tracks around the headland.
inline GroundLook tillage(GroundPoint at, float wander, vec3 albedo, vec2 slope) {
    float phase = 6.2831853F * (dot(at.place, at.acrossRows) + 0.05F * wander) / at.rowSpacing;
    float resolved = 1.0F - smoothstep(0.08F, 0.4F, at.pixelSize / at.rowSpacing);
    float sown = 1.0F - smoothstep(0.0F, 1.2F, at.cropDistance);
    float ridges = 0.2F * sown * sin(phase) + (0.09F + 0.2F * wander) * resolved * sin(3.0F * phase);
    float track = 1.0F - smoothstep(0.12F, 0.3F,
                                    abs(abs(at.cropDistance - 0.6F * at.headland + 0.2F * wander) - 0.85F));
    GroundLook look = {albedo * (1.0F + 0.13F * track - 0.07F * sown * resolved * cos(phase)),
                       (slope + resolved * ridges * at.acrossRows) * (1.0F - 0.55F * track)};
    return look;
}

#include "core/terrain/ground/scenery_rules.h"

inline GroundLook groundLook(GroundPoint at) {
    // Each scale of noise bends the next, and two turned copies of the detail take turns, so no period shows.
    vec4 broad = patchesAt(turnedBy(at.place, 1.0F) / 470.0F) - 0.5F;
    vec4 close = patchesAt(at.place / 17.0F + 0.6F * vec2(broad.z, broad.w)) - 0.5F;
    // A texture's 256 steps would tear the fine detail, so that is bent by waves.
    vec2 bend = abs(fract(turnedBy(at.place, -1.0F) / vec2(83.0F, 61.0F)) - 0.5F);
    float second = smoothstep(-0.04F, 0.04F, close.x);
    vec2 firstUv = 0.5F * at.place + 0.05F * vec2(close.z, close.w) + 2.3F * vec2(bend.y, bend.x);
    vec2 secondUv = turnedBy(at.place, 1.0F) * 0.41F + 1.9F * bend;
// From afar no period can be seen, and one copy will do.
#if defined(DRAFT) || (defined(SCENERY) && !defined(UNDERFOOT))
    second = step(0.5F, second);
    firstUv = secondUv = mix(firstUv, secondUv, second);
#endif
    vec4 soilA = soilAt(firstUv);
    vec4 soilB = soilAt(secondUv);
    vec4 soil = mix(soilA, soilB, second);
    vec2 clods =
        4.0F * mix(vec2(soilA.y, soilA.z) - 0.5F, turnedBy(vec2(soilB.y, soilB.z) - 0.5F, -1.0F), second);
    vec4 cover = mix(coverAt(firstUv), coverAt(secondUv), second);

    float dryness = clamp(cover.y - 0.45F + 0.55F * close.y + 0.7F * broad.y, 0.0F, 1.0F);
    vec3 grass = 2.0F * cover.x * mix(vec3(0.9F, 1.0F, 0.85F), vec3(2.1F, 1.35F, 1.9F), dryness) *
                 (1.0F + 0.5F * close.z + 0.5F * broad.x);
    float rock = 2.0F * cover.z * (1.0F + close.z + 0.5F * broad.x);
    // Without scenery, ground that the file does not cover is greyed a little, so that it is not taken for
    // data.
    float grey = hasScenery() ? 0.0F : 0.3F * (1.0F - at.measured);
    vec3 layer = mix(at.layerColour, vec3(dot(at.layerColour, vec3(0.2126F, 0.7152F, 0.0722F))), grey);
    vec3 wild = layer * (at.pattern.x * grass + 2.0F * at.pattern.y * soil.x + at.pattern.z * rock +
                         at.pattern.w + layerPictures(firstUv, secondUv, second));
    vec2 wildSlope =
        clods * (at.pattern.y + 0.5F * at.pattern.z) + 0.3F * vec2(close.z, close.w) * (1.0F - at.pattern.w);

    vec3 tint = at.soil * vec3(1.08F, 0.98F, 0.74F);
    vec3 tilth = mix(tint * 2.0F * soil.x * (1.0F + 0.4F * close.y + 0.35F * broad.z),
                     vec3(0.36F, 0.28F, 0.17F), soil.w * clamp(0.8F + 2.0F * close.w, 0.0F, 1.0F));
    vec4 own = soilPictureAt(firstUv, secondUv, second);
    GroundLook tilled = {mix(tilth, tint * vec3(own), own.w), mix(clods, vec2(0.0F), own.w)};
    GroundGrain grain = {broad, close, cover, soil.x, tint};
    if (hasUnderfoot())
        tilled = underfoot(at, grain, tilled, 1.0F - own.w);
    if (hasScenery()) {
        wild = farmland(at, grain, wild);
        at.headland = 1.7F;
    }
    if (hasRoads())
        wild = withRoads(at, grain, wild);
    tilled = tillage(at, close.z, tilled.albedo, tilled.slope);
    float bare = 1.0F - smoothstep(-0.12F, 0.12F,
                                   at.cropDistance - at.headland + 1.3F * close.w + 1.1F * (cover.x - 0.5F));

    // An image is exposed for the eye, and so is brighter than the ground. Close up, the soil's grain shows
    // through.
    vec4 image = aerialAt(at.place);
    wild = mix(wild, 0.42F * vec3(image) * (0.5F + soil.x), image.w);
    bare = mix(bare, 1.0F - smoothstep(0.2F, 0.6F, at.cropDistance), image.w);
    // Clods that are too small to see still face away from the light.
    float clodded =
        mix(at.pattern.y * (1.0F - image.w), 1.0F - own.w, bare) * smoothstep(0.01F, 0.15F, at.pixelSize);
    GroundLook look = {mix(wild, tilled.albedo, bare) * (1.0F - 0.1F * clodded),
                       mix(wildSlope, tilled.slope, bare)};

    // Water has the mean colour of the sky that it mirrors, over dark depths, inside a rim of mud.
    float wet = smoothstep(0.4F, 0.6F, at.water + 0.5F * close.w * min(at.water, 1.0F - at.water));
    vec3 water = vec3(0.024F, 0.042F, 0.056F) * (1.0F + 0.5F * broad.x + 0.12F * close.y);
    look.albedo = mix(mix(look.albedo, 0.45F * tint, smoothstep(0.0F, 0.4F, at.water)), water, wet);
    look.slope = look.slope * (1.0F - wet);
    return look;
}
