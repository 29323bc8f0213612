#pragma once

#include "core/base/bit_rules.h"
#include "core/base/glsl.h"

namespace fieldlight::rules {

/// The canopy volume's voxels along each level side.
inline constexpr int kVolumeSide = 128;
/// The leaf area, in voxel faces, that a full alpha stands for.
inline constexpr float kFullestVoxel = 3.0F;
/// An empty voxel says how many steps of one voxel a ray can safely skip from it: any ray, one that goes
/// straight down, and four kinds that go toward higher x and z and come down slowly. Those follow each other
/// in the word: shallow rays mostly along x, and along z, and then the same for grazing ones.
inline constexpr BitField kAnySkipBits = {0U, 4U};
inline constexpr BitField kPlumbSkipBits = {4U, 4U};
inline constexpr BitField kShallowSkipBits = {8U, 4U};
/// The fewest steps in which those cross a layer.
inline constexpr int kStepsOfShallowRay = 2;
inline constexpr int kStepsOfGrazingRay = 6;

/// The longest skip for a ray that takes such steps.
inline BitField skipBitsOf(vec3 stride) {
    uint kind = uint(stride.z > stride.x) + 2U * uint(stride.y * float(kStepsOfGrazingRay) >= -1.0F);
    BitField ofKind = {kShallowSkipBits.first + kind * kShallowSkipBits.count, kShallowSkipBits.count};
    bool shallow =
        min(stride.x, stride.z) > -1e-4F && stride.y <= 0.0F && stride.y * float(kStepsOfShallowRay) >= -1.0F;
    bool plumb = abs(stride.x) + abs(stride.z) < 1e-4F && stride.y < 0.0F;
    return shallow ? ofKind : (plumb ? kPlumbSkipBits : kAnySkipBits);
}

/// How many voxels off a leaf a ray to the sun starts.
inline constexpr float kClearOfLeaf = 0.8F;
/// What SSAO leaves of the diffuse light on a leaf in a canopy, on average.
inline constexpr float kMeanOcclusion = 0.9F;
/// The largest share by which the stand's variation moves chlorophyll and carotenoids.
inline constexpr float kVigourReach = 0.5F;

/// The share of the leaf area that is above a height, by CanopyVolume::profileM.
inline float shareAbove(vec4 profileM, float heightM) {
    vec3 tops = vec3(profileM);
    vec3 bottoms = vec3(profileM.y, profileM.z, profileM.w);
    return dot(clamp((tops - heightM) / (tops - bottoms), 0.0F, 1.0F), vec3(1.0F / 3.0F));
}

}  // namespace fieldlight::rules
