layout(vertices = 1) out;

in vec4 vPatch[];
out vec4 cPatch[];

void main() {
    cPatch[gl_InvocationID] = vPatch[0];
    // A side that meets a coarser patch has half the vertices, which are then the neighbour's own.
    uint coarseSides = uint(vPatch[0].w);
    for (uint side = 0u; side < 4u; ++side)
        gl_TessLevelOuter[side] = (coarseSides >> side & 1u) == 1u ? 0.5 * PATCH_QUADS : PATCH_QUADS;
    gl_TessLevelInner[0] = PATCH_QUADS;
    gl_TessLevelInner[1] = PATCH_QUADS;
}
