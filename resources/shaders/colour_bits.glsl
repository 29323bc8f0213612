// Reads what packColour makes.
#include "core/frame/surface_rules.h"

// Signed numbers become floats faster in a software rasteriser.
vec3 squaresOf(uint word, int bits, float most) {
    int mask = (1 << bits) - 1;
    vec3 roots = vec3(ivec3(word, word >> bits, word >> 2 * bits) & mask);
    return roots * roots * (most / float(mask * mask));
}

vec3 unpackColour(uint word) { return squaresOf(word, int(kRedBits.count), 1.0); }
