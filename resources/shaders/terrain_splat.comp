// The splat map. Each layer's rule gives it a weight, and it is laid over the ones before. What is kept is the
// blended colour and the share of each pattern, so drawing costs the same for one layer or sixteen.
#include "common.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

uniform sampler2D heights;
uniform sampler2D slopes;
uniform sampler2D patches;
uniform sampler2D groundLayers;  // A row each: colour and pattern; lowest, highest, gentlest, steepest
layout(rgba8) writeonly uniform image2D splatColourOut;
layout(rgba8) writeonly uniform image2D splatPatternOut;

layout(rgba8) writeonly uniform image2D splatPictureOut;

float within(float value, vec2 range, float blur) {
    return saturate(0.5 + (value - range.x) / blur) * saturate(0.5 + (range.y - value) / blur);
}

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    ivec2 size = textureSize(heights, 0);
    if (any(greaterThanEqual(cell, size)))
        return;
    vec3 slope = texelFetch(slopes, cell, 0).xyz;
    // Noise keeps borders from following contour lines. The outermost cells go on to the horizon, so they have none.
    vec2 noise = slope.z * (textureLod(patches, vec2(cell) / 397.0, 0.0).xy - 0.5);
    float elevation = texelFetch(heights, cell, 0).r + uTerrain.x + noise.x * uSoil.w;
    float steepness = degrees(atan(length(slope.xy))) + 5.0 * noise.y;

    vec3 colour = vec3(0.0);
    vec4 pattern = vec4(0.0);
    vec4 picture = vec4(0.0);
    for (int layer = 0; layer < int(uTerrain.y); ++layer) {
        vec4 look = texelFetch(groundLayers, ivec2(0, layer), 0);
        vec4 rule = texelFetch(groundLayers, ivec2(1, layer), 0);
        float weight = layer == 0 ? 1.0 : within(elevation, rule.xy, uSoil.w) * within(steepness, rule.zw, 6.0);
        colour = mix(colour, look.rgb, weight);
        pattern = mix(pattern, vec4(equal(ivec4(look.w), ivec4(0, 1, 2, 3))), weight);
        picture = mix(picture, vec4(equal(ivec4(look.w), ivec4(4, 5, 6, 7))), weight);
    }
    // Ground that the file does not cover is greyed a little, so that it is not taken for data.
    colour = mix(mix(colour, vec3(luminance(colour)), 0.3), colour, slope.z);
    imageStore(splatColourOut, cell, vec4(sqrt(colour), 1.0));
    imageStore(splatPatternOut, cell, pattern);
    imageStore(splatPictureOut, cell, picture);
}
