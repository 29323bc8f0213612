#pragma once

#include "core/base/grid.h"
#include "core/field/canopy_rules.h"
#include "core/field/planting.h"
#include <span>

namespace fieldlight {

/// A few metres of the stand as voxels, wrapping sideways. Beyond the reach of meshes the shader marches rays
/// through it, at a cost that follows pixels and not plants. It holds shading inputs and no colour, so the
/// sliders reach the horizon.
struct CanopyVolume {
    static constexpr int kSide = rules::kVolumeSide;

    int layers = 0;
    glm::vec3 voxelM{0.0F};  ///< Across the rows, up, along the rows
    int rows = 0;            ///< Crop rows in one period

    /// Both are ordered by x, then z, then layer. Where alpha is above zero it is the leaf area and RGB is
    /// the normal. Where it is zero, the others are the skips of `canopy_rules.h`.
    Grid<Texel> leaves;
    /// Along the blade, across it, organ + 8 × rank, and youth.
    Grid<Texel> parts;

    /// The heights above which lie 2%, a third, two thirds and 98% of the leaf area.
    glm::vec4 profileM{0.0F};

    [[nodiscard]] float heightM() const { return static_cast<float>(layers) * voxelM.y; }
    [[nodiscard]] static Texel at(const Grid<Texel>& voxels, const glm::ivec3& voxel) {
        return voxels(voxel.x, voxel.y * kSide + voxel.z);
    }
    [[nodiscard]] static glm::vec3 normalOf(const Texel& leaf) { return glm::vec3(leaf) / 127.5F - 1.0F; }
};

/// A rough one, for a preview, takes fewer samples of the leaves.
[[nodiscard]] CanopyVolume voxeliseCanopy(std::span<const PlantModel> models, const Planting& planting,
                                          std::uint32_t seed, bool isRough = false);

/// CanopyVolume::profileM, for any mesh.
[[nodiscard]] glm::vec4 leafAreaProfile(const PlantMesh& mesh);

}  // namespace fieldlight
