#pragma once

#include "core/frame/cascades.h"
#include "render/gpu/branch.h"
#include "render/passes/patch_buffer.h"
#include "render/passes/plant_branch.h"

#include "render/passes/landmark_branch.h"
#include <deque>

namespace fieldlight {

/// Draws the shadow cascades: those of the plants, and one of the terrain.
class ShadowPass {
public:
    ShadowPass(gpu::Engine& engine, PlantMeshes& meshes);

    void forgetPlants();
    /// Draws the hills and the landmarks, which may be null, unless those that are there will do.
    void scheduleTerrain(const World& world, const Landmarks* landmarks, const FramePlan& plan,
                         const glm::vec3& toSun);
    /// Until they are next drawn. Shading needs only the hills' map.
    void freeCascades();
    void forgetTerrain() { m_hillLight = {}; }
    void schedulePlants(const World& world, const FramePlan& plan, const glm::vec3& toSun);

private:
    void allocateCascades(int texels, int count);
    void setUniforms(int map, const Camera& light, const glm::vec3& eye);

    gpu::Engine& m_engine;
    PlantMeshes& m_meshes;
    std::unique_ptr<Qt3DCore::QNode> m_owner;
    Qt3DRender::QAbstractTexture* m_maps = nullptr;
    std::vector<gpu::Target> m_targets;
    std::deque<PlantBranch> m_batches;  ///< One for each cascade
    Qt3DRender::QAbstractTexture* m_hillDepths = nullptr;
    gpu::Target m_hillMap;
    gpu::DrawBranch m_hills;
    LandmarkBranch m_landmarks{m_engine, LandmarkBranch::Purpose::Casting};
    gpu::InstancedMesh m_patches;
    PatchBuffer m_vertices{m_engine, "hillVertices"};
    Camera m_hillLight;
    bool m_hillsComplete = false;
    bool m_hillsMeasured = false;
};

}  // namespace fieldlight
