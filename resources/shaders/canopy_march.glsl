// Rays through the canopy volume, as in core/field/canopy_rays.cpp. It lies over the ground like a blanket. Each block
// of one period has a shift of its own, so that no period shows; a ray keeps that of the block where it came in.
#include "core/field/canopy_rules.h"
#include "field.glsl"
#include "land.glsl"

uniform usampler3D canopyLeaves;

const float OVERHANG = 0.08;  // How far leaves reach past the crop's edge, as a share of its height

// The straight part of a ray that is among leaves. A step crosses one voxel.
struct CanopyRay {
    vec3 start;  // In voxels
    vec3 stride;
    float steps;
    float startM;
    float stepM;
    vec3 crossing;  // Turns a voxel into the share of the ray that it stops
    uint block;
    uint shift;
};

// The volume is mirrored so that every line of sight goes toward higher x and z, the one way that has long skips.
vec2 mirrorOf(vec3 sight) { return 2.0 * step(-1e-5, inRows(sight.xz)) - 1.0; }

float gapToCrop(vec2 place) { return cropDistanceAt(place) - OVERHANG * uVoxelM.y * uVolumeLayers; }

// `above` is the height of `from` over the ground. Only changes in the ground's height are looked up, so the ray
// stays true to the ground as it is drawn, however coarsely. A ray `fromOver` the crop that all but grazes it would
// spend its whole length among the few tallest tips, so it is bent down.
CanopyRay enterCanopy(vec2 from, float above, vec3 direction, vec2 mirror, float firstStep, bool fromOver) {
    const float FARTHEST_M = 16.0;  // Few rays get so far through a crop, and the ground is about flat over it.
    float top = uVoxelM.y * uVolumeLayers;
    float level = max(length(direction.xz), 1e-3);
    float longest = min(FARTHEST_M, 1.2 * top / max(abs(direction.y), 1e-3));
    float base = above + heightAt(from);
    float travelled = 0.0;
    float height = above;
    float gap, reach, climb, stature, field;
    bool open;
    int legs = 0;
    do {
        vec2 at = from + direction.xz * travelled;
        gap = gapToCrop(at);
        field = fieldAt(at);
        stature = statureOf(field);
        open = gap > 0.0;
        reach = open ? min((1.02 * gap + 0.06) / level, 2.0 * longest) : longest;
        climb = (base + direction.y * (travelled + reach) - heightAt(at + direction.xz * reach) - height) / reach;
#ifdef ZONED
        // Over a stunted zone the ray first has to come down to it.
        bool over = !open && height > 1.002 * stature * top;
        reach = over ? min(0.5 / level, climb < 0.0 ? (stature * top - height) / climb : reach) : reach;
        open = open || over;
#endif
        travelled += open ? reach : 0.0;
        height += open ? climb * reach : 0.0;
    } while (open && height >= 0.0 && height <= 1.001 * top && ++legs < 32);

    climb = fromOver ? min(climb, -0.5 * top / FARTHEST_M) : climb;
    vec2 entry = from + direction.xz * travelled;
    float roof = stature * top;
    float inLayer = min(FARTHEST_M, climb < 0.0 ? height / -climb : (roof - height) / max(climb, 1e-6));
    float lastGap = gapToCrop(entry + direction.xz * inLayer);
    inLayer *= lastGap > 0.0 ? gap / (gap - lastGap) : 1.0;

    CanopyRay ray;
    vec3 voxelSize = uVoxelM * vec3(1.0, stature, 1.0);
    vec3 speed = vec3(mirror * inRows(direction.xz), climb).xzy / voxelSize;
    ray.stepM = 1.0 / max(max(abs(speed.x), abs(speed.z)), abs(speed.y));
    ray.stride = speed * ray.stepM;
    ray.startM = travelled + firstStep * ray.stepM;
    ray.steps = open || height < 0.0 || height > 1.002 * roof ? 0.0 : inLayer / ray.stepM - firstStep;
    ray.crossing = vec3(mirror * inRows(direction.xz), direction.y).xzy * (2.0 * kFullestVoxel * ray.stepM * square(spreadOf(field)) / voxelSize.y);
    vec2 place = inRows(entry) / (voxelSize.xz * float(kVolumeSide));
    ivec2 block = ivec2(floor(place));
    ray.block = hash(uint(block.x * 7919 + block.y));
    ray.shift = numberIn(ray.block, kVolumeShiftBits);
    // Far from zero, so that truncating rounds down.
    ray.start = vec3((mirror * fract(place) + 8.0) * float(kVolumeSide), min(height, 0.9999 * roof) / voxelSize.y).xzy + firstStep * ray.stride;
    return ray;
}

