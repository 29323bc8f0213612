#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// The canopy volume's voxels along each level side.
inline constexpr int kVolumeSide = 128;
/// The leaf area, in voxel faces, that a full alpha stands for.
inline constexpr float kFullestVoxel = 3.0F;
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
