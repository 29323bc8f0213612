#pragma once

#include "render/gpu/branch.h"
#include "render/gpu/texture.h"

namespace fieldlight {

/// What is kept of one sample of every pixel: all that shading needs.
struct SampleBuffers {
    Qt3DRender::QAbstractTexture* gBuffer = nullptr;
    Qt3DRender::QAbstractTexture* visibility = nullptr;
    Qt3DRender::QAbstractTexture* depth = nullptr;
    /// All share one depth and stencil buffer.
    gpu::Target geometryTarget;
    gpu::Target visibilityTarget;
    gpu::Target radianceTarget;
    gpu::Target pictureTarget;
};

/// The light on the first sample, from which previews are made.
struct KeptLight {
    gpu::Target light;
    gpu::Target look;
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
    const KeptLight& keptLight();
    /// Those two are large, and are never needed at the same time.
    void freeFourSamples();
    void freeKeptLight();

private:
    Qt3DRender::QAbstractTexture* texture(Qt3DCore::QNode* owner, gpu::Format format, int scale = 1);

    gpu::Engine& m_engine;
    glm::ivec2 m_size{0};
    Qt3DCore::QNode* m_owner = nullptr;
    Qt3DRender::QAbstractTexture* m_radiance = nullptr;

    Qt3DRender::QAbstractTexture* m_picture = nullptr;
    std::map<int, SampleBuffers> m_samples;
    Qt3DCore::QNode* m_fourOwner = nullptr;
    gpu::Target m_fourSamples;
    Qt3DCore::QNode* m_keptOwner = nullptr;
    KeptLight m_kept;
};

}  // namespace fieldlight
