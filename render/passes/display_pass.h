#pragma once

#include "core/frame/frame_plan.h"
#include "render/passes/frame_buffers.h"

namespace Qt3DRender {
class QRenderCapture;
}

namespace fieldlight {

/// Turns the summed radiance into an sRGB picture, and brings it back from the GPU.
class DisplayPass {
public:
    explicit DisplayPass(gpu::Engine& engine);

    /// Runs the frame, with whatever else is scheduled.
    [[nodiscard]] QImage run(const Scene& scene, const World& world, const FramePlan& plan,
                             std::optional<float> sunShare, const FrameBuffers& buffers);

private:
    gpu::Engine& m_engine;
    gpu::DrawBranch m_branch;
    Qt3DRender::QRenderCapture* m_capture;
};

}  // namespace fieldlight
