#pragma once

#include "core/frame/frame_plan.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// The quick picture that is shown while something moves. The first sample's lighting is kept, and leaf
/// colours come from a small palette, so a slider costs one multiplication for each pixel. Only leaves so
/// near that the palette would look coarse are shaded in full.
class PreviewPass {
public:
    explicit PreviewPass(gpu::Engine& engine);

    /// Follows a change of the leaves.
    void schedulePalette(const Scene& scene, int classes);
    /// Follows that, and a change of the geometry or the light.
    void scheduleKeeping(const FramePlan& plan, bool farField, const KeptLight& kept);
    void schedule(const Scene& scene, const World& world, const FramePlan& plan, bool farField,
                  const SampleBuffers& buffers);

private:
    gpu::Engine& m_engine;
    gpu::DrawBranch m_palette;
    gpu::DrawBranch m_keepSky;
    gpu::DrawBranch m_keepGround;
    gpu::DrawBranch m_keepPlants;
    gpu::DrawBranch m_keepLook;
    gpu::DrawBranch m_all;
    gpu::DrawBranch m_sky;
    gpu::DrawBranch m_resolved;
    gpu::DrawBranch m_far;
    gpu::DrawBranch m_near;
    gpu::Target m_paletteTarget;
    glm::ivec2 m_tile{0};
};

}  // namespace fieldlight
