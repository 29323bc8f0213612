#pragma once

#include "core/field/canopy_volume.h"

namespace fieldlight {

/// Rays through a canopy volume on level ground, as `canopy_march.glsl` follows them. Places are in voxels,
/// and directions in the rows' frame: x across them, y up, z along them.

/// What a ray from above meets first.
struct CanopyHit {
    glm::u8vec3 voxel{0};
    bool ground = false;
};

/// `random`, from 0 to 1, decides whether the thin edge of a leaf is hit.
[[nodiscard]] CanopyHit firstHit(const CanopyVolume& volume, const glm::vec2& onTop,
                                 const glm::vec3& direction, float random);

/// The share of the sun that reaches what was hit.
[[nodiscard]] float sunlitShare(const CanopyVolume& volume, const CanopyHit& hit, const glm::vec3& toSun);

}  // namespace fieldlight
