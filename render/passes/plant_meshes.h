#pragma once

#include "core/frame/frame_plan.h"
#include "render/gpu/mesh.h"

namespace fieldlight {

/// A software rasteriser holds all of a frame's triangles at once, at up to 400 bytes each. More than these
/// go into several frames.
inline constexpr std::size_t kTrianglesInFrame = 40000;
/// Those of the ground and of shadows carry less.
inline constexpr std::size_t kLightTrianglesInFrame = 3 * kTrianglesInFrame;

/// The vertices of the plant models on the GPU, which the picture and all cascades share. A level goes there
/// when a plant first needs it: most of the bytes are in the finest, which few views do.
class PlantMeshes {
public:
    explicit PlantMeshes(gpu::Engine& engine) : m_engine(engine) {}

    /// Ends the life of every draw made so far.
    void adopt(std::shared_ptr<const std::vector<PlantModel>> models);
    [[nodiscard]] gpu::InstancedMesh makeDraw(std::size_t model, std::size_t level);
    [[nodiscard]] std::size_t trianglesOf(std::size_t model, std::size_t level) const {
        return (*m_models)[model].levels()[level].triangles.size();
    }

private:
    gpu::Engine& m_engine;
    Qt3DCore::QNode* m_owner = nullptr;
    std::shared_ptr<const std::vector<PlantModel>> m_models;
    std::map<std::pair<std::size_t, std::size_t>, std::pair<Qt3DCore::QBuffer*, Qt3DCore::QBuffer*>>
        m_buffers;
};

/// One draw for each level of each plant model that has been in use.
class PlantDraws {
public:
    /// Each new draw is handed to `add`.
    PlantDraws(PlantMeshes& meshes, std::function<void(const gpu::InstancedMesh&)> add)
        : m_meshes(meshes), m_add(std::move(add)) {}

    /// Follows PlantMeshes::adopt.
    void forget() { m_draws.clear(); }
    /// Returns how many triangles they have.
    std::size_t setInstances(const PlantBatches& batches);

private:
    PlantMeshes& m_meshes;
    std::function<void(const gpu::InstancedMesh&)> m_add;
    std::map<std::pair<std::size_t, std::size_t>, gpu::InstancedMesh> m_draws;
};

/// The plan's plants whose feet are within a depth, in bands of some `triangles` each, nearest first.
[[nodiscard]] std::vector<PlantBatches> bandsOfPlants(const FramePlan& plan, const PlantMeshes& meshes,
                                                      float depthM, std::size_t triangles);

/// The same in no order. Each part but the last has at least that many.
[[nodiscard]] std::vector<PlantBatches> partsOfPlants(const PlantBatches& plants, const PlantMeshes& meshes,
                                                      std::size_t triangles);

}  // namespace fieldlight
