// Slopes by a Sobel filter. Cells past the border repeat it, so the border has no false cliff.
layout(local_size_x = 8, local_size_y = 8) in;

layout(r32f) readonly uniform image2D heightCells;
uniform sampler2D measured;
layout(rgba16f) writeonly uniform image2D slopesOut;  // And whether the cell is measured, and its open water

#ifdef OPEN_WATER
uniform sampler2D waterMap;
float waterIn(ivec2 cell) { return texelFetch(waterMap, cell, 0).r; }
#else
float waterIn(ivec2 cell) { return 0.0; }
#endif

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    ivec2 last = imageSize(heightCells) - 1;
    vec2 rise = vec2(0.0);
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            float height = imageLoad(heightCells, clamp(cell + ivec2(x, y), ivec2(0), last)).r;
            rise += height * vec2(x * (2 - abs(y)), y * (2 - abs(x)));
        }
    }
    if (all(lessThanEqual(cell, last)))
        imageStore(slopesOut, cell, vec4(rise / 8.0 * uTerrainScale, texelFetch(measured, cell, 0).r, waterIn(cell)));
}
