#include "render/passes/frame_buffers.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

Qt3DRender::QAbstractTexture* FrameBuffers::texture(gpu::Format format, int scale) {
    Qt3DRender::QAbstractTexture* made = gpu::makeTexture(m_owner, format);
    made->setSize(scale * m_size.x, scale * m_size.y);
    return made;
}

void FrameBuffers::resize(glm::ivec2 size) {
    m_size = size;
    m_samples.clear();
    m_fourSamples = {};
    delete std::exchange(m_owner, new Qt3DCore::QNode(m_engine.root()));
    m_radiance = texture(gpu::Formats::RGBA32F);
    m_engine.bind("radianceSum", m_radiance);
    m_keptLight = texture(gpu::Formats::RGBA32U);
    m_engine.bind("keptLight", m_keptLight);
    m_keptLook = texture(gpu::Formats::RG32U);
    m_engine.bind("keptLook", m_keptLook);
    m_picture = texture(gpu::Formats::RGBA8_UNorm);
}

const gpu::Target& FrameBuffers::fourSamples() {
    if (m_fourSamples.node == nullptr) {
        Qt3DRender::QAbstractTexture* words = texture(gpu::Formats::RGBA32U, 2);
        Qt3DRender::QAbstractTexture* depths = texture(gpu::Formats::D32F, 2);
        m_engine.bind("fourSamples", words);
        m_engine.bind("fourDepths", depths);
        m_fourSamples = gpu::Target::of(m_owner, words, depths);
    }
    return m_fourSamples;
}

const SampleBuffers& FrameBuffers::select(int slot) {
    SampleBuffers& buffers = m_samples[slot];
    if (buffers.gBuffer == nullptr) {
        Qt3DRender::QAbstractTexture* depth = texture(gpu::Formats::D24S8);
        buffers.gBuffer = texture(gpu::Formats::RGBA32U);
        buffers.visibility = texture(gpu::Formats::RGBA8_UNorm);
        buffers.geometryTarget = gpu::Target::of(m_owner, buffers.gBuffer, depth);
        buffers.visibilityTarget = gpu::Target::of(m_owner, buffers.visibility, depth);
        buffers.radianceTarget = gpu::Target::of(m_owner, m_radiance, depth);
        buffers.keptLightTarget = gpu::Target::of(m_owner, m_keptLight, depth);
        buffers.keptLookTarget = gpu::Target::of(m_owner, m_keptLook, depth);
        buffers.pictureTarget = gpu::Target::of(m_owner, m_picture, depth);
    }
    m_engine.bind("gBuffer", buffers.gBuffer);
    m_engine.bind("visibilityMap", buffers.visibility);
    return buffers;
}

}  // namespace fieldlight
