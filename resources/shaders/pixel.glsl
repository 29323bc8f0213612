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

// From 0 to 1, unlike its neighbours (Jimenez 2014) and spread evenly over the samples.
float dither(vec2 pixel) {
    return fract(52.9829189 * fract(dot(pixel + uTileCorner, vec2(0.06711056, 0.00583715))) + 0.618034 * uSampleNumber);
}
