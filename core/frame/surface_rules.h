#pragma once

#include "core/base/glsl.h"
#include "core/plant/gbuffer_rules.h"

/// How a point on a surface becomes the middle two words of the G-buffer.
namespace fieldlight::rules {

#ifdef __cplusplus
using glm::floatBitsToInt;
#endif

inline constexpr float kHighestTextureLevel = 12.7F;

/// Octahedral (Cigolle et al. 2014). An even number of steps keeps straight up exact.
inline uint directionBits(vec3 direction, BitField field) {
    uint bits = field.count / 2U;
    float perLength = 1.0F / (abs(direction.x) + abs(direction.y) + abs(direction.z));
    float x = direction.x * perLength;
    float z = direction.z * perLength;
    float fold = max(0.0F, -direction.y * perLength);
    float middle = 0.5F * float((1U << bits) - 2U);
    int first = int((x + (x < 0.0F ? -fold : fold)) * middle + (middle + 0.5F));
    int second = int((z + (z < 0.0F ? -fold : fold)) * middle + (middle + 0.5F));
    return uint(first | second << bits) << field.first;
}

/// A colour in one word. Roots give the dark end its share of the steps.
inline uint packColour(vec3 colour) {
    vec3 roots = sqrt(max(colour, 0.0F));
    return fractionBits(roots.x, kRedBits) | fractionBits(roots.y, kGreenBits) |
           fractionBits(roots.z, kBlueBits);
}

inline uint faceBits(float level, bool underside) {
    return fractionBits(level / kHighestTextureLevel, kTextureLevelBits) |
           numberBits(uint(underside), kUndersideBit);
}

/// From how far the place on the blade moves in a pixel's step to the right, and in one upward. The
/// appearance textures are 1024 by 512. They change slowly along the veins, and the samples of a pixel filter
/// further, so the level is taken on the sharp side.
inline float textureLevelOf(vec2 rightward, vec2 upward) {
    float longest = 65536.0F * max(dot(rightward, rightward), dot(upward, upward));
    // A float's bits are within 0.05 of its logarithm.
    return 0.5F * (float(floatBitsToInt(longest)) * (1.0F / 8388608.0F) - 126.957F) - 0.5F;
}

}  // namespace fieldlight::rules
