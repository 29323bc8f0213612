// All that a preview needs of a sample's lighting, so that a slider only has to multiply it by new leaf colours.

struct KeptLight {
    vec3 unchanging;
    vec3 onDiffuse;
    vec3 onTransmittance;
    float scattered;  // The weight of the crop's scattered light, on both colours
    int column;       // Where that is in CropTables::light
    int row;
    int swatch;       // Where the colours are in the palette
};

// Roots give the dark end its share of the steps.
uvec4 packKeptLight(KeptLight light) {
    uvec3 roots = uvec3(sqrt(clamp(light.unchanging / 4.0, 0.0, 1.0)) * 1023.0 + 0.5);
    return uvec4(roots.r | roots.g << 10u | roots.b << 20u, packUnorm4x8(vec4(sqrt(max(light.onDiffuse, 0.0) / 2.0), light.scattered / 2.0)),
                 packUnorm4x8(vec4(sqrt(max(light.onTransmittance, 0.0) / 2.0), float(light.column) / 255.0)), light.swatch | light.row << 20);
}

vec3 squaresOf(uint word, int bits, float most) {
    int mask = (1 << bits) - 1;
    vec3 roots = vec3(ivec3(word, word >> bits, word >> 2 * bits) & mask);
    return roots * roots * (most / float(mask * mask));
}

KeptLight unpackKeptLight(uvec4 words) {
    return KeptLight(squaresOf(words.x, 10, 4.0), squaresOf(words.y, 8, 2.0), squaresOf(words.z, 8, 2.0), float(int(words.y >> 24u)) * (2.0 / 255.0),
                     int(words.z >> 24u), int(words.w >> 20u), int(words.w & 0xFFFFFu));
}

// What a surface that no slider changes writes.
uvec4 packUnchanging(vec3 radiance) { return packKeptLight(KeptLight(radiance, vec3(0.0), vec3(0.0), 0.0, 0, 0, 0)); }
