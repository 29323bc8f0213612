// A colour in one word. Roots give the dark end its share of the steps.
#include "core/plant/gbuffer_rules.h"

uint packColour(vec3 colour) {
    vec3 roots = sqrt(max(colour, 0.0));
    return fractionBits(roots.r, kRedBits) | fractionBits(roots.g, kGreenBits) | fractionBits(roots.b, kBlueBits);
}

// Signed numbers become floats faster in a software rasteriser.
vec3 squaresOf(uint word, int bits, float most) {
    int mask = (1 << bits) - 1;
    vec3 roots = vec3(ivec3(word, word >> bits, word >> 2 * bits) & mask);
    return roots * roots * (most / float(mask * mask));
}

vec3 unpackColour(uint word) { return squaresOf(word, int(kRedBits.count), 1.0); }
