#include "render/passes/frame_buffers.h"

#include <Qt3DRender/QRenderTarget>

namespace fieldlight {

Qt3DRender::QAbstractTexture* FrameBuffers::texture(Qt3DCore::QNode* owner, gpu::Format format, int side) {
    Qt3DRender::QAbstractTexture* made = gpu::makeTexture(owner, format);
    const glm::ivec2 size = side > 1 ? side * m_size : m_drawn;
    made->setSize(size.x, size.y);
    return made;
}

void FrameBuffers::resize(glm::ivec2 size, glm::ivec2 drawn) {
    if (std::exchange(m_size, size) != size)
        freeFours();
    if (std::exchange(m_drawn, drawn) == drawn)
        return;
    freePreview();
    std::erase_if(m_slots, [](const Slot& slot) { return slot.place.side == 1; });
    delete std::exchange(m_owner, new Qt3DCore::QNode(m_engine.root()));
    m_picture = texture(m_owner, gpu::Formats::RGBA8_UNorm);
    m_pictureTarget = gpu::Target::of(m_owner, m_picture, nullptr);
}

const gpu::Target& FrameBuffers::sumTarget() {
    if (m_sumTarget.size != m_drawn) {
        Qt3DRender::QAbstractTexture* old =
            std::exchange(m_sum, texture(m_engine.root(), gpu::Formats::RGBA32F));
        m_engine.bindTexels("radianceSum", m_sum);
        delete old;
        m_sumTarget = gpu::Target::of(m_sum, m_sum, nullptr);
    }
    return m_sumTarget;
}

SampleBuffers* FrameBuffers::find(SampleSet place) {
    const auto slot = std::ranges::find(m_slots, place, &Slot::place);
    return slot == m_slots.end() ? nullptr : &slot->buffers;
}

SampleBuffers& FrameBuffers::select(SampleSet place) {
    if (find(place) == nullptr) {
        std::erase_if(m_slots, [&](const Slot& other) {
            return other.place.side != place.side && other.place.first / 4 == place.first / 4 &&
                   other.place.first + place.first > 0;
        });
        auto* owner = new Qt3DCore::QNode(m_engine.root());
        SampleBuffers& made =
            m_slots
                .emplace_back(
                    Slot{.place = place, .owner = std::unique_ptr<Qt3DCore::QNode>(owner), .buffers = {}})
                .buffers;

        made.depth = texture(owner, gpu::Formats::D24S8, place.side);
        made.gBuffer = texture(owner, gpu::Formats::RGBA32U, place.side);
        made.visibility = texture(owner, gpu::Formats::RGBA8_UNorm, place.side);
        made.geometryTarget = gpu::Target::of(owner, made.gBuffer, made.depth);
        made.visibilityTarget = gpu::Target::of(owner, made.visibility, made.depth);
        if (place.side == 1)
            made.pictureTarget = gpu::Target::of(owner, m_picture, made.depth);
    }
    SampleBuffers& buffers = *find(place);
    m_engine.bindTexels("gBuffer", buffers.gBuffer);
    m_engine.bind("sampledGBuffer", buffers.gBuffer);
    m_engine.bindTexels("visibilityMap", buffers.visibility);
    return buffers;
}

void FrameBuffers::forgetSamples() {
    for (Slot& slot : m_slots)
        slot.buffers.held.reset();
}

void FrameBuffers::forgetLight() {
    for (Slot& slot : m_slots)
        slot.buffers.lit = false;
}

void FrameBuffers::prepareRadiance(SampleBuffers& buffers) {
    sumTarget();
    if (buffers.radianceTarget.node != nullptr)
        return;
    const bool four = buffers.depth->width() > m_drawn.x;
    if (four && m_fourRadiances == nullptr) {
        m_fourRadiances = texture(m_engine.root(), gpu::Formats::RGBA16F, 2);
        m_engine.bindTexels("fourRadiances", m_fourRadiances);
    }
    buffers.radianceTarget = gpu::Target::of(buffers.depth, four ? m_fourRadiances : m_sum, buffers.depth);
}

void FrameBuffers::freeFourRadiances() {
    for (Slot& slot : m_slots) {
        if (slot.place.side > 1)
            delete std::exchange(slot.buffers.radianceTarget.node, nullptr);
    }
    delete std::exchange(m_fourRadiances, nullptr);
}

void FrameBuffers::freeFours() {
    freeFourRadiances();
    std::erase_if(m_slots, [](const Slot& slot) { return slot.place.side > 1; });
}

const KeptLight& FrameBuffers::keptLight() {
    if (m_keptOwner == nullptr) {
        m_keptOwner = new Qt3DCore::QNode(m_engine.root());
        const auto target = [&](const QString& name, gpu::Format format) {
            Qt3DRender::QAbstractTexture* made = texture(m_keptOwner, format);
            m_engine.bindTexels(name, made);
            return gpu::Target::of(m_keptOwner, made, find({})->depth);
        };
        m_kept = {.light = target("keptLight", gpu::Formats::RGBA32U),
                  .look = target("keptLook", gpu::Formats::RG32U)};
    }
    return m_kept;
}

void FrameBuffers::freePreview() {
    delete std::exchange(m_keptOwner, nullptr);
    std::erase_if(m_slots, [](const Slot& slot) { return slot.place == SampleSet(); });
}

}  // namespace fieldlight
