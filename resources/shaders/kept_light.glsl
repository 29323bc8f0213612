// All that a preview needs of a sample's lighting, so that a slider only has to multiply it by new leaf colours.
#include "colour_bits.glsl"

struct KeptLight {
    vec3 unchanging;
    vec3 onDiffuse;
    vec3 onTransmittance;
    float scattered;  // The weight of the crop's scattered light, on both colours
    int column;       // Where that is in CropTables::light
    int row;
    int swatch;       // Where the colours are in the palette
};

const float MOST_UNCHANGING = 4.0;
const float MOST_WEIGHT = 2.0;
const BitField FOURTH_BYTE = BitField(24u, 8u);
const BitField SWATCH_BITS = BitField(0u, 20u);
const BitField ROW_BITS = BitField(20u, 12u);

uint packWeights(vec3 colour, float fourth) { return packUnorm4x8(vec4(sqrt(max(colour, 0.0) / MOST_WEIGHT), fourth)); }

uvec4 packKeptLight(KeptLight light) {
    return uvec4(packColour(light.unchanging / MOST_UNCHANGING), packWeights(light.onDiffuse, light.scattered / MOST_WEIGHT),
                 packWeights(light.onTransmittance, float(light.column) / 255.0),
                 numberBits(uint(light.swatch), SWATCH_BITS) | numberBits(uint(light.row), ROW_BITS));
}

KeptLight unpackKeptLight(uvec4 words) {
    return KeptLight(MOST_UNCHANGING * unpackColour(words.x), squaresOf(words.y, 8, MOST_WEIGHT), squaresOf(words.z, 8, MOST_WEIGHT),
                     float(int(numberIn(words.y, FOURTH_BYTE))) * (MOST_WEIGHT / 255.0), int(numberIn(words.z, FOURTH_BYTE)),
                     int(numberIn(words.w, ROW_BITS)), int(numberIn(words.w, SWATCH_BITS)));
}

// What a surface that no slider changes writes.
uvec4 packUnchanging(vec3 radiance) { return packKeptLight(KeptLight(radiance, vec3(0.0), vec3(0.0), 0.0, 0, 0, 0)); }

// The crop's mean look is kept beside that: its cell in CropTables::look, and how much of it and of its sun shows.
const BitField LOOK_COLUMN_BITS = BitField(0u, 8u);
const BitField LOOK_ROW_BITS = BitField(8u, 24u);
const float MOST_LOOK_SUN = 3.0;
const float MOST_LOOK_SHARE = 2.5;
