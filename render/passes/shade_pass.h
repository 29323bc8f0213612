#pragma once

#include "core/scene/scene.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Turns a G-buffer into radiance, and adds it to the sum.
class ShadePass {
public:
    explicit ShadePass(gpu::Engine& engine);

    struct Work {
        SampleSet samples;
        bool farField;
        /// The plants take this many parts; see Engine::runPart. Only four samples may take more than one, as
        /// they reach the sum at the very end.
        int strips;
    };
    void schedule(const Scene& scene, const std::vector<Treatment>& classes, const FramePlan& plan, Work work,
                  const SampleBuffers& buffers, const gpu::Target& sum);

private:
    gpu::Engine& m_engine;
    gpu::DrawBranch m_sky;
    gpu::DrawBranch m_ground;
    gpu::DrawBranch m_plants;
    gpu::DrawBranch m_far;
    gpu::DrawBranch m_wires;
    gpu::DrawBranch m_sumOfFour;
};

}  // namespace fieldlight
