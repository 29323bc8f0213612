#include "render/passes/plant_meshes.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

void PlantMeshes::adopt(const World& world) {
    delete std::exchange(m_owner, new Qt3DCore::QEntity);
    m_owner->setParent(m_engine.root());  // As in Branch::addEntity
    m_buffers.clear();
    m_models = world.models;
    m_clusters.reset();
    // One mesh of a whole stand crosses zones, which a PlantRaster looks up once for each plant.
    if (m_engine.ways().leavesPlantsToCore && world.recipe.subject != Subject::Canopy)
        m_clusters.emplace(world);
}

gpu::InstancedMesh PlantMeshes::makeDraw(std::size_t model, std::size_t level) {
    const PlantMesh& mesh = (*m_models)[model].level(level);
    Buffers& buffers = m_buffers[{model, level}];
    if (buffers.vertices == nullptr)
        buffers = {gpu::makeBuffer(m_owner, gpu::bytesOf(mesh.vertices)),
                   gpu::makeBuffer(m_owner, gpu::bytesOf(mesh.triangles))};
    gpu::InstancedMesh draw = gpu::InstancedMesh::plant(m_owner, buffers.vertices, buffers.indices);
    // Finer levels are nearer, so they go first and hide the rest.
    draw.setOrder(static_cast<int>(level * m_models->size() + model));
    return draw;
}

}  // namespace fieldlight
