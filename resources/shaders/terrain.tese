#include "land.glsl"

layout(quads, equal_spacing, cw) in;

uniform mat4 toClip;  // From the viewpoint
uniform vec3 viewpoint;

in vec4 cPatch[];
out vec3 vOffset;

void main() {
    forwardUniforms();
    // Rounding makes the cell exact, so patches that share a vertex put it in exactly one place.
    vec2 cell = cPatch[0].xy + round(gl_TessCoord.xy * PATCH_QUADS) * cPatch[0].z;
    vec2 place = (cell - uTerrainGrid.zw) / uTerrainGrid.xy;
    vOffset = vec3(place.x, heightOfCell(cell), place.y) - viewpoint;
#ifdef CANOPY_TOP
    float top = uVoxel.y * uVoxel.w;
    vOffset.y += top;
    // No ray starts before the meshes end, or too far from the crop to come down in it. The ground may fall away.
    gl_ClipDistance[0] = dot(vOffset, uForward.xyz) - uSample.y;
    vec3 sight = uUp.w > 0.0 ? vOffset : uForward.xyz;
    float run = length(sight.xz);
    gl_ClipDistance[1] = top * (0.2 + run / max(-sight.y - 0.15 * run, 0.01 * run + 1e-6)) +
                         1.5 * cPatch[0].z / min(uTerrainGrid.x, uTerrainGrid.y) - cropDistanceAt(place);
#endif
    gl_Position = toClip * vec4(vOffset, 1.0);
}
