// The far field. Rays start on the top of the canopy (CANOPY_TOP), or inside it where the meshes end.
#include "canopy_march.glsl"
#include "gbuffer.glsl"
#include "pixel.glsl"

uniform sampler3D canopyParts;

#ifdef CANOPY_TOP
in vec3 vOffset;
#endif
out uvec4 words;

void main() {
    vec3 sight = sightOf(gl_FragCoord.xy);
#ifdef CANOPY_TOP
    vec3 start = vOffset + uEye.xyz;
    float depth = dot(vOffset, uForward.xyz);
    float above = depth >= uSample.y ? uVoxel.y * uVoxel.w : -1.0;
#else
    float depth = uSample.y;
    vec3 start = fromEye(gl_FragCoord.xy, depth) + uEye.xyz;
    float above = start.y - heightAt(start.xz);
#endif
    CanopyHit hit = marchCanopy(start.xz, above, normalize(sight), dither(gl_FragCoord.xy));

    vec3 normal = texelFetch(canopyLeaves, hit.voxel.xzy, 0).rgb - 0.5;
    vec4 part = texelFetch(canopyParts, hit.voxel.xzy, 0);
    bool underside = dot(normal, sight) > 0.0;
    normal = normalize(underside ? -normal : normal);
    // Veins run more or less straight up a blade's slope.
    vec3 tangent = vec3(1e-3, 1.0, 0.0) - normal * normal.y;
    uint plant = hash(hit.block + uint(hit.voxel.x >> 4) * 16u + uint(hit.voxel.z >> 3));
    uint tag = uint(255.0 * part.z + 0.5) | uint(127.0 * part.w + 0.5) << 8u | (plant & 0xFFFF8000u);
    tag = withClass(tag, fieldAt(start.xz + normalize(sight).xz * hit.distance));
    words = packPlant(depth + hit.distance / length(sight), normal, tangent, vec2(part.x, 2.0 * part.y - 1.0), 4.0, underside, tag);
    if (hit.distance < 0.0)
        discard;
}
