#pragma once

#include "render/passes/frame_buffers.h"
#include "render/passes/patch_buffer.h"
#include "render/passes/plant_meshes.h"

namespace fieldlight {

/// Fills the G-buffer, dearest shaders last so that the depth test spares them: plant meshes, the canopy
/// volume, the ground, and the sky.
class GeometryPass {
public:
    GeometryPass(gpu::Engine& engine, PlantMeshes& meshes);

    void forgetPlants() { m_plantDraws.forget(); }
    void setLand(const World& world);
    void setVolume(const CanopyVolume& volume);
    void setPlan(const FramePlan& plan, const QuadTree& tree);

    /// Gives each of the plan's plants its place in the result as its number, or undoes that.
    std::vector<PlantInstance> numberPlants(const FramePlan& plan, bool numbered);

    /// Most of the cost of a crop's meshes is in their triangles and not their pixels, so four samples, from
    /// this one on,
    /// are drawn as one larger picture.
    void drawFour(const World& world, const FramePlan& plan, int first, const gpu::Target& target,
                  const glm::vec2& share);

    struct Contents {
        bool plantsFromFour;  ///< From the last `drawFour`
        bool volume;
        bool plantWires;
        bool groundWires;
    };
    void schedule(const FramePlan& plan, int sample, Contents contents, const SampleBuffers& buffers,
                  const glm::vec2& share);

private:
    gpu::Engine& m_engine;
    const PlantMeshes& m_meshes;
    gpu::DrawBranch m_fourPlants;
    gpu::DrawBranch m_oneOfFour;
    gpu::DrawBranch m_plants;
    gpu::DrawBranch m_canopyInside;
    gpu::DrawBranch m_canopyTop;
    gpu::DrawBranch m_ground;
    gpu::DrawBranch m_background;
    gpu::DrawBranch m_plantWires;
    gpu::DrawBranch m_groundWires;
    gpu::InstancedMesh m_patches;
    gpu::InstancedMesh m_cropPatches;
    PageAtlas m_atlas{m_engine};
    PatchBuffer m_vertices{m_engine, "patchVertices"};
    PlantDraws m_plantDraws;
    gpu::DataTexture m_leaves{m_engine, "canopyLeaves", gpu::Sampling::Exact};
    gpu::DataTexture m_parts{m_engine, "canopyParts", gpu::Sampling::Exact};
};

}  // namespace fieldlight
