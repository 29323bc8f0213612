#pragma once

#include "core/frame/surface_rules.h"

/// One ball of a tree's crown. It is drawn as a flat disc that faces the camera. `across` is a place on it,
/// in radii, and `leaves` is the texture of patches there, less one half.
namespace fieldlight::rules {

/// The square of a disc's mean radius, which is all that its shadow has.
inline constexpr float kMeanBall = 0.78F;

inline vec2 placeAmongLeaves(vec2 across, float radiusM, vec3 albedo) {
    return across * (0.16F + 0.035F * radiusM) + 37.0F * radiusM * vec2(albedo.x, albedo.y);
}

inline bool isInBall(vec2 across, float firstOfLeaves) {
    return dot(across, across) <= min(1.0F, kMeanBall + 2.2F * firstOfLeaves);
}

/// From the ball's middle to its surface, in the camera's axes. The third points at the eye.
inline vec3 outOfBall(vec2 across) {
    return vec3(across, sqrt(max(0.0F, 1.0F - dot(across, across))));
}

/// `outward` is outOfBall in the world's axes.
inline uint normalBitsOfLeaves(vec3 outward, vec4 leaves) {
    return directionBits(outward + 3.5F * vec3(leaves.y, leaves.z + 0.1F, leaves.w), kNormalBits);
}

inline uint colourBitsOfLeaves(vec3 albedo, vec4 leaves) {
    return packColour(albedo * max(0.3F, 1.0F + 2.6F * leaves.x)) | numberBits(1U, kUndersideBit);
}

inline float depthOnBall(float middleM, float radiusM, vec3 outOf) {
    return middleM - 0.8F * radiusM * outOf.z;
}

}  // namespace fieldlight::rules
