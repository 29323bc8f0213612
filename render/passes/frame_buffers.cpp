#include "render/passes/frame_buffers.h"

namespace fieldlight {

Qt3DRender::QAbstractTexture* FrameBuffers::texture(Qt3DCore::QNode* owner, gpu::Format format, int scale) {
    Qt3DRender::QAbstractTexture* made = gpu::makeTexture(owner, format);
    made->setSize(scale * m_size.x, scale * m_size.y);
    return made;
}

void FrameBuffers::resize(glm::ivec2 size) {
    m_size = size;
    m_samples.clear();
    freeFourSamples();
    freeKeptLight();
    delete std::exchange(m_owner, new Qt3DCore::QNode(m_engine.root()));
    m_radiance = texture(m_owner, gpu::Formats::RGBA32F);
    m_engine.bind("radianceSum", m_radiance);
    m_picture = texture(m_owner, gpu::Formats::RGBA8_UNorm);
}

const gpu::Target& FrameBuffers::fourSamples() {
    if (m_fourOwner == nullptr) {
        m_fourOwner = new Qt3DCore::QNode(m_engine.root());
        Qt3DRender::QAbstractTexture* words = texture(m_fourOwner, gpu::Formats::RGBA32U, 2);
        Qt3DRender::QAbstractTexture* depths = texture(m_fourOwner, gpu::Formats::D32F, 2);
        m_engine.bind("fourSamples", words);
        m_engine.bind("fourDepths", depths);
        m_fourSamples = gpu::Target::of(m_fourOwner, words, depths);
    }
    return m_fourSamples;
}

const KeptLight& FrameBuffers::keptLight() {
    if (m_keptOwner == nullptr) {
        m_keptOwner = new Qt3DCore::QNode(m_engine.root());
        const auto target = [&](const QString& name, gpu::Format format) {
            Qt3DRender::QAbstractTexture* made = texture(m_keptOwner, format);
            m_engine.bind(name, made);
            return gpu::Target::of(m_keptOwner, made, m_samples.at(0).depth);
        };
        m_kept = {.light = target("keptLight", gpu::Formats::RGBA32U),
                  .look = target("keptLook", gpu::Formats::RG32U)};
    }
    return m_kept;
}

void FrameBuffers::freeFourSamples() {
    delete std::exchange(m_fourOwner, nullptr);
}

void FrameBuffers::freeKeptLight() {
    delete std::exchange(m_keptOwner, nullptr);
}

const SampleBuffers& FrameBuffers::select(int slot) {
    SampleBuffers& buffers = m_samples[slot];
    if (buffers.gBuffer == nullptr) {
        buffers.depth = texture(m_owner, gpu::Formats::D24S8);
        buffers.gBuffer = texture(m_owner, gpu::Formats::RGBA32U);
        buffers.visibility = texture(m_owner, gpu::Formats::RGBA8_UNorm);
        buffers.geometryTarget = gpu::Target::of(m_owner, buffers.gBuffer, buffers.depth);
        buffers.visibilityTarget = gpu::Target::of(m_owner, buffers.visibility, buffers.depth);
        buffers.radianceTarget = gpu::Target::of(m_owner, m_radiance, buffers.depth);
        buffers.pictureTarget = gpu::Target::of(m_owner, m_picture, buffers.depth);
    }
    m_engine.bind("gBuffer", buffers.gBuffer);
    m_engine.bind("visibilityMap", buffers.visibility);
    return buffers;
}

}  // namespace fieldlight
