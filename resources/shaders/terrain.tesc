layout(vertices = 1) out;

in vec4 vPatch[];
out vec4 cPatch[];

void main() {
    cPatch[gl_InvocationID] = vPatch[0];
    // A side that meets a coarser patch has fewer vertices, which are then the neighbour's own.
#ifdef CASTING
    float quads = PATCH_QUADS;  // The hills' shadow outlasts the frame.
#else
    float quads = PATCH_QUADS * uPatchQuadShare;
#endif
    uint coarser = uint(vPatch[0].z);
    for (uint side = 0u; side < 4u; ++side)
        gl_TessLevelOuter[side] = float(max(uint(quads) >> (coarser >> 3u * side & 7u), 1u));
    gl_TessLevelInner[0] = quads;
    gl_TessLevelInner[1] = quads;
}