// By whole rows, and any distance along them.
vec3 shifted(vec3 start, uint shift) {
    vec2 share = fract(float(shift) * vec2(0.7548777, 0.5698403));
    return start + vec3(floor(share.x * uVolumeRows) / uVolumeRows, 0.0, share.y) * float(kVolumeSide);
}

ivec3 voxelAt(vec3 place) { return ivec3(place) & ivec3(kVolumeSide - 1, 255, kVolumeSide - 1); }

uint leafIn(ivec3 voxel) { return texelFetch(canopyLeaves, voxel.xzy, 0).r; }
bool isEmpty(uint leaf) { return leaf >> 24 == 0u; }
// Signed numbers become floats faster in a software rasteriser.
vec4 bytesOf(uint word) { return vec4(ivec4(word, word >> 8, word >> 16, word >> 24) & 255); }

float shareStopped(uint leaf, CanopyRay ray) {
    vec4 bytes = bytesOf(leaf);
    return bytes.a * abs(dot(bytes.rgb - 127.5, ray.crossing * (1.0 / (255.0 * 255.0))));
}

// Never zero, which a fetch from above or below the volume would give: the ray would stand still for ever.
float stepsFrom(uint leaf, BitField skip) { return isEmpty(leaf) ? float(max(1, int(numberIn(leaf, skip)))) : 1.0; }

// In a frame of reduced detail each step leaps further than the last, and what it lands on counts for all that it leapt.
const float MOST_LEAP = 6.0;

// Returns how many steps it took to hit a leaf, or the ray's steps or more for none. A leaf is hit once the ray has
// crossed `threshold` of one, so a whole sheet is opaque and a thin edge is hit by its share of the rays. A ray that
// leaps too far takes the last leaf that it passed, or in a closed canopy one from the top of it.
float firstHit(CanopyRay ray, float threshold, out ivec3 voxel) {
    vec3 start = shifted(ray.start, ray.shift);
    float taken = 0.0;
    float crossed = 0.0;
    float lastLeaf = ray.steps;
    BitField skip = skipBitsOf(ray.stride);
    float leap = 0.0;
    do {
        uint leaf = leafIn(voxelAt(start + taken * ray.stride));
        bool empty = isEmpty(leaf);
        crossed = empty ? 0.0 : crossed + (1.0 + leap) * shareStopped(leaf, ray);
        lastLeaf = empty ? lastLeaf : taken;
        threshold = empty ? fract(threshold + 0.618034) : threshold;
        taken += crossed > threshold ? 0.0 : leap + stepsFrom(leaf, skip);
        leap += uLeapGrowth;
    } while (crossed <= threshold && taken < ray.steps && leap < MOST_LEAP);
    float leafTop = mix(uLeafProfileM.x, uLeafProfileM.y, 0.3 * threshold) / uVoxelM.y;
    bool lost = taken < ray.steps && lastLeaf >= ray.steps && uLeafAreaIndex > 2.0 && start.y + ray.steps * min(ray.stride.y, 0.0) < leafTop;
    taken = taken < ray.steps && !lost ? lastLeaf : taken;
    voxel = voxelAt(start + taken * ray.stride);
    voxel.y = lost ? min(voxel.y, int(leafTop)) : voxel.y;
    return taken;
}

float sunlitShare(CanopyRay ray, uint shift) {
    vec3 start = shifted(ray.start, shift);
    float taken = 0.0;
    float lit = 1.0;
    float crossed = 0.0;
    float leap = 0.0;
    do {
        uint leaf = leafIn(voxelAt(start + taken * ray.stride));
        bool empty = isEmpty(leaf);
        lit *= empty ? 1.0 - crossed : 1.0;
        crossed = empty ? 0.0 : min(1.0, crossed + (1.0 + leap) * shareStopped(leaf, ray));
        taken += leap + stepsFrom(leaf, kAnySkipBits);
        leap += 2.0 * uLeapGrowth;
    } while (lit * (1.0 - crossed) >= 0.02 && taken < ray.steps && leap < MOST_LEAP);
    // Few rays are left that deep in, and they are all but spent.
    return ray.steps > 0.0 ? lit * (1.0 - crossed) * exp2(-0.04 * max(0.0, ray.steps - taken)) : 1.0;
}
