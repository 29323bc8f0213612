#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// The PCG output permutation as a hash (Jarzynski and Olano 2020).
inline uint hash(uint value) {
    uint state = value * 747796405U + 2891336453U;
    uint word = ((state >> ((state >> 28U) + 4U)) ^ state) * 277803737U;
    return (word >> 22U) ^ word;
}

/// Some of the bits of a word.
struct BitField {
    uint first;
    uint count;
};

inline uint largestIn(BitField field) {
    return (1U << field.count) - 1U;
}

inline uint maskOf(BitField field) {
    return largestIn(field) << field.first;
}

inline uint numberIn(uint word, BitField field) {
    return word >> field.first & largestIn(field);
}

/// What does not fit is cut off.
inline uint numberBits(uint number, BitField field) {
    return (number & largestIn(field)) << field.first;
}

inline uint withNumber(uint word, BitField field, uint number) {
    return (word & ~maskOf(field)) | numberBits(number, field);
}

/// A fraction runs from 0 to 1.
inline float fractionIn(uint word, BitField field) {
    return float(numberIn(word, field)) / float(largestIn(field));
}

inline uint fractionBits(float fraction, BitField field) {
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): GLSL has no lround, and the value is not negative.
    return uint(saturate(fraction) * float(largestIn(field)) + 0.5F) << field.first;
}

}  // namespace fieldlight::rules
