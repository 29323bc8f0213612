#pragma once

#include "core/frame/frame_plan.h"
#include "core/frame/raster/depth_tile.h"

namespace fieldlight {

/// A few triangles that lie together, such as those of one leaf. They are sorted and culled as one.
struct Cluster {
    static constexpr int kMostVertices = 32;
    static constexpr int kMostTriangles = 32;

    Floats low{};
    Floats high{};
    std::vector<glm::vec3> positions;
    std::vector<const PlantVertex*> vertices;
    std::vector<glm::u8vec3> triangles;
    bool isTube = false;  ///< So its far side is hidden
};

/// The plants' models in clusters. A level is cut up when a plant first needs it.
class ClusteredMeshes {
public:
    explicit ClusteredMeshes(const World& world);

    /// Makes the levels that these plants have.
    void prepare(const PlantBatches& plants);
    [[nodiscard]] const std::vector<Cluster>& of(std::size_t model, std::size_t level) const {
        return m_clusters[model][level];
    }

private:
    std::shared_ptr<const std::vector<PlantModel>> m_models;
    bool m_isBuiltIn;
    std::vector<std::vector<std::vector<Cluster>>> m_clusters;
};

}  // namespace fieldlight
