#include "core/field/canopy_rays.h"

#include <bit>

namespace fieldlight {
namespace {

constexpr int kMostVoxelsVisited = 160;

/// Calls `meet(voxel, share)` with the share of the ray that each voxel on its way stops, until that returns
/// true. Returns where the ray ended.
template <typename Meet>
glm::vec3 march(const CanopyVolume& volume, glm::vec3 at, const glm::vec3& direction, float firstStep,
                const Meet& meet) {
    const glm::vec3 speed = direction / volume.voxelM;
    const float stepM = 1.0F / std::max({std::abs(speed.x), std::abs(speed.y), std::abs(speed.z)});
    const glm::vec3 stride = speed * stepM;
    const glm::vec3 crossing = direction * (rules::kFullestVoxel * stepM / volume.voxelM.y / 255.0F);
    const rules::BitField skip = rules::skipBitsOf(stride);
    // Far from zero, so that truncating rounds down.
    at += firstStep * stride + glm::vec3(32.0F, 0.0F, 32.0F) * static_cast<float>(CanopyVolume::kSide);
    for (int i = 0; i < kMostVoxelsVisited && at.y >= 0.0F && at.y < static_cast<float>(volume.layers); ++i) {
        const glm::ivec3 voxel =
            glm::ivec3(at) & glm::ivec3(CanopyVolume::kSide - 1, 255, CanopyVolume::kSide - 1);
        const Texel leaf = CanopyVolume::at(volume.leaves, voxel);
        if (meet(voxel,
                 static_cast<float>(leaf.a) * std::abs(glm::dot(CanopyVolume::normalOf(leaf), crossing))))
            break;
        at += stride *
              static_cast<float>(leaf.a == 0 ? rules::numberIn(std::bit_cast<std::uint32_t>(leaf), skip) : 1);
    }
    return at;
}

}  // namespace

CanopyHit firstHit(const CanopyVolume& volume, const glm::vec2& onTop, const glm::vec3& direction,
                   float random) {
    CanopyHit hit;
    float crossed = 0.0F;
    const glm::vec3 end = march(volume, atHeight(onTop, static_cast<float>(volume.layers) - 0.01F), direction,
                                glm::fract(7.0F * random), [&](const glm::ivec3& voxel, float share) {
                                    crossed = share == 0.0F ? 0.0F : crossed + share;
                                    random = share == 0.0F ? glm::fract(random + 0.618034F) : random;
                                    hit.voxel = share == 0.0F ? hit.voxel : glm::u8vec3(voxel);
                                    return crossed > random;
                                });
    if (end.y >= 0.0F && hit.voxel != glm::u8vec3(0))
        return hit;
    const glm::vec3 speed = direction / volume.voxelM;
    const glm::ivec2 onGround =
        glm::ivec2(onMap(end - speed * (end.y / speed.y))) & (CanopyVolume::kSide - 1);
    return {.voxel = {onGround.x, 0, onGround.y}, .ground = true};
}

float sunlitShare(const CanopyVolume& volume, const CanopyHit& hit, const glm::vec3& toSun) {
    glm::vec3 start = glm::vec3(hit.voxel) + glm::vec3(0.5F, hit.ground ? 0.01F : 0.5F, 0.5F);
    if (!hit.ground) {  // A leaf's own voxels must not shadow it.
        const glm::vec3 normal = CanopyVolume::normalOf(CanopyVolume::at(volume.leaves, hit.voxel));
        start += rules::kClearOfLeaf * normal * glm::sign(glm::dot(normal, toSun));
        start.y = std::max(start.y, 0.0F);
    }
    float lit = 1.0F;
    float crossed = 0.0F;
    march(volume, start, toSun, 1.0F, [&](const glm::ivec3&, float share) {
        lit *= share == 0.0F ? 1.0F - crossed : 1.0F;
        crossed = share == 0.0F ? 0.0F : std::min(1.0F, crossed + share);
        return lit * (1.0F - crossed) < 0.02F;
    });
    return lit * (1.0F - crossed);
}

}  // namespace fieldlight
