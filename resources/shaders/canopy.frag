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
    vec3 start = vOffset + uEye;
    float depth = dot(vOffset, uForward);
    float above = uVoxelM.y * uVolumeLayers;
    bool fromOver = cross(dFdx(vOffset), dFdy(vOffset)).y > 0.0;
#else
    float depth = uMeshDepthM;
    vec3 start = fromEye(gl_FragCoord.xy, depth) + uEye;
    float above = start.y - heightAt(start.xz);
    bool fromOver = false;
#endif
    float random = dither(gl_FragCoord.xy);
    CanopyRay ray = enterCanopy(start.xz, above, normalize(sight), fract(7.0 * random), fromOver);
    ivec3 voxel;
    float taken = firstHit(ray, random, voxel);
    float reach = (ray.startM + taken * ray.stepM) / length(sight);

    vec4 leaf = texelFetch(canopyLeaves, voxel.xzy, 0);
    vec3 normal = vec3(leaf.a > 0.0 ? leaf.r : 0.15 + 0.7 * random, leaf.gb) - 0.5;  // Where it is empty, red is a skip.
    normal.xz = inRows(normal.xz);  // That is a reflection, and so its own inverse.
    vec4 part = texelFetch(canopyParts, voxel.xzy, 0);
    bool underside = dot(normal, sight) > 0.0;
    normal = normalize(underside ? -normal : normal);
    // Veins run more or less straight up a blade's slope.
    vec3 tangent = vec3(1e-3, 1.0, 0.0) - normal * normal.y;
    uint plant = hash(ray.block + uint(voxel.x >> 4) * 16u + uint(voxel.z >> 3));
    uint tag = sownTag(uint(255.0 * part.z + 0.5) | fractionBits(part.w, kYouthBits), plant);
    tag = withClass(tag, fieldAt(start.xz + sight.xz * reach));
    words = withVoxel(packPlant(depth + reach, normal, tangent, vec2(part.x, 2.0 * part.y - 1.0), 4.0, underside, tag), voxel.y, ray.shift,
                      pixelSizeAt(depth) >= uGrainM);
    if (taken >= ray.steps)
        discard;
}
