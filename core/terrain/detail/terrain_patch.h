#pragma once

#include "core/base/camera.h"
#include "core/terrain/detail/pages.h"

namespace fieldlight {

/// A tile as one camera draws it.
struct TerrainPatch {
    TerrainNode node;
    std::shared_ptr<const TerrainTile> tile;
    std::shared_ptr<const TerrainPage> shading;  ///< Has slopes about as fine as the pixels
    float blend = 0.0F;                          ///< From its own heights (0) to its parent's (1)
    /// How many levels coarser the neighbour is, to the west, north, east and south. Only its vertices are
    /// drawn there.
    glm::ivec4 coarser{0};
    std::vector<glm::vec3> vertices{};  ///< From the camera's eye, row by row
};

/// What a selection of patches is for.
struct TerrainView {
    Camera camera;
    float errorPx = 1.0F;
    glm::vec4 window{-1.0F, -1.0F, 2.0F, 2.0F};  ///< As in Camera::frustum
    float headroomM = 0.0F;  ///< Anything up to this high over the ground counts as part of its patch
    float texelPx = 0.0F;    ///< How wide the steps of a shading page may look; 0 needs no such pages
    bool allRound = false;   ///< Also the ground that is out of sight, which is coarser
};

struct TerrainCut {
    std::vector<TerrainPatch> patches;  ///< Nearest first
    bool complete = true;               ///< False while coarser patches stand in for some that are being read
};

/// Sets the vertices. Where patches meet, the coarsest decides each of them, so there is no crack.
void stitchPatches(std::vector<TerrainPatch>& patches, const Lattice& lattice, const glm::vec3& eye);

}  // namespace fieldlight
