#pragma once

#include "core/frame/frame_plan.h"
#include "render/gpu/mesh.h"

namespace fieldlight {

/// One draw for each level of each plant model.
struct PlantDraws {
    std::vector<gpu::InstancedMesh> meshes;

    /// Empty batches draw nothing.
    void setInstances(const PlantBatches& batches);
};

/// The vertices of the plant models on the GPU, which the picture and all cascades share.
class PlantMeshes {
public:
    explicit PlantMeshes(gpu::Engine& engine) : m_engine(engine) {}

    /// Ends the life of every draw made so far.
    void upload(const std::vector<PlantModel>& models);
    [[nodiscard]] PlantDraws makeDraws() const;

private:
    gpu::Engine& m_engine;
    Qt3DCore::QNode* m_owner = nullptr;
    int m_levels = 1;
    std::vector<std::pair<Qt3DCore::QBuffer*, Qt3DCore::QBuffer*>> m_buffers;
};

}  // namespace fieldlight
