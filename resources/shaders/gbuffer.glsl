// Packs and unpacks what is kept of each sample, by the table in gbuffer_rules.h.
#include "colour_bits.glsl"
#include "core/frame/surface_rules.h"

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

vec3 directionIn(uint word, BitField field) {
    BitField x = BitField(field.first, field.count / 2u);
    BitField z = BitField(x.first + x.count, x.count);
    vec2 at = vec2(numberIn(word, x), numberIn(word, z)) * (2.0 / float(largestIn(x) - 1u)) - 1.0;
    float up = 1.0 - abs(at.x) - abs(at.y);
    at += min(up, 0.0) * (2.0 * step(0.0, at) - 1.0);
    return normalize(vec3(at.x, up, at.y));
}

// The tangent comes as its kTangentBits.
uvec4 packPlant(float depth, vec3 normal, uint tangent, vec2 blade, float level, bool underside, uint tag) {
    uint place = fractionBits(blade.x, kAlongBits) | fractionBits(0.5 + 0.5 * blade.y, kAcrossBits);
    return uvec4(floatBitsToUint(depth), directionBits(normal, kNormalBits) | tangent, place | faceBits(level, underside), tag);
}

uvec4 packGround(float depth, vec3 normal, vec3 albedo) {
    return uvec4(floatBitsToUint(depth), directionBits(normal, kNormalBits), packColour(albedo), numberBits(kGround, kOrganBits));
}

// A prop is shaded as ground is, but has a height. It is told by the bit that no ground needs.
bool isProp(Surface surface) { return surface.organ == kGround && surface.underside > 0.0; }

Surface unpackSurface(uvec4 words) {
    Surface surface;
    surface.depth = uintBitsToFloat(words.x);
    surface.normal = directionIn(words.y, kNormalBits);
    surface.tangent = directionIn(words.y, kTangentBits);
    surface.blade = vec2(fractionIn(words.z, kAlongBits), 2.0 * fractionIn(words.z, kAcrossBits) - 1.0);
    surface.level = kHighestTextureLevel * fractionIn(words.z, kTextureLevelBits);
    surface.underside = float(numberIn(words.z, kUndersideBit));
    surface.albedo = unpackColour(words.z);
    surface.organ = numberIn(words.w, kOrganBits);
    surface.rank = numberIn(words.w, kRankBits);
    surface.youth = fractionIn(words.w, kYouthBits);
    surface.plant = numberIn(words.w, kPlantBits);
    return surface;
}

#ifdef ZONED
int classOf(uint plant) { return int(numberIn(plant << kPlantBits.first, kClassBits)); }
#else
int classOf(uint plant) { return 0; }
#endif

// A leaf of the canopy volume notes where it was found. The depth buffer holds where its ray started.
uvec4 withVoxel(uvec4 words, int layer, uint shift, bool unresolved) {
    words.x = withNumber(withNumber(words.x, kVolumeShiftBits, shift), kUnresolvedBit, uint(unresolved));
    words.z = withNumber(withNumber(words.z, kLayerLowBits, uint(layer)), kLayerHighBits, uint(layer) >> kLayerLowBits.count);
    return words;
}
int layerIn(uvec4 words) { return int(numberIn(words.z, kLayerLowBits) | numberIn(words.z, kLayerHighBits) << kLayerLowBits.count); }
uint shiftIn(uvec4 words) { return numberIn(words.x, kVolumeShiftBits); }
bool isUnresolved(float depth) { return numberIn(floatBitsToUint(depth), kUnresolvedBit) != 0u; }

layout(rgba32ui) readonly uniform uimage2D gBuffer;

Surface surfaceAt(vec2 pixel) { return unpackSurface(imageLoad(gBuffer, ivec2(pixel))); }
