#pragma once

namespace fieldlight {

/// How much work a frame may take.
struct Detail {
    float resolution = 1.0F;    ///< Drawn pixels for each one of the picture, along a side
    float facetPx = 7.0F;       ///< The mean size that a plant's triangles may have on screen
    float voxelPx = 1.15F;      ///< Meshes give way to the canopy volume where its voxels are this small
    float terrainSlack = 1.0F;  ///< Times the scene's terrain error
    int shadowTexels = 2048;

    /// While the camera or the sun moves.
    [[nodiscard]] static Detail moving() { return {0.5F, 9.0F, 1.4F, 2.0F, 1024}; }
    bool operator==(const Detail&) const = default;
};

}  // namespace fieldlight
