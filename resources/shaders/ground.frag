#include "field.glsl"
#include "gbuffer.glsl"
#include "land.glsl"

uniform sampler2D slopes;
uniform sampler2D splatColour;
uniform sampler2D splatPattern;
uniform sampler2D soilDetail;
uniform sampler2D coverDetail;
uniform sampler2D patches;
uniform sampler2D splatPicture;
uniform sampler2D picture0, picture1, picture2, picture3, soilPicture;
uniform sampler2D aerial;

in vec3 vOffset;
out uvec4 words;

const mat2 TURN = mat2(0.7986, 0.6018, -0.6018, 0.7986);
// The samples of a pixel filter too, so textures are read on the sharp side.
const float SHARP = -1.2;

// Ridges under the rows and the marks of tines between them; wheel tracks around the headland.
void till(vec2 place, float cropDistance, float wander, inout vec2 slope, inout vec3 colour) {
    float across = inRows(place).x + 0.05 * wander;
    float phase = 2.0 * PI * across / uRows.z;
    float resolved = 1.0 - smoothstep(0.08, 0.4, fwidth(across) / uRows.z);
    float sown = 1.0 - smoothstep(0.0, 1.2, cropDistance);
    slope += resolved * uRows.xy * (0.2 * sown * sin(phase) + (0.09 + 0.2 * wander) * resolved * sin(3.0 * phase));
    float track = 1.0 - smoothstep(0.12, 0.3, abs(abs(cropDistance - 0.6 * uCrop.y + 0.2 * wander) - 0.85));
    slope *= 1.0 - 0.55 * track;
    colour *= 1.0 + 0.13 * track - 0.07 * sown * resolved * cos(phase);
}

// One of the user's textures, as a ratio to its mean. Like the built-in ones, two turned copies take turns.
vec3 ownTexture(sampler2D picture, vec2 first, vec2 second, float share, float perMetre) {
    return 4.0 * mix(texture(picture, 2.0 * perMetre * first, SHARP).rgb, texture(picture, 2.0 * perMetre * second, SHARP).rgb, share);
}

void main() {
    vec2 place = vOffset.xz + uEye.xz;
    vec2 uv = (terrainCell(place) + 0.5) * uTerrain.zw;
    vec3 layerColour = textureLod(splatColour, uv, 0.0).rgb;
    vec4 pattern = textureLod(splatPattern, uv, 0.0);

    // Each scale of noise bends the next, and two turned copies of the detail take turns, so no period shows.
    vec4 broad = texture(patches, TURN * place / 470.0) - 0.5;
    vec4 near = texture(patches, place / 17.0 + 0.6 * broad.zw) - 0.5;
    float second = smoothstep(-0.04, 0.04, near.x);
    vec2 firstUv = 0.5 * place + 0.05 * near.zw + 4.0 * broad.xy;
    vec2 secondUv = TURN * place * 0.41 + 4.0 * broad.zw;
    // Behind a single plant the soil goes smooth and dark, as a photographer would have it.
    float backdrop = uSpecimen.z > 0.0 ? smoothstep(-0.25, 0.7, distance(place, uSpecimen.xy) * uSpecimen.z) : 0.0;
    vec4 soilA = texture(soilDetail, firstUv, SHARP);
    vec4 soilB = texture(soilDetail, secondUv, SHARP);
    vec4 soil = mix(mix(soilA, soilB, second), vec4(0.5, 0.5, 0.5, 0.0), backdrop);
    vec2 clodSlope = 4.0 * mix(soilA.yz - 0.5, (soilB.yz - 0.5) * TURN, second);
    vec4 cover = mix(texture(coverDetail, firstUv, SHARP), texture(coverDetail, secondUv, SHARP), second);

    float dryness = saturate(cover.y - 0.45 + 0.55 * near.y + 0.7 * broad.y);
    vec3 grass = 2.0 * cover.x * mix(vec3(0.9, 1.0, 0.85), vec3(2.1, 1.35, 1.9), dryness) * (1.0 + 0.5 * near.z + 0.5 * broad.x);
    float rock = 2.0 * cover.z * (1.0 + near.z + 0.5 * broad.x);
    vec3 wild = layerColour * layerColour * (pattern.x * grass + 2.0 * pattern.y * soil.x + pattern.z * rock + pattern.w);
#if PICTURES > 0
    vec4 shares = textureLod(splatPicture, uv, 0.0);
    vec3 own = shares.x * ownTexture(picture0, firstUv, secondUv, second, uPicturesPerM.x);
#if PICTURES > 1
    own += shares.y * ownTexture(picture1, firstUv, secondUv, second, uPicturesPerM.y);
#endif
#if PICTURES > 2
    own += shares.z * ownTexture(picture2, firstUv, secondUv, second, uPicturesPerM.z);
#endif
#if PICTURES > 3
    own += shares.w * ownTexture(picture3, firstUv, secondUv, second, uPicturesPerM.w);
#endif
    wild += layerColour * layerColour * own;
#endif
    vec2 wildSlope = clodSlope * (pattern.y + 0.5 * pattern.z) + 0.3 * near.zw * (1.0 - pattern.w);

    float cropDistance = cropDistanceAt(place);
    vec3 tilled = uSoil.rgb * vec3(1.08, 0.98, 0.74) * 2.0 * soil.x * (1.0 + 0.4 * near.y + 0.35 * broad.z);
    tilled = mix(tilled, vec3(0.36, 0.28, 0.17), soil.w * saturate(0.8 + 2.0 * near.w));
#ifdef SOIL_PICTURE
    tilled = uSoil.rgb * vec3(1.08, 0.98, 0.74) * ownTexture(soilPicture, firstUv, secondUv, second, 0.5);
    clodSlope = vec2(0.0);
#endif
    till(place, cropDistance, near.z, clodSlope, tilled);
    float bare = 1.0 - smoothstep(-0.12, 0.12, cropDistance - uCrop.y + 1.3 * near.w + 1.1 * (cover.x - 0.5));

#ifdef AERIAL
    // An image is exposed for the eye, and so is brighter than the ground. Close up, the soil's grain shows through.
    vec2 onImage = place * uAerial.xy + uAerial.zw;
    vec4 image = texture(aerial, onImage, SHARP);
    float draped = all(lessThan(abs(onImage - 0.5), vec2(0.5))) ? image.a : 0.0;
    wild = mix(wild, 0.42 * pow(image.rgb / max(image.a, 0.01), vec3(2.2)) * (0.5 + soil.x), draped);
    bare = mix(bare, 1.0 - smoothstep(0.2, 0.6, cropDistance), draped);
#endif
    vec2 slope = textureLod(slopes, uv, 0.0).xy + mix(wildSlope, clodSlope, bare) * (1.0 - backdrop);
    words = packGround(dot(vOffset, uForward.xyz), vec3(-slope.x, 1.0, -slope.y), mix(wild, tilled, bare) * (1.0 - 0.78 * backdrop));
    words.w = withClass(words.w, fieldAt(place));
}
