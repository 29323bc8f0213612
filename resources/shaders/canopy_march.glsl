// Rays through the canopy volume, as in core/field/canopy_rays.cpp. It lies over the ground like a blanket. Each block
// of one period has a shift of its own, so that no period shows; a ray keeps that of the block where it came in.
#include "core/field/canopy_rules.h"
#include "field.glsl"
#include "land.glsl"

layout(r32ui) readonly uniform uimage3D canopyLeaves;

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

const float FARTHEST_M = 16.0;  // Few rays get so far through a crop, and the ground is about flat over it.

// How far on from `from`, where it is `eyeLevel` high, a line of sight is first found below `skyline` over the crop.
// The search starts at `first`. It gives 0 if there is no such place, or if it is not `asked`.
float distanceToCrop(vec2 from, float eyeLevel, vec3 direction, float skyline, float first, bool asked) {
    const float LAST_M = 500.0;
    float found = 0.0;
    for (float ahead = first; asked && found == 0.0 && ahead < LAST_M; ahead *= 1.5) {
        vec2 at = from + direction.xz * ahead;
        found = eyeLevel + direction.y * ahead - heightAt(at) < skyline && gapToCrop(at) < 0.0 ? ahead : 0.0;
    }
    return found;
}

// `above` is the height of `from` over the ground. Only changes in the ground's height are looked up, so the ray
// stays true to the ground as it is drawn, however coarsely.
//
// A line of sight that grazes the crop would spend all of FARTHEST_M among the few tallest tips. If the crop stops it
// further on, it is bent down into the crop there. `skyline` is the share of the volume's height below which the crop does that, or 0
// for a ray that is never bent.
CanopyRay enterCanopy(vec2 from, float above, vec3 direction, vec2 mirror, float firstStep, float skyline) {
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
        // A ray that still has not arrived runs nearly along the crop's edge, so its legs grow longer than its gap.
        float stretch = 1.02 + 0.7 * float(max(legs - 6, 0));
        reach = open ? min((stretch * gap + 0.06) / level, 2.0 * longest) : longest;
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

    float roof = stature * top;
    float bent = 0.5 * top / FARTHEST_M;
    bool grazes = skyline > 0.0 && !open && abs(climb) < bent && height > stature * uLeafProfileM.y;
    float first = FARTHEST_M * (0.7 + 0.35 * firstStep);  // It differs between rays, or the search's steps would show.
    float stopped = distanceToCrop(from + direction.xz * travelled, base + direction.y * travelled, direction, skyline * roof, first, grazes);
    climb = stopped > 0.0 ? -bent : climb;
    travelled += stopped > first ? stopped : 0.0;
    height = stopped > first ? roof : height;
    vec2 entry = from + direction.xz * travelled;
    float inLayer = min(FARTHEST_M, climb < 0.0 ? height / -climb : (roof - height) / max(climb, 1e-6));
    float lastGap = gapToCrop(entry + direction.xz * inLayer);
    // Where it leaves the crop. A line of sight may start on the edge and cut a corner, so that is sought from its end too.
    float back = clamp(lastGap, 0.0, inLayer);
    float fromEnd = skyline > 0.0 ? inLayer - back * lastGap / max(lastGap - gapToCrop(entry + direction.xz * (inLayer - back)), 1e-4) : 0.0;
    inLayer = lastGap > 0.0 ? max(inLayer * gap / (gap - lastGap), fromEnd) : inLayer;

    CanopyRay ray;
    vec3 voxelSize = uVoxelM * vec3(1.0, stature, 1.0);
    vec3 speed = vec3(mirror * inRows(direction.xz), climb).xzy / voxelSize;
    ray.stepM = 1.0 / max(max(abs(speed.x), abs(speed.z)), abs(speed.y));
    ray.stride = speed * ray.stepM;
    ray.startM = travelled + firstStep * ray.stepM;
    ray.steps = open || height < 0.0 || height > 1.002 * roof ? 0.0 : inLayer / ray.stepM - firstStep;
    ray.crossing = vec3(mirror * inRows(direction.xz), direction.y).xzy * (ray.stepM * square(spreadOf(field)) / (voxelSize.y * (255.0 * 255.0 / 2.0 / kFullestVoxel)));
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

ivec3 voxelAt(vec3 place) { return ivec3(place) & ivec3(kVolumeSide - 1, -1, kVolumeSide - 1); }

uint leafIn(ivec3 voxel) { return imageLoad(canopyLeaves, voxel.xzy).r; }
bool isEmpty(uint leaf) { return int(leaf >> 24) == 0; }
// Signed numbers become floats faster in a software rasteriser.
vec4 bytesOf(uint word) { return vec4(ivec4(word, word >> 8, word >> 16, word >> 24) & 255); }

float shareStopped(uint leaf, CanopyRay ray) {
    vec4 bytes = bytesOf(leaf);
    return bytes.a * abs(dot(bytes.rgb - 127.5, ray.crossing));
}

// Never zero, which a fetch from above or below the volume would give: the ray would stand still for ever.
float stepsFrom(uint leaf, BitField skip) { return float(max(1, isEmpty(leaf) ? int(numberIn(leaf, skip)) : 0)); }

// In a frame of reduced detail each step leaps further than the last, and what it lands on counts for all that it leapt.
#ifdef DRAFT
const float LEAP_GROWTH = 0.6;
#else
const float LEAP_GROWTH = 0.0;
#endif
const float MOST_LEAP = 6.0;

// Returns how many steps it took to hit a leaf, or the ray's steps or more for none. A leaf is hit once the ray has
// crossed a random share of one, so a whole sheet is opaque and a thin edge is hit by its share of the rays.
float firstHit(CanopyRay ray, float random, out ivec3 voxel) {
    vec3 start = shifted(ray.start, ray.shift);
    BitField skip = skipBitsOf(ray.stride);
    float taken = 0.0;
    float toCross = random;
    float lastLeaf = ray.steps;
    float leap = 0.0;
    // No step waits for the test of the voxel before it, so a CPU overlaps that test with the next fetch.
    while (toCross >= 0.0 && taken < ray.steps && leap < MOST_LEAP) {
        uint leaf = leafIn(voxelAt(start + taken * ray.stride));
        toCross = isEmpty(leaf) ? fract(random + 0.618034 * taken) : toCross - (1.0 + leap) * shareStopped(leaf, ray);
        lastLeaf = isEmpty(leaf) ? lastLeaf : taken;
        taken += leap + stepsFrom(leaf, skip);
        leap += LEAP_GROWTH;
    }
#ifdef DRAFT
    // A ray that leaps too far takes the last leaf that it passed, or in a closed canopy one from the top of it.
    float leafTop = mix(uLeafProfileM.x, uLeafProfileM.y, 0.3 * random) / uVoxelM.y;
    bool lost = taken < ray.steps && lastLeaf >= ray.steps && uLeafAreaIndex > 2.0 && start.y + ray.steps * min(ray.stride.y, 0.0) < leafTop;
    taken = toCross < 0.0 || (taken < ray.steps && !lost) ? lastLeaf : taken;
    voxel = voxelAt(start + taken * ray.stride);
    voxel.y = lost ? min(voxel.y, int(leafTop)) : voxel.y;
#else
    taken -= float(toCross < 0.0);
    voxel = voxelAt(start + taken * ray.stride);
#endif
    return taken;
}

float sunlitShare(CanopyRay ray, uint shift) {
    vec3 start = shifted(ray.start, shift);
    float taken = 0.0;
    float lit = 1.0;
    float beforeLeaf = 1.0;
    float leap = 0.0;
    while (lit >= 0.02 && taken < ray.steps && leap < MOST_LEAP) {
        uint leaf = leafIn(voxelAt(start + taken * ray.stride));
        beforeLeaf = isEmpty(leaf) ? lit : beforeLeaf;
        lit -= beforeLeaf * (1.0 + leap) * shareStopped(leaf, ray);
        taken += leap + stepsFrom(leaf, kAnySkipBits);
        leap += 2.0 * LEAP_GROWTH;
    }
    // Few rays are left that deep in, and they are all but spent.
    return max(lit, 0.0) * exp2(-0.04 * max(0.0, ray.steps - taken));
}
