// The palette holds small pictures of each class's leaves, one after the other, cut into rows of PALETTE_WIDTH. A
// class has sixteen: blades of eleven ages, the stem from foot to top, tassel, husk, silk, and soil. Each runs from
// collar to tip, and from midrib to margin.

const int BLADE_AGES = 11;
const int TILES_OF_CLASS = 16;
const int SOIL_TILE = 15;

ivec2 tileSize() { return ivec2(uPaletteTile); }

int swatchAt(int row, int tile, vec2 place) {
    ivec2 texel = clamp(ivec2(place * uPaletteTile), ivec2(0), tileSize() - 1);
    return ((TILES_OF_CLASS * row + tile) * tileSize().y + texel.y) * tileSize().x + texel.x;
}
