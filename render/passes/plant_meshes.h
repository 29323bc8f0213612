#pragma once

#include "core/frame/raster/clustered_meshes.h"
#include "render/gpu/mesh.h"

namespace fieldlight {

/// The plant models as the picture and all cascades draw them. A level is made ready when a plant first needs
/// it: most of the bytes are in the finest, which few views do.
class PlantMeshes {
public:
    explicit PlantMeshes(gpu::Engine& engine) : m_engine(engine) {}

    /// Ends the life of every draw made so far.
    void adopt(const World& world);
    [[nodiscard]] gpu::InstancedMesh makeDraw(std::size_t model, std::size_t level);
    /// Null where OpenGL draws the plants, and not a PlantRaster.
    [[nodiscard]] ClusteredMeshes* clusters() { return m_clusters ? &*m_clusters : nullptr; }

private:
    struct Buffers {
        Qt3DCore::QBuffer* vertices = nullptr;
        Qt3DCore::QBuffer* indices = nullptr;
    };

    gpu::Engine& m_engine;
    Qt3DCore::QNode* m_owner = nullptr;
    std::shared_ptr<const std::vector<PlantModel>> m_models;
    std::map<std::pair<std::size_t, std::size_t>, Buffers> m_buffers;
    std::optional<ClusteredMeshes> m_clusters;
};

}  // namespace fieldlight
