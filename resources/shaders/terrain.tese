#include "land.glsl"

layout(quads, equal_spacing, cw) in;

uniform mat4 toClip;  // From the viewpoint
uniform vec3 viewpoint;
#ifdef CASTING
#define patchVertices hillVertices
#endif
uniform sampler2D patchVertices;  // See PatchBuffer

in vec4 cPatch[];
out vec3 vOffset;
#ifdef ATLAS
out vec2 vAtlas;
#endif

void main() {
    forwardUniforms();
    vec2 vertex = round(gl_TessCoord.xy * PATCH_QUADS);
    ivec2 texel = ivec2(vertex.x + vertex.y * (PATCH_QUADS + 1.0), cPatch[0].x);
    vec4 own = texelFetch(patchVertices, texel, 0);
    vOffset = own.xyz;
#ifdef ATLAS
    vec4 corners = texelFetch(patchVertices, ivec2(square(PATCH_QUADS + 1.0), texel.y), 0);
    vAtlas = mix(corners.xy, corners.zw, vec2(int(own.w) & 4095, int(own.w) >> 12) / 4080.0);
#endif
#ifdef CANOPY_TOP
    float top = uVoxelM.y * uVolumeLayers;
    vOffset.y += top;
    // No ray starts before the meshes end, or too far from the crop to come down in it. The ground may fall away.
    gl_ClipDistance[0] = dot(vOffset, uForward) - uMeshDepthM;
    vec3 sight = uSpread > 0.0 ? vOffset : uForward;
    float run = length(sight.xz);
    gl_ClipDistance[1] = top * (0.2 + run / max(-sight.y - 0.15 * run, 0.01 * run + 1e-6)) +
                         3.0 * cPatch[0].y - cropDistanceAt(vOffset.xz + viewpoint.xz);
#endif
    gl_Position = toClip * vec4(vOffset, 1.0);
}
