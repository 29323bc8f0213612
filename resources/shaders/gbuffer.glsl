// What is kept of each sample: shading inputs, and no leaf colour, so that a slider needs no geometry.
//   x  depth, m
//   y  normal (10 + 10 bits), tangent (6 + 6)
//   z  on a plant: along (13), across (11), texture level (7), underside (1); on the ground: albedo (3 × 10)
//   w  PartTag

const uint SKY = 0u;
const uint GROUND = 1u;
const uint BLADE = 2u;

struct Surface {
    float depth;
    vec3 normal;  // On the side that is seen
    vec3 tangent;
    vec2 blade;
    float level;
    float underside;
    vec3 albedo;
    uint organ;
    uint rank;
    float youth;
    uint plant;
};

// Octahedral (Cigolle et al. 2014). An even number of steps keeps straight up exact.
uint packDirection(vec3 direction, uint bits) {
    vec2 at = direction.xz / (abs(direction.x) + abs(direction.y) + abs(direction.z));
    vec2 folded = (1.0 - abs(at.yx)) * (2.0 * step(0.0, at) - 1.0);
    uvec2 steps = uvec2((0.5 + 0.5 * (direction.y < 0.0 ? folded : at)) * float((1u << bits) - 2u) + 0.5);
    return steps.x | steps.y << bits;
}

vec3 unpackDirection(uint word, uint bits) {
    uint mask = (1u << bits) - 1u;
    vec2 at = vec2(word & mask, word >> bits & mask) * (2.0 / float(mask - 1u)) - 1.0;
    float up = 1.0 - abs(at.x) - abs(at.y);
    at += min(up, 0.0) * (2.0 * step(0.0, at) - 1.0);
    return normalize(vec3(at.x, up, at.y));
}

uvec4 packPlant(float depth, vec3 normal, vec3 tangent, vec2 blade, float level, bool underside, uint tag) {
    uvec3 place = uvec3(clamp(vec3(blade.x, 0.5 + 0.5 * blade.y, level / 12.7), 0.0, 1.0) * vec3(8191.0, 2047.0, 127.0) + 0.5);
    return uvec4(floatBitsToUint(depth), packDirection(normal, 10u) | packDirection(tangent, 6u) << 20u,
                 place.x | place.y << 13u | place.z << 24u | uint(underside) << 31u, tag);
}

uvec4 packGround(float depth, vec3 normal, vec3 albedo) {
    uvec3 roots = uvec3(sqrt(clamp(albedo, 0.0, 1.0)) * 1023.0 + 0.5);
    return uvec4(floatBitsToUint(depth), packDirection(normal, 10u), roots.r | roots.g << 10u | roots.b << 20u, GROUND);
}

Surface unpackSurface(uvec4 words) {
    Surface surface;
    surface.depth = uintBitsToFloat(words.x);
    surface.normal = unpackDirection(words.y, 10u);
    surface.tangent = unpackDirection(words.y >> 20u, 6u);
    surface.blade = vec2(float(words.z & 8191u) / 8191.0, float(words.z >> 13u & 2047u) / 1023.5 - 1.0);
    surface.level = 0.1 * float(words.z >> 24u & 127u);
    surface.underside = float(words.z >> 31u);
    vec3 roots = vec3(words.z & 1023u, words.z >> 10u & 1023u, words.z >> 20u & 1023u) / 1023.0;
    surface.albedo = roots * roots;
    surface.organ = words.w & 7u;
    surface.rank = words.w >> 3u & 31u;
    surface.youth = float(words.w >> 8u & 127u) / 127.0;
    surface.plant = words.w >> 15u;
    return surface;
}

#ifdef ZONED
int classOf(uint plant) { return int(plant >> 7u); }
#else
int classOf(uint plant) { return 0; }
#endif

// A leaf of the canopy volume notes where it was found, in bits that are too fine to matter to it: the layer in
// those of its place on the blade, and in those of its depth the tile's shift, and whether its ray started where
// pixels are too wide for a sample. The depth buffer holds that start.
uvec4 withVoxel(uvec4 words, int layer, uint shift, bool unresolved) {
    return uvec4(words.x & ~127u | shift | uint(unresolved) << 6u, words.y, words.z & ~0xE01Fu | uint(layer & 31 | layer >> 5 << 13), words.w);
}
int layerIn(uvec4 words) { return int(words.z & 31u | (words.z >> 13u & 7u) << 5u); }
uint shiftIn(uvec4 words) { return words.x & 63u; }
bool isUnresolved(float depth) { return (floatBitsToUint(depth) & 64u) != 0u; }

uniform usampler2D gBuffer;

Surface surfaceAt(vec2 pixel) { return unpackSurface(texelFetch(gBuffer, ivec2(pixel), 0)); }
