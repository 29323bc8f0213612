#pragma once

#include "render/passes/frame_buffers.h"
#include "render/passes/landmark_branch.h"
#include "render/passes/patch_buffer.h"
#include "render/passes/plant_branch.h"

namespace fieldlight {

/// Fills the G-buffer, dearest shaders last so that the depth test spares them: plant meshes, the canopy
/// volume, landmarks, the ground, and the sky.
class GeometryPass {
public:
    GeometryPass(gpu::Engine& engine, PlantMeshes& meshes);

    void forgetPlants();
    void setLand(const World& world);
    void setVolume(const std::shared_ptr<const CanopyVolume>& volume);
    /// Brings the camera's near plane in front of them.
    void setLandmarks(const World& world, const Scene& scene, FramePlan& plan);
    void setPlan(const World& world, const FramePlan& plan);

    /// Gives each of the plan's plants its place in the result as its number, or undoes that.
    std::vector<PlantInstance> numberPlants(const FramePlan& plan, bool numbered);

    struct Contents {
        bool volume;
        bool plantWires;
        bool groundWires;
    };
    void schedule(const World& world, const FramePlan& plan, SampleSet samples, Contents contents,
                  const SampleBuffers& buffers);
    /// Copies the first of four samples into buffers of its own.
    void scheduleCopy(const FramePlan& plan, const SampleBuffers& four, const SampleBuffers& one);

private:
    void schedulePlants(const World& world, const FramePlan& plan, SampleSet samples,
                        const SampleBuffers& buffers);

    gpu::Engine& m_engine;
    PlantMeshes& m_meshes;
    PlantBatches m_batches;
    bool m_numbersPlants = false;
    gpu::DrawBranch m_copy;
    gpu::DrawBranch m_copyGround;
    PlantBranch m_plants;
    gpu::DrawBranch m_canopyInside;
    gpu::DrawBranch m_canopyTop;
    LandmarkBranch m_landmarks{m_engine, LandmarkBranch::Purpose::Seen};
    gpu::DrawBranch m_ground;
    gpu::DrawBranch m_background;
    PlantBranch m_plantWires;
    gpu::DrawBranch m_groundWires;
    gpu::InstancedMesh m_patches;
    gpu::InstancedMesh m_cropPatches;
    PageAtlas m_atlas{m_engine};
    PatchBuffer m_vertices{m_engine, "patchVertices"};
    gpu::DataTexture m_leaves{m_engine, "canopyLeaves", gpu::Sampling::Texels};
    gpu::DataTexture m_parts{m_engine, "canopyParts", gpu::Sampling::Texels};
};

}  // namespace fieldlight
