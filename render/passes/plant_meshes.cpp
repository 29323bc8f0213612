#include "render/passes/plant_meshes.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

struct ListedPlant {
    std::size_t model;
    std::size_t level;
    const PlantInstance* plant;
    float depthM = 0.0F;
};

std::vector<ListedPlant> listedPlants(const PlantBatches& plants) {
    std::vector<ListedPlant> all;
    for (std::size_t model = 0; model < plants.size(); ++model) {
        for (std::size_t level = 0; level < plants[model].size(); ++level) {
            for (const PlantInstance& plant : plants[model][level])
                all.push_back({.model = model, .level = level, .plant = &plant});
        }
    }
    return all;
}

/// Each part has all the models and levels of `source`, so that it also empties the draws that it lacks.
std::vector<PlantBatches> dealtIntoParts(const std::vector<ListedPlant>& all, const PlantBatches& source,
                                         const PlantMeshes& meshes, std::size_t triangles) {
    PlantBatches none;
    for (const auto& levels : source)
        none.emplace_back(levels.size());
    std::vector<PlantBatches> parts(1, none);
    std::size_t inPart = 0;
    for (const ListedPlant& each : all) {
        if (inPart >= triangles) {
            parts.push_back(none);
            inPart = 0;
        }
        parts.back()[each.model][each.level].push_back(*each.plant);
        inPart += meshes.trianglesOf(each.model, each.level);
    }
    return parts;
}

}  // namespace

void PlantMeshes::adopt(std::shared_ptr<const std::vector<PlantModel>> models) {
    delete std::exchange(m_owner, new Qt3DCore::QEntity);
    m_owner->setParent(m_engine.root());  // As in Branch::addEntity
    m_buffers.clear();
    m_models = std::move(models);
}

gpu::InstancedMesh PlantMeshes::makeDraw(std::size_t model, std::size_t level) {
    auto& [vertices, indices] = m_buffers[{model, level}];
    if (vertices == nullptr) {
        const PlantMesh& mesh = (*m_models)[model].levels()[level];
        vertices = gpu::makeBuffer(m_owner, gpu::bytesOf(mesh.vertices));
        indices = gpu::makeBuffer(m_owner, gpu::bytesOf(mesh.triangles));
    }
    gpu::InstancedMesh draw = gpu::InstancedMesh::plant(m_owner, vertices, indices);
    // Finer levels are nearer, so they go first and hide the rest.
    draw.setOrder(static_cast<int>(level * m_models->size() + model));
    return draw;
}

std::size_t PlantDraws::setInstances(const PlantBatches& batches) {
    std::size_t triangles = 0;
    for (std::size_t model = 0; model < batches.size(); ++model) {
        for (std::size_t level = 0; level < batches[model].size(); ++level) {
            const std::vector<PlantInstance>& batch = batches[model][level];
            auto draw = m_draws.find({model, level});
            if (draw == m_draws.end() && !batch.empty()) {
                draw = m_draws.emplace(std::pair(model, level), m_meshes.makeDraw(model, level)).first;
                m_add(draw->second);
            }
            if (draw != m_draws.end())
                draw->second.setInstances(batch);
            triangles += batch.size() * m_meshes.trianglesOf(model, level);
        }
    }
    return triangles;
}

std::vector<PlantBatches> bandsOfPlants(const FramePlan& plan, const PlantMeshes& meshes, float depthM,
                                        std::size_t triangles) {
    std::vector<ListedPlant> all = listedPlants(plan.plants);
    for (ListedPlant& each : all)
        each.depthM = plan.camera.depthOf(each.plant->foot);
    std::erase_if(all, [depthM](const ListedPlant& each) { return each.depthM > depthM; });
    std::ranges::stable_sort(all, {}, &ListedPlant::depthM);
    return dealtIntoParts(all, plan.plants, meshes, triangles);
}

std::vector<PlantBatches> partsOfPlants(const PlantBatches& plants, const PlantMeshes& meshes,
                                        std::size_t triangles) {
    return dealtIntoParts(listedPlants(plants), plants, meshes, triangles);
}

}  // namespace fieldlight
