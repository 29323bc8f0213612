#include "palette.glsl"
#include "tissue.glsl"

out uvec2 colours;

uint rootsOf(vec3 colour) {
    uvec3 roots = uvec3(sqrt(clamp(colour, 0.0, 1.0)) * 1023.0 + 0.5);
    return roots.r | roots.g << 10u | roots.b << 20u;
}

void main() {
    // The sizes are powers of two, so these quotients are exact.
    float line = (floor(gl_FragCoord.y) * float(PALETTE_WIDTH) + gl_FragCoord.x) / uPalette.x;
    float tiles = (floor(line) + 0.5) / uPalette.y;
    int tile = int(tiles) & 15;

    Surface surface;
    surface.blade = fract(vec2(line, tiles));
    surface.level = log2(512.0 / uPalette.y) - 1.5;
    surface.underside = 0.0;
    surface.organ = BLADE + uint(max(0, tile + 1 - BLADE_AGES));
    surface.rank = uint(tile);
    surface.youth = tile == BLADE_AGES ? surface.blade.x : min(float(tile) / float(BLADE_AGES - 1), 1.0);
    surface.plant = 0u;
    Leaf leaf = leafAt(surface, leavesOf(int(tiles) >> 4));
    colours = tile == SOIL_TILE ? uvec2(rootsOf(uSoil.rgb), 0u) : uvec2(rootsOf(leaf.diffuse), rootsOf(leaf.transmittance));
}
