#pragma once

#include "render/passes/frame_buffers.h"

namespace Qt3DRender {
class QRenderCapture;
}

namespace fieldlight {

/// Turns the summed radiance into an sRGB picture, and brings it back from the GPU.
class DisplayPass {
public:
    explicit DisplayPass(gpu::Engine& engine);

    void setUniforms(const Scene& scene, const World& world, const Camera& camera,
                     std::optional<float> sunShare);
    void schedule(bool lensFlare, const gpu::Target& picture);
    /// Runs the frame, and returns the lower left of the picture, whichever pass drew it. It must be the very
    /// target that was drawn into: Qt3D learns a target's format only on its second use.
    [[nodiscard]] QImage capture(const gpu::Target& picture);

private:
    gpu::Engine& m_engine;
    gpu::DrawBranch m_branch;
    gpu::DrawBranch m_readBack;
    Qt3DRender::QRenderCapture* m_capture;
};

}  // namespace fieldlight
