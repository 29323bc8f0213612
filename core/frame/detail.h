#pragma once

#include "core/scene/scene.h"
#include <optional>

namespace fieldlight {

/// How much work a frame may take.
struct Detail {
    float resolution = 1.0F;       ///< Drawn pixels for each one of the picture, along a side
    float facetPx = 7.0F;          ///< The mean size that a plant's triangles may have on screen
    float voxelPx = 1.23F;         ///< Meshes give way to the canopy volume where its voxels are this small
    float terrainSlack = 1.0F;     ///< Times the scene's terrain error
    bool oneTerrainLevel = false;  ///< As TerrainView::oneLevel, to measure what the levels save
    int shadowTexels = 2048;
    int wholeCropPlants = 2000;  ///< A crop with no more than these is all meshes
    bool isDraft = false;        ///< Shadows are read once for each pixel, and rays give up sooner

    /// Set while a live view does not wait for a paged DEM: QuadTree::arrivals, so that new pages make a new
    /// frame.
    std::optional<int> arrivals{};
    bool reliefMeasured = false;  ///< Whether the ReliefErrors was done, for the same reason

    static constexpr int kLowestStep = 3;

    /// Automatic is the best on a GPU, and balanced in software.
    [[nodiscard]] static Detail of(Quality quality, bool software);
    /// For a moving view. Step 0 is this detail itself, and the lowest has half its resolution.
    [[nodiscard]] Detail reduced(int step) const;

    bool operator==(const Detail&) const = default;
};

}  // namespace fieldlight
