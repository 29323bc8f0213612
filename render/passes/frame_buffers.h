#pragma once

#include "render/gpu/branch.h"
#include "render/gpu/texture.h"

namespace fieldlight {

/// What is kept of one sample of every pixel: all that shading needs.
struct SampleBuffers {
    Qt3DRender::QAbstractTexture* gBuffer = nullptr;
    Qt3DRender::QAbstractTexture* visibility = nullptr;
    /// All share one depth and stencil buffer.
    gpu::Target geometryTarget;
    gpu::Target visibilityTarget;
    gpu::Target radianceTarget;
    gpu::Target keptLightTarget;
    gpu::Target keptLookTarget;
    gpu::Target pictureTarget;
};

/// The textures that are as large as the picture.
class FrameBuffers {
public:
    static constexpr int kBytesPerSample = 24;

    explicit FrameBuffers(gpu::Engine& engine) : m_engine(engine) {}

    /// What they held is lost.
    void resize(glm::ivec2 size);
    [[nodiscard]] glm::ivec2 size() const { return m_size; }

    /// Makes these the ones that shaders read. They are allocated on first use.
    const SampleBuffers& select(int slot);
    /// Twice as wide and high as the picture, for four samples of its plants. It is allocated on first use
    /// too.
    const gpu::Target& fourSamples();

private:
    Qt3DRender::QAbstractTexture* texture(gpu::Format format, int scale = 1);

    gpu::Engine& m_engine;
    glm::ivec2 m_size{0};
    Qt3DCore::QNode* m_owner = nullptr;
    Qt3DRender::QAbstractTexture* m_radiance = nullptr;
    Qt3DRender::QAbstractTexture* m_keptLight = nullptr;
    Qt3DRender::QAbstractTexture* m_keptLook = nullptr;
    Qt3DRender::QAbstractTexture* m_picture = nullptr;
    std::map<int, SampleBuffers> m_samples;
    gpu::Target m_fourSamples;
};

}  // namespace fieldlight
