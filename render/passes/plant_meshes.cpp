#include "render/passes/plant_meshes.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

void PlantDraws::setInstances(const PlantBatches& batches) {
    for (gpu::InstancedMesh& mesh : meshes)
        mesh.setInstances(std::vector<PlantInstance>());
    auto mesh = meshes.begin();
    for (const auto& levels : batches) {
        for (const std::vector<PlantInstance>& batch : levels)
            (mesh++)->setInstances(batch);
    }
}

void PlantMeshes::upload(const std::vector<PlantModel>& models) {
    delete std::exchange(m_owner, new Qt3DCore::QEntity(m_engine.root()));
    m_buffers.clear();
    m_levels = static_cast<int>(models.front().levels().size());
    for (const PlantModel& model : models) {
        for (const PlantMesh& level : model.levels())
            m_buffers.emplace_back(gpu::makeBuffer(m_owner, gpu::bytesOf(level.vertices)),
                                   gpu::makeBuffer(m_owner, gpu::bytesOf(level.triangles)));
    }
}

PlantDraws PlantMeshes::makeDraws() const {
    PlantDraws draws;
    for (const auto& [vertices, indices] : m_buffers) {
        // Finer levels are nearer, so they go first and hide the rest.
        const auto index = static_cast<int>(draws.meshes.size());
        draws.meshes.push_back(gpu::InstancedMesh::plant(m_owner, vertices, indices));
        draws.meshes.back().setOrder(index % m_levels * static_cast<int>(m_buffers.size()) + index);
    }
    return draws;
}

}  // namespace fieldlight
