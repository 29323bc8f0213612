#include "core/frame/raster/clustered_meshes.h"

#include <meshoptimizer.h>

namespace fieldlight {
namespace {

void addClusters(std::vector<Cluster>& clusters, const PlantMesh& mesh,
                 const std::vector<glm::uvec3>& triangles, bool areTubes) {
    if (triangles.empty())
        return;
    const std::size_t indices = 3 * triangles.size();
    const std::size_t bound =
        meshopt_buildMeshletsBound(indices, Cluster::kMostVertices, Cluster::kMostTriangles);
    std::vector<meshopt_Meshlet> meshlets(bound);
    std::vector<unsigned> vertices(bound * Cluster::kMostVertices);
    std::vector<unsigned char> corners(bound * 3 * Cluster::kMostTriangles);
    meshlets.resize(meshopt_buildMeshletsScan(meshlets.data(), vertices.data(), corners.data(),
                                              &triangles[0].x, indices, mesh.vertices.size(),
                                              Cluster::kMostVertices, Cluster::kMostTriangles));
    for (const meshopt_Meshlet& meshlet : meshlets) {
        Cluster& cluster = clusters.emplace_back(
            Cluster{.low = Floats{} + 1e9F, .high = Floats{} - 1e9F, .isTube = areTubes});
        for (unsigned i = 0; i < meshlet.vertex_count; ++i) {
            const PlantVertex& vertex = mesh.vertices[vertices[meshlet.vertex_offset + i]];
            cluster.vertices.push_back(&vertex);
            cluster.positions.push_back(vertex.position);
            const Floats place{vertex.position.x, vertex.position.y, vertex.position.z, 0.0F};
            cluster.low = least(cluster.low, place);
            cluster.high = most(cluster.high, place);
        }
        for (std::size_t i = meshlet.triangle_offset; cluster.triangles.size() < meshlet.triangle_count;
             i += 3)
            cluster.triangles.emplace_back(corners[i], corners[i + 1], corners[i + 2]);
    }
}

}  // namespace

ClusteredMeshes::ClusteredMeshes(const World& world) : m_models(world.models), m_isBuiltIn(!world.imported) {
    for (const PlantModel& model : *m_models)
        m_clusters.emplace_back(model.levelCount());
}

void ClusteredMeshes::prepare(const PlantBatches& plants) {
    tbb::parallel_for(std::size_t{0}, plants.size(), [&](std::size_t model) {
        for (std::size_t level = 0; level < plants[model].size(); ++level) {
            std::vector<Cluster>& clusters = m_clusters[model][level];
            if (plants[model][level].empty() || !clusters.empty())
                continue;
            const PlantMesh& mesh = (*m_models)[model].level(level);
            // Below the built-in maize's finest level, all but the blades are closed tubes.
            std::array<std::vector<glm::uvec3>, 2> byKind;
            for (const glm::uvec3& triangle : mesh.triangles)
                byKind[m_isBuiltIn && level > 0 && mesh.organOf(triangle) != Organ::Blade ? 1 : 0].push_back(
                    triangle);
            if (!m_isBuiltIn && !mesh.triangles.empty())  // A file may list its triangles in any order.
                meshopt_spatialSortTriangles(&byKind[0][0].x, &mesh.triangles[0].x, 3 * mesh.triangles.size(),
                                             &mesh.vertices[0].position.x, mesh.vertices.size(),
                                             sizeof(PlantVertex));
            addClusters(clusters, mesh, byKind[0], false);
            addClusters(clusters, mesh, byKind[1], true);
        }
    });
}

}  // namespace fieldlight
