// From a pixel to the world. Places are measured from the eye, where floats are finest.
#include "common.glsl"

vec3 acrossView(vec2 pixel) {
    vec2 screen = pixel * uScreenScale + uScreenOffset;
    return screen.x * uRight + screen.y * uUp;
}

// One metre of depth along the pixel's line of sight.
vec3 sightOf(vec2 pixel) { return uForward + uSpread * acrossView(pixel); }

vec3 fromEye(vec2 pixel, float depth) { return uHalfHeightAtEyeM * acrossView(pixel) + depth * sightOf(pixel); }

float pixelSizeAt(float depth) { return uPixelAtEyeM + uPixelPerDepth * depth; }

// Which of its pixel's samples in this set a fragment is.
float placeInSet(vec2 fragment) { return (uSide - 1.0) * dot(fract(0.5 * fragment) - 0.25, vec2(2.0, 4.0)); }

// From 0 to 1, and unlike the neighbouring pixels' (Jimenez 2014).
float noiseOfPixel(vec2 fragment) {
    return fract(52.9829189 * fract(dot(floor(fragment * (1.5 - 0.5 * uSide)) + 0.5 + uTileCorner, vec2(0.06711056, 0.00583715))));
}

// The same, and spread evenly over the samples.
float dither(vec2 fragment) { return fract(noiseOfPixel(fragment) + 0.618034 * (uSampleNumber + placeInSet(fragment))); }

// Textures are read at one level, not between two. From set to set this shifts which, from -0.5 to 0.5. Four samples
// share theirs, so there it differs from pixel to pixel too.
float levelShift(vec2 fragment) { return fract(0.5 + 0.375 * uSampleNumber + (uSide - 1.0) * noiseOfPixel(fragment)) - 0.5; }

// The largest pixel that a sample stands for.
float grainM(vec2 fragment) { return uGrainM.x + uGrainM.y * placeInSet(fragment); }
