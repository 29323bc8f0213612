#pragma once

#include "core/base/camera.h"
#include "core/terrain/detail/pages.h"

#include <functional>

namespace fieldlight {

/// How finely a patch or a side is tessellated: it has 2^level quads. Between whole levels it has the finer
/// grid, whose further vertices are fading into the coarser one.
struct GridLevel {
    float level = kFinestGrid;

    [[nodiscard]] int stride() const { return kPatchQuads >> static_cast<int>(std::ceil(level)); }
    [[nodiscard]] float fading() const { return std::ceil(level) - level; }
};

/// The vertex on the west, north, east or south side.
[[nodiscard]] glm::ivec2 onSideOfPatch(int side, int along);

/// A tile as one camera draws it.
struct TerrainPatch {
    TerrainNode node;
    std::shared_ptr<const TerrainTile> tile;
    std::shared_ptr<const TerrainPage> shading;  ///< Has slopes about as fine as the pixels
    float blend = 0.0F;                          ///< From its own heights (0) to its parent's (1)
    GridLevel grid{};
    GridLevel gridOfCrop{};  ///< For the top of the canopy, which is soft and can be coarser
    std::array<GridLevel, 4> sides{};
    /// From the camera's eye. Neighbours have the very same points.
    std::array<std::array<glm::vec3, kPatchQuads + 1>, 4> border{};

    /// From the eye, as they are drawn. Inner ones that are not on the grid are left at zero.
    [[nodiscard]] Grid<glm::vec3> vertices(const Lattice& lattice, const glm::vec3& eye) const;
};

/// What a selection of patches is for.
struct TerrainView {
    Camera camera;
    float errorPx = 1.0F;
    glm::vec4 window{-1.0F, -1.0F, 2.0F, 2.0F};  ///< As in Camera::frustum
    float headroomM = 0.0F;  ///< Anything up to this high over the ground counts as part of its patch
    float texelPx = 0.0F;    ///< How wide the steps of a shading page may look; 0 needs no such pages
    bool allRound = false;   ///< Also the ground that is out of sight, which is coarser
    bool oneLevel = false;   ///< Every patch has the finest grid
    /// Whether a closed crop hides all of the ground in a box.
    std::function<bool(const Box&)> isUnderCrop{};
};

struct TerrainCut {
    std::vector<TerrainPatch> patches;  ///< Nearest first
    bool complete = true;               ///< False while coarser patches stand in for some that are being read
};

/// Sets the borders. Where patches meet, the coarsest decides each of them, so there is no crack.
void stitchPatches(std::vector<TerrainPatch>& patches, const Lattice& lattice, const glm::vec3& eye);

}  // namespace fieldlight
