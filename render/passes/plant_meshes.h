#pragma once

#include "core/frame/frame_plan.h"
#include "render/gpu/mesh.h"

namespace fieldlight {

/// A software rasteriser holds all of a frame's triangles at once, at up to 400 bytes each. More than these
/// go into several frames.
inline constexpr std::size_t kTrianglesInFrame = 90000;

/// The vertices of the plant models on the GPU, which the picture and all cascades share. A level goes there
/// when a plant first needs it: most of the bytes are in the finest, which few views do.
class PlantMeshes {
public:
    explicit PlantMeshes(gpu::Engine& engine) : m_engine(engine) {}

    enum class Faces { Sheets, Tubes };

    /// Ends the life of every draw made so far.
    void adopt(const World& world);
    /// Whether the models have closed tubes, whose far sides need no drawing. In the built-in maize below its
    /// finest level, all but the blades are such. An imported mesh may be made in any way.
    [[nodiscard]] bool hasTubes() const { return m_hasTubes; }
    /// None if the batch, which is a level or a cut of one, has no such faces.
    [[nodiscard]] std::optional<gpu::InstancedMesh> makeDraw(std::size_t model, std::size_t batch,
                                                             Faces faces);
    /// Before any cut.
    [[nodiscard]] std::size_t trianglesOf(std::size_t model, std::size_t batch) const {
        const std::vector<PlantMesh>& levels = (*m_models)[model].levels();
        return levels[batch % levels.size()].triangles.size();
    }
    [[nodiscard]] std::size_t trianglesOf(const PlantBatches& plants) const;

private:
    using Key = std::pair<std::size_t, std::size_t>;

    gpu::Engine& m_engine;
    Qt3DCore::QNode* m_owner = nullptr;
    std::shared_ptr<const std::vector<PlantModel>> m_models;
    bool m_hasTubes = false;
    std::map<Key, Qt3DCore::QBuffer*> m_vertices;
    std::map<Key, std::map<Faces, Qt3DCore::QBuffer*>> m_indices;
};

/// The plants whose feet are within a depth, in bands of some `triangles` each, nearest first.
[[nodiscard]] std::vector<PlantBatches> bandsOfPlants(const PlantBatches& plants, const PlantMeshes& meshes,
                                                      const Camera& camera, float depthM,
                                                      std::size_t triangles);

/// The same, in the order of their batches. Each part but the last has at least that many.
[[nodiscard]] std::vector<PlantBatches> partsOfPlants(const PlantBatches& plants, const PlantMeshes& meshes,
                                                      std::size_t triangles,
                                                      std::size_t mostParts = SIZE_MAX);

}  // namespace fieldlight
