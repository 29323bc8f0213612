#pragma once

#include "render/gpu/branch.h"

#include <deque>

namespace fieldlight::gpu {

/// Branches that only clear textures of one texel. Mesa's software rasteriser collects the draws into a
/// target in a record. It holds on to each record, with its textures, until it needs that one again. Many
/// turns behind a long pass make it need them all.
class HandOver {
public:
    explicit HandOver(Engine& engine);

    void schedule();

private:
    std::vector<Target> m_targets;
    std::deque<DrawBranch> m_turns;
};

}  // namespace fieldlight::gpu
