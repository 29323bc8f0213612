#pragma once

#include "core/scene/scene.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Turns one sample's G-buffer into radiance, and adds it to the sum.
class ShadePass {
public:
    explicit ShadePass(gpu::Engine& engine);

    void schedule(const Scene& scene, const std::vector<Treatment>& classes, bool first, bool farField,
                  const SampleBuffers& buffers, const glm::vec2& share);

private:
    gpu::DrawBranch m_sky;
    gpu::DrawBranch m_ground;
    gpu::DrawBranch m_plants;
    gpu::DrawBranch m_far;
    gpu::DrawBranch m_wires;
};

}  // namespace fieldlight
