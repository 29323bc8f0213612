#pragma once

#include "core/frame/frame_plan.h"
#include "render/gpu/branch.h"
#include "render/gpu/texture.h"

#include <list>

namespace fieldlight {

/// What is kept of a set of samples: all that shading needs.
struct SampleBuffers {
    Qt3DRender::QAbstractTexture* gBuffer = nullptr;
    Qt3DRender::QAbstractTexture* visibility = nullptr;
    Qt3DRender::QAbstractTexture* depth = nullptr;
    /// All share one depth and stencil buffer.
    gpu::Target geometryTarget;
    gpu::Target visibilityTarget;
    gpu::Target radianceTarget;  ///< See FrameBuffers::prepareRadiance
    gpu::Target pictureTarget;   ///< For one sample only

    std::optional<SampleSet> held;
    bool copied = false;  ///< Out of a set of four
    bool lit = false;
};

/// The light on the first sample, from which previews are made.
struct KeptLight {
    gpu::Target light;
    gpu::Target look;
};

/// The textures that are as large as the picture. Each is allocated on first use.
class FrameBuffers {
public:
    static constexpr int kBytesPerSample = 24;

    explicit FrameBuffers(gpu::Engine& engine) : m_engine(engine) {}

    /// A frame of reduced detail draws less than the picture's size. Buffers whose size changes are lost.
    void resize(glm::ivec2 size, glm::ivec2 drawn);
    [[nodiscard]] glm::ivec2 size() const { return m_size; }
    const gpu::Target& sumTarget();
    [[nodiscard]] const gpu::Target& pictureTarget() const { return m_pictureTarget; }

    /// Makes the buffers for this place among the kept samples the ones that shaders read. Any others for the
    /// same place are freed, apart from the first sample's two.
    SampleBuffers& select(SampleSet place);
    [[nodiscard]] SampleBuffers* find(SampleSet place);
    void forgetSamples();
    void forgetLight();

    /// One sample is shaded into the sum, and four into a picture of their own.
    void prepareRadiance(SampleBuffers& buffers);
    void freeFourRadiances();
    void freeFours();

    const KeptLight& keptLight();
    /// Frees that and the first sample's own buffers.
    void freePreview();

private:
    struct Slot {
        SampleSet place;
        std::unique_ptr<Qt3DCore::QNode> owner;
        SampleBuffers buffers;
    };

    Qt3DRender::QAbstractTexture* texture(Qt3DCore::QNode* owner, gpu::Format format, int side = 1);

    gpu::Engine& m_engine;
    glm::ivec2 m_size{0};
    glm::ivec2 m_drawn{0};
    Qt3DCore::QNode* m_owner = nullptr;  ///< Of the picture
    Qt3DRender::QAbstractTexture* m_sum = nullptr;
    Qt3DRender::QAbstractTexture* m_fourRadiances = nullptr;
    Qt3DRender::QAbstractTexture* m_picture = nullptr;
    gpu::Target m_sumTarget;
    gpu::Target m_pictureTarget;
    std::list<Slot> m_slots;
    Qt3DCore::QNode* m_keptOwner = nullptr;
    KeptLight m_kept;
};

}  // namespace fieldlight
