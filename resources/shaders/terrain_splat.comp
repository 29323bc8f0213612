// The splat map. It keeps the blended colour and the share of each pattern, so drawing costs the same for one layer or
// sixteen.
#include "splat.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(r32f) readonly uniform image2D heightCells;
uniform sampler2D slopes;
layout(rgba8) writeonly uniform image2D splatColourOut;
layout(rgba8) writeonly uniform image2D splatPatternOut;

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(cell, imageSize(heightCells))))
        return;
    vec3 slope = texelFetch(slopes, cell, 0).xyz;
    Splat splat = splatAt(vec2(cell), vec4(slope.xy, imageLoad(heightCells, cell).r, slope.z));
    imageStore(splatColourOut, cell, vec4(sqrt(splat.colour), 1.0));
    imageStore(splatPatternOut, cell, splat.pattern);
}
