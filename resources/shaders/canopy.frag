// The far field. Rays start on the top of the canopy (CANOPY_TOP), or inside it where the meshes end.
#include "canopy_march.glsl"
#include "gbuffer.glsl"
#include "pixel.glsl"

layout(r32ui) readonly uniform uimage3D canopyParts;

#ifdef CANOPY_TOP
in vec3 vOffset;
#elif defined(LANDMARKS)
uniform mat4 toClip;
#endif
out uvec4 words;

void main() {
    vec3 sight = sightOf(gl_FragCoord.xy);
#ifdef CANOPY_TOP
    vec3 start = vOffset + uEye;
    float depth = dot(vOffset, uForward);
    float above = uVoxelM.y * uVolumeLayers;
#else
    float depth = uMeshDepthM;
    vec3 start = fromEye(gl_FragCoord.xy, depth) + uEye;
    float above = start.y - heightAt(start.xz);
    // The canopy's top is drawn coarsely, and may miss a ray that passes just over it here.
    float descent = sight.y < -0.02 ? max(0.0, above - uVoxelM.y * uVolumeLayers) / -sight.y : 0.0;
    start += descent * sight;
    above += descent * sight.y;
    depth += descent;
#endif
    float random = dither(gl_FragCoord.xy);
    vec2 mirror = mirrorOf(sight);
    // The volume is as high as the tallest plant can be. The tips of the others end over a band below that.
    float skyline = mix(0.86, 0.94, fract(3.0 * random));
    CanopyRay ray = enterCanopy(start.xz, above, normalize(sight), mirror, fract(7.0 * random), skyline);
    ivec3 voxel;
    float taken = firstHit(ray, random, voxel);
    float reach = (ray.startM + taken * ray.stepM) / length(sight);

    uint leaf = leafIn(voxel);
    // A leaping ray can end in an empty voxel.
    vec3 normal = isEmpty(leaf) ? vec3(fract(vec2(1.0, 13.0) * random) - 0.5, 0.22).xzy : bytesOf(leaf).rgb - 127.5;
    normal.xz = inRows(mirror * normal.xz);  // That is a reflection, and so its own inverse.
    uint partWord = imageLoad(canopyParts, voxel.xzy).r;
    vec4 part = bytesOf(partWord) / 255.0;
    bool underside = dot(normal, sight) > 0.0;
    normal = normalize(underside ? -normal : normal);
    // Veins run more or less straight up a blade's slope.
    vec3 tangent = vec3(1e-3, 1.0, 0.0) - normal * normal.y;
    uint plant = hash(ray.block + uint(voxel.x >> 4) * 16u + uint(voxel.z >> 3));
    uint tag = sownTag((partWord >> 16 & 255u) | fractionBits(part.w, kYouthBits), plant);
    tag = withClass(tag, fieldAt(start.xz + sight.xz * reach));
    words = withVoxel(packPlant(depth + reach, normal, directionBits(tangent, kTangentBits), vec2(part.x, 2.0 * part.y - 1.0), 4.0, underside, tag), voxel.y, ray.shift,
                      pixelSizeAt(depth) >= grainM(gl_FragCoord.xy));
#if defined(LANDMARKS) && !defined(CANOPY_TOP)
    // A tree or a building may stand between where the ray starts and the leaf that it finds.
    vec4 inClip = toClip * vec4(fromEye(gl_FragCoord.xy, depth + reach), 1.0);
    gl_FragDepth = max(gl_FragCoord.z, 0.5 + 0.5 * inClip.z / inClip.w);
#endif
    if (taken >= ray.steps)
        discard;
}
