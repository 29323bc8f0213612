#include "render/gpu/hand_over.h"

#include "render/gpu/texture.h"

#include <Qt3DCore/QEntity>

namespace fieldlight::gpu {

HandOver::HandOver(Engine& engine) {
    constexpr int kTurns = 16;
    for (int turn = 0; turn < kTurns; ++turn) {
        m_turns.emplace_back(engine, QString(), ProgramSource{{"screen.vert", "empty.frag"}}, DrawState());
        if (turn < 2) {
            Qt3DRender::QAbstractTexture* texture = makeTexture(engine.root(), Formats::RGBA8_UNorm);
            texture->setSize(1, 1);
            m_targets.push_back(Target::of(engine.root(), texture, nullptr));
        }
    }
}

void HandOver::schedule() {
    for (std::size_t turn = 0; turn < m_turns.size(); ++turn)
        m_turns[turn].schedule(m_targets[turn % 2], Qt3DRender::QClearBuffers::ColorBuffer);
}

}  // namespace fieldlight::gpu
