// Rays through the canopy volume. It lies over the ground like a blanket, in blocks one period wide, each shifted
// at random so that no period shows.
#include "field.glsl"
#include "land.glsl"

uniform sampler3D canopyLeaves;

const int VOXELS = 128;
const float FULLEST = 3.0;   // CanopyVolume::kFullest
const float OVERHANG = 0.08; // How far leaves reach past the crop's edge, as a share of its height

struct CanopyHit {
    float distance;  // Negative for a miss
    ivec3 voxel;
    uint block;
};

// Returns how many steps it took to hit a leaf, or `steps` or more for none. A leaf is hit once the ray has crossed
// `threshold` of one, so a whole sheet is opaque and a thin edge is hit by its share of the rays.
float marchBlock(vec3 start, vec3 stride, float steps, vec3 crossing, inout float threshold, inout float crossed, out ivec3 voxel) {
    float taken = 0.0;
    do {
        voxel = ivec3(start + taken * stride);
        voxel.xz &= VOXELS - 1;
        vec4 leaf = texelFetch(canopyLeaves, voxel.xzy, 0);
        bool empty = leaf.a == 0.0;
        crossed = empty ? 0.0 : crossed + leaf.a * abs(dot(leaf.rgb - 0.5, crossing));
        if (crossed > threshold)
            break;
        threshold = empty ? fract(threshold + 0.618034) : threshold;
        taken += empty ? round(255.0 * leaf.r) : 1.0;
    } while (taken < steps);
    return taken;
}

// `above` is the height of `from` over the ground. Only changes in the ground's height are looked up, so the
// march stays true to the ground as it is drawn, however coarsely.
CanopyHit marchCanopy(vec2 from, float above, vec3 direction, float chance) {
    vec3 voxelSize = uVoxel.xyz;
    float top = uVoxel.y * uVoxel.w;
    float rows = uRows.w;
    vec2 origin = inRows(from) / voxelSize.xz;
    vec2 velocity = inRows(direction.xz) / voxelSize.xz;
    velocity += 1e-6 * (2.0 * step(0.0, velocity) - 1.0);  // Never zero, as it is divided by
    float level = max(length(direction.xz), 1e-3);
    float base = above + heightAt(from);
    float threshold = chance;
    float crossed = 0.0;

    CanopyHit hit = CanopyHit(-1.0, ivec3(0), 0u);
    float travelled = 0.0;
    float height = above;
    float gap = cropDistanceAt(from) - OVERHANG * top;
    for (int leg = 0; leg < 48 && height >= 0.0 && height <= 1.001 * top; ++leg) {
        vec2 at = origin + velocity * travelled;
        vec2 block = floor((at + 0.004 * velocity) / float(VOXELS));
        vec2 exits = ((block + step(0.0, velocity)) * float(VOXELS) - at) / velocity;
        bool open = gap > 0.25;
        float reach = open ? min(gap / level, 25.0) : max(min(exits.x, exits.y), 0.005);
        reach = min(reach, 1.5 * top / max(abs(direction.y), 1e-3));
        float climb = (base + direction.y * (travelled + reach) - heightAt(from + direction.xz * (travelled + reach)) - height) / reach;
        float stature = statureOf(fieldAt(from + direction.xz * (travelled + 0.1 * reach)));
        float roof = stature * top;
        voxelSize.y = stature * uVoxel.y;
#ifdef ZONED
        // Over a stunted zone the ray first has to come down to it.
        bool over = height > 1.002 * roof;
        reach = over && climb < 0.0 ? min(reach, (roof - height) / climb) : reach;
        open = open || over;
#endif
        float inLayer = climb < 0.0 ? height / -climb : (roof - height) / max(climb, 1e-6);

        hit.block = hash(uint(int(block.x)) * 7919u + uint(int(block.y)));
        vec2 shift = vec2(round(float(hit.block >> 8u & 255u) * rows / 256.0 - 0.5) * float(VOXELS) / rows, hit.block & 127u);
        vec3 speed = vec3(velocity.x, climb / voxelSize.y, velocity.y);
        float stepLength = 1.0 / max(max(abs(speed.x), abs(speed.z)), abs(speed.y));
        float first = fract(7.0 * chance) * stepLength;
        vec2 local = at - block * float(VOXELS) + shift + float(VOXELS);
        float steps = open ? 0.0 : (min(reach, inLayer) - first) / stepLength;
        vec3 start = vec3(local.x, min(height, roof) / voxelSize.y, local.y) + speed * first;
        start.y = clamp(start.y, 0.0, uVoxel.w - 0.01);
        float taken = marchBlock(start, speed * stepLength, steps, direction * (2.0 * FULLEST * stepLength / voxelSize.y), threshold, crossed, hit.voxel);

        bool struck = taken < steps;
        float advance = struck ? first + taken * stepLength : reach;
        travelled += advance;
        gap = cropDistanceAt(from + direction.xz * travelled) - OVERHANG * top;
        if (struck && gap < 0.0) {
            hit.distance = travelled;
            break;
        }
        // A leaf outside the crop is not there.
        travelled += struck ? stepLength : 0.0;
        height += climb * (advance + (struck ? stepLength : 0.0));
        crossed = struck || open ? 0.0 : crossed;
    }
    return hit;
}
