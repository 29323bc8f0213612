#include "render/passes/plant_meshes.h"

#include "core/frame/hidden_leaves.h"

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
                                         const PlantMeshes& meshes, std::size_t triangles,
                                         std::size_t mostParts = SIZE_MAX) {
    PlantBatches none;
    for (const auto& levels : source)
        none.emplace_back(levels.size());
    std::vector<PlantBatches> parts(1, none);
    std::size_t inPart = 0;
    for (const ListedPlant& each : all) {
        if (inPart >= triangles && parts.size() < mostParts) {
            parts.push_back(none);
            inPart = 0;
        }
        parts.back()[each.model][each.level].push_back(*each.plant);
        inPart += meshes.trianglesOf(each.model, each.level);
    }
    return parts;
}

}  // namespace

void PlantMeshes::adopt(const World& world) {
    delete std::exchange(m_owner, new Qt3DCore::QEntity);
    m_owner->setParent(m_engine.root());  // As in Branch::addEntity
    m_vertices.clear();
    m_indices.clear();
    m_models = world.models;
    m_hasTubes = !world.imported;
}

std::optional<gpu::InstancedMesh> PlantMeshes::makeDraw(std::size_t model, std::size_t batch, Faces faces) {
    const std::vector<PlantMesh>& levels = (*m_models)[model].levels();
    const std::size_t level = batch % levels.size();
    Qt3DCore::QBuffer*& vertices = m_vertices[{model, level}];
    if (vertices == nullptr)
        vertices = gpu::makeBuffer(m_owner, gpu::bytesOf(levels[level].vertices));
    std::map<Faces, Qt3DCore::QBuffer*>& indices = m_indices[{model, batch}];
    if (indices.empty()) {
        std::map<Faces, std::vector<glm::uvec3>> sorted;
        for (const glm::uvec3& triangle : trianglesOfBatch((*m_models)[model], batch)) {
            const bool tube = m_hasTubes && level > 0 && levels[level].organOf(triangle) != Organ::Blade;
            sorted[tube ? Faces::Tubes : Faces::Sheets].push_back(triangle);
        }
        for (const auto& [kind, triangles] : sorted)
            indices[kind] = gpu::makeBuffer(m_owner, gpu::bytesOf(triangles));
    }
    if (!indices.contains(faces))
        return std::nullopt;
    gpu::InstancedMesh draw = gpu::InstancedMesh::plant(m_owner, vertices, indices[faces]);
    // Finer levels and lower cuts are nearer, so they go first and hide the rest.
    draw.setOrder(static_cast<int>(batch * m_models->size() + model));
    return draw;
}

std::size_t PlantMeshes::trianglesOf(const PlantBatches& plants) const {
    std::size_t triangles = 0;
    for (const ListedPlant& each : listedPlants(plants))
        triangles += trianglesOf(each.model, each.level);
    return triangles;
}

std::vector<PlantBatches> bandsOfPlants(const PlantBatches& plants, const PlantMeshes& meshes,
                                        const Camera& camera, float depthM, std::size_t triangles) {
    std::vector<ListedPlant> all = listedPlants(plants);
    for (ListedPlant& each : all)
        each.depthM = camera.depthOf(each.plant->foot);
    std::erase_if(all, [depthM](const ListedPlant& each) { return each.depthM > depthM; });
    std::ranges::stable_sort(all, {}, &ListedPlant::depthM);
    return dealtIntoParts(all, plants, meshes, triangles);
}

std::vector<PlantBatches> partsOfPlants(const PlantBatches& plants, const PlantMeshes& meshes,
                                        std::size_t triangles, std::size_t mostParts) {
    std::vector<ListedPlant> all = listedPlants(plants);
    std::ranges::stable_sort(all, {}, &ListedPlant::level);
    return dealtIntoParts(all, plants, meshes, triangles, mostParts);
}

}  // namespace fieldlight
