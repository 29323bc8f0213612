#include "contours.glsl"
#include "core/base/strip_rules.h"
#include "field.glsl"
#include "gbuffer.glsl"
#include "land.glsl"
#include "map_look.glsl"
#include "pixel.glsl"

// With every picture in use, this program has 16 samplers, and so no roads. Qt3D allows all its stages together no more than a driver
// offers to one, and OpenGL promises 16.
uniform sampler2D slopes;
uniform sampler2D splatColour;
uniform sampler2D splatPattern;
uniform sampler2D soilDetail;
uniform sampler2D coverDetail;
uniform sampler2D landAtlas;
uniform sampler2D picture0, picture1, picture2, picture3, soilPicture;
uniform sampler2D aerial;

in vec3 vOffset;
#ifdef ATLAS
in vec2 vAtlas;
#endif
#ifdef WIREFRAME
in vec3 vInPatch;

// From blue for two quads a side to red for sixteen, in a white frame.
vec3 withPatches(vec3 albedo) {
    const vec3 OF_LEVEL[4] = vec3[](vec3(0.02, 0.06, 0.3), vec3(0.02, 0.2, 0.16), vec3(0.3, 0.24, 0.02), vec3(0.32, 0.04, 0.03));
    vec2 fromBorderPx = (0.5 - abs(vInPatch.xy - 0.5)) / (fwidth(vInPatch.xy) + 1e-9);
    return min(fromBorderPx.x, fromBorderPx.y) < 1.2 ? vec3(1.0) : mix(OF_LEVEL[clamp(int(vInPatch.z - 0.5), 0, 3)], albedo, 0.25);
}
#else
vec3 withPatches(vec3 albedo) { return albedo; }
#endif
out uvec4 words;

// Levels follow the size of a pixel. Its samples filter too, so most textures are read on the sharp side.
#define LEVEL_SHIFT (levelShift(gl_FragCoord.xy) + uSide - 1.0)
#ifdef DRAFT
#define SHARP -0.5
#elif defined(UNDERFOOT)
// From eye height the ground is seen aslant, and the level that suits a pixel's long side would smear its short one.
#define SHARP (LEVEL_SHIFT - 2.3)
#else
#define SHARP (LEVEL_SHIFT - 1.2)
#endif

vec4 pictureShares;

vec4 patchesAt(vec2 at) { return texture(patches, at, LEVEL_SHIFT); }
vec4 soilAt(vec2 at) { return texture(soilDetail, at, SHARP); }
vec4 coverAt(vec2 at) { return texture(coverDetail, at, SHARP); }

// One of the user's textures, as a ratio to its mean.
vec3 ownTexture(sampler2D picture, vec2 first, vec2 second, float share, float perMetre) {
    return 4.0 * mix(texture(picture, 2.0 * perMetre * first, SHARP).rgb, texture(picture, 2.0 * perMetre * second, SHARP).rgb, share);
}

vec3 layerPictures(vec2 first, vec2 second, float share) {
    vec3 own = vec3(0.0);
#if PICTURES > 0
    vec4 shares = pictureShares;
    own += shares.x * ownTexture(picture0, first, second, share, uPicturesPerM.x);
#endif
#if PICTURES > 1
    own += shares.y * ownTexture(picture1, first, second, share, uPicturesPerM.y);
#endif
#if PICTURES > 2
    own += shares.z * ownTexture(picture2, first, second, share, uPicturesPerM.z);
#endif
#if PICTURES > 3
    own += shares.w * ownTexture(picture3, first, second, share, uPicturesPerM.w);
#endif
    return own;
}

vec4 soilPictureAt(vec2 first, vec2 second, float share) {
#ifdef SOIL_PICTURE
    return vec4(ownTexture(soilPicture, first, second, share, 0.5), 1.0);
#else
    return vec4(0.0);
#endif
}

vec4 aerialAt(vec2 place) {
#ifdef AERIAL
    vec2 onImage = place * uAerialScale + uAerialOffset;
    vec4 image = texture(aerial, onImage, SHARP);
    return vec4(pow(image.rgb / max(image.a, 0.01), vec3(2.2)), all(lessThan(abs(onImage - 0.5), vec2(0.5))) ? image.a : 0.0);
#else
    return vec4(0.0);
#endif
}

#ifdef ROADS
uniform sampler2D roadMap;

bool hasRoads() { return true; }
vec2 roadsAt(vec2 place) { return textureLod(roadMap, place * uRoadsScale + uRoadsOffset, 0.0).rg; }
#else
bool hasRoads() { return false; }
vec2 roadsAt(vec2 place) { return vec2(1.0, 0.0); }
#endif

#ifdef SCENERY
bool hasScenery() { return true; }
#else
bool hasScenery() { return false; }
#endif

#ifdef UNDERFOOT
bool hasUnderfoot() { return true; }
#else
bool hasUnderfoot() { return false; }
#endif

#include "core/terrain/ground/ground_rules.h"

#ifdef OPEN_WATER
float waterAt(vec2 place) { return textureLod(slopes, (terrainCell(place) + 0.5) * uTerrainTexel, 0.0).w; }
#else
float waterAt(vec2 place) { return 0.0; }
#endif

void main() {
    vec3 point = vOffset + uEye;
    vec2 place = point.xz;
#ifdef ATLAS
    vec4 land = textureLod(landAtlas, vAtlas, 0.0);
#else
    vec2 uv = (terrainCell(place) + 0.5) * uTerrainTexel;
    vec3 slopeHere = textureLod(slopes, uv, 0.0).xyz;
    vec4 land = vec4(slopeHere.xy, heightAt(place), slopeHere.z);
#endif
#if defined(ATLAS) || PICTURES > 0
    Splat splat = splatAt(terrainCell(place), land);
#else
    vec3 roots = textureLod(splatColour, uv, 0.0).rgb;
    Splat splat = Splat(roots * roots, textureLod(splatPattern, uv, 0.0), vec4(0.0));
#endif
#if defined(GLOBE) || defined(BY_VALUE)
    GroundLook look = GroundLook(mapColour(terrainCell(place), land), vec2(0.0));
#else
    #ifdef NO_CROP
    float cropDistance = 1e4;
#else
    float cropDistance = cropDistanceAt(place);
#endif
    pictureShares = splat.picture;
    GroundLook look = groundLook(GroundPoint(place, splat.colour, splat.pattern, uSoil, cropDistance, uHeadlandM, uAcrossRows, uRowSpacingM,
                                             uSide * fwidth(inRows(place).x), waterAt(place), land.w,
                                             length(land.xy) * uPerExaggeration, uParcels, uCropBox, float(uFollowsTerrain)));
#endif
    vec3 normal = vec3(-land.xy - look.slope, 1.0).xzy;
#ifdef GLOBE
    vec3 up = normalize(point);
    vec3 east = normalize(vec3(up.z, 0.0, -up.x) + 1e-9);
    normal = mat3(east, up, cross(east, up)) * normal;
#endif
    // Ground that is made up has no contours.
    float contours = 1.0 - 0.8 * land.w * contourInk(elevationOf(land), uSide * length(vec2(dFdx(land.z), dFdy(land.z))) * uPerExaggeration);
    words = packGround(dot(vOffset, uForward), normal, withPatches(look.albedo * contours));
    words.w = withClass(words.w, fieldAt(place));
}
