#include "land.glsl"

layout(quads, equal_spacing, cw) in;

uniform mat4 toClip;  // From the viewpoint
uniform vec3 viewpoint;

in vec4 cPatch[];
out vec3 vOffset;

void main() {
    // Rounding makes the cell exact, so patches that share a vertex put it in exactly one place.
    vec2 cell = cPatch[0].xy + round(gl_TessCoord.xy * PATCH_QUADS) * cPatch[0].z;
    vec2 place = (cell - uTerrainGrid.zw) / uTerrainGrid.xy;
    vOffset = vec3(place.x, heightOfCell(cell), place.y) - viewpoint;
#ifdef CANOPY_TOP
    vOffset.y += uVoxel.y * uVoxel.w;
#endif
    gl_Position = toClip * vec4(vOffset, 1.0);
}
