#include "palette.glsl"
#include "tissue.glsl"

out uvec2 colours;

void main() {
    // The sizes are powers of two, so these quotients are exact.
    float line = (floor(gl_FragCoord.y) * float(PALETTE_WIDTH) + gl_FragCoord.x) / uPaletteTile.x;
    float tiles = (floor(line) + 0.5) / uPaletteTile.y;
    int tile = int(tiles) & (TILES_OF_CLASS - 1);

    Surface surface;
    surface.blade = fract(vec2(line, tiles));
    surface.level = log2(512.0 / uPaletteTile.y) - 1.5;
    surface.underside = 0.0;
    surface.organ = kBlade + uint(max(0, tile + 1 - BLADE_AGES));
    surface.rank = uint(tile);
    surface.youth = tile == BLADE_AGES ? surface.blade.x : min(float(tile) / float(BLADE_AGES - 1), 1.0);
    surface.plant = 0u;
    Leaf leaf = leafAt(surface, leavesOf(int(uint(tiles) / uint(TILES_OF_CLASS))));
    colours = tile == SOIL_TILE ? uvec2(packColour(uSoil), 0u) : uvec2(packColour(leaf.diffuse), packColour(leaf.transmittance));
}
