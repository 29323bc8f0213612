// Patches that meet have the same vertices on the side that they share, whatever their own levels.
#include "patch_rows.glsl"

layout(vertices = 1) out;

in vec4 vPatch[];
out vec4 cPatch[];

void main() {
    cPatch[gl_InvocationID] = vPatch[0];
    ivec4 sides = ivec4(1) << ivec4(ceil(patchFact(vPatch[0].x, SIDE_LEVELS)));
    for (int side = 0; side < 4; ++side)
        gl_TessLevelOuter[side] = float(sides[side]);
    gl_TessLevelInner[0] = gl_TessLevelInner[1] = float(1 << int(ceil(vPatch[0].z)));
}
