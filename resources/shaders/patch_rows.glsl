// The rows of PatchBuffer. After a patch's vertices come its corners in the atlas, the GridLevel of each side, its
// corner and the size of its quads on the map, and its border.
#ifdef CASTING
#define patchVertices hillVertices
#endif
uniform sampler2D patchVertices;

const int ATLAS_CORNERS = 0, SIDE_LEVELS = 1, PLACE_ON_MAP = 2, BORDER = 3;

vec4 patchFact(float row, int fact) { return texelFetch(patchVertices, ivec2((PATCH_QUADS + 1) * (PATCH_QUADS + 1) + fact, row), 0); }
vec4 patchVertex(float row, ivec2 vertex) { return texelFetch(patchVertices, ivec2(vertex.x + vertex.y * (PATCH_QUADS + 1), row), 0); }

// As onSideOfPatch, the other way round.
int borderIndexOf(ivec2 vertex) {
    bool westOrEast = (vertex.x & (PATCH_QUADS - 1)) == 0;
    int side = westOrEast ? 2 * sign(vertex.x) : 1 + 2 * sign(vertex.y);
    return side * (PATCH_QUADS + 1) + (westOrEast ? vertex.y : vertex.x);
}
