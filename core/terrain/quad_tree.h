#pragma once

#include "core/scene/camera.h"
#include "core/terrain/terrain.h"

#include <memory>

namespace fieldlight {

/// Every patch is tessellated into this many quads a side.
inline constexpr int kPatchQuads = 16;

/// A square of ground to draw, as the GPU takes it. Its numbers are exact in floats, so neighbours compute
/// the very same vertices.
struct TerrainPatch {
    glm::vec2 corner{0.0F};  ///< North-west, in grid coordinates
    float stride = 1.0F;     ///< Cells from one vertex to the next: a power of two
    /// Bits 0 to 3, for west, north, east and south, are set where the neighbour is twice as coarse.
    float coarseSides = 0.0F;
};

/// Chooses ground patches for a camera (after Deaconu, Nandra and Gorgan 2021). The tree is restricted:
/// neighbours differ by at most one level, so halving the tessellation of a side closes every crack.
class QuadTree {
public:
    explicit QuadTree(std::shared_ptr<const Terrain> terrain);

    /// Patches in view, near ones first, each within `errorPx` of the DEM on screen. Anything up to
    /// `headroomM` above the ground counts as part of its patch.
    [[nodiscard]] std::vector<TerrainPatch> select(const Camera& camera, float errorPx,
                                                   float headroomM = 0.0F) const;

    /// The same with the ground that is out of view, which is coarser.
    [[nodiscard]] std::vector<TerrainPatch> selectAllRound(const Camera& camera, float errorPx) const;

    /// All the ground that is ever drawn, out to the horizon.
    [[nodiscard]] Box bounds() const;

private:
    struct Node {
        int level;  ///< log2 of the stride; below zero where one cell is split
        int x;
        int y;
        bool operator<(const Node& other) const {
            return std::tie(level, x, y) < std::tie(other.level, other.x, other.y);
        }
    };
    struct Relief {
        float low = 0.0F;
        float high = 0.0F;
        float error = 0.0F;  ///< Bound on the distance from the patch's triangles to the DEM
    };
    class Selection;

    [[nodiscard]] Relief measure(const Node& node) const;
    [[nodiscard]] Relief reliefOf(const Node& node) const;
    [[nodiscard]] Box boxOf(const Node& node) const;

    std::shared_ptr<const Terrain> m_terrain;
    std::vector<Grid<Relief>> m_levels;
    int m_rootLevel = 0;
};

}  // namespace fieldlight
