// From a pixel to the world. Places are measured from the eye, where floats are finest.
#include "common.glsl"

vec3 acrossView(vec2 pixel) {
    vec2 screen = pixel * uScreen.xy + uScreen.zw;
    return screen.x * uRight.xyz + screen.y * uUp.xyz;
}

// One metre of depth along the pixel's line of sight.
vec3 sightOf(vec2 pixel) { return uForward.xyz + uUp.w * acrossView(pixel); }

vec3 fromEye(vec2 pixel, float depth) { return uRight.w * acrossView(pixel) + depth * sightOf(pixel); }

float pixelSizeAt(float depth) { return uEye.w + uForward.w * depth; }

// From 0 to 1, unlike its neighbours (Jimenez 2014) and spread evenly over the samples.
float dither(vec2 pixel) {
    return fract(52.9829189 * fract(dot(pixel + uTile.xy, vec2(0.06711056, 0.00583715))) + 0.618034 * uSample.x);
}
