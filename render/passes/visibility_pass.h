#pragma once

#include "core/frame/frame_plan.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Finds how much of the sun and the sky each sample sees: shadows, SSAO, and depth in the canopy.
class VisibilityPass {
public:
    explicit VisibilityPass(gpu::Engine& engine);

    void schedule(const World& world, const FramePlan& plan, SampleSet samples, const SampleBuffers& buffers);

private:
    gpu::DrawBranch m_amongMeshes;
    gpu::DrawBranch m_draftMeshes;
    gpu::DrawBranch m_draftUnderMeshes;
    gpu::DrawBranch m_beyondMeshes;
    gpu::DrawBranch m_draftFarGround;
    gpu::DrawBranch m_draftFarPlants;
};

}  // namespace fieldlight
