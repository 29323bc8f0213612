#pragma once

#include "core/frame/landmark_shapes.h"
#include "render/gpu/branch.h"

#include <deque>

namespace fieldlight {

/// Draws trees, buildings and the litter underfoot: into the G-buffer as props, or into a shadow map.
class LandmarkBranch {
public:
    enum class Purpose { Seen, Casting };

    LandmarkBranch(gpu::Engine& engine, Purpose purpose);

    void setShapes(const LandmarkShapes& shapes);
    /// `window` is as in DrawBranch::setCamera.
    void schedule(const Camera& camera, const glm::vec4& window, const gpu::Target& target);

private:
    std::deque<gpu::DrawBranch> m_branches;
    gpu::InstancedMesh m_solids;
    gpu::InstancedMesh m_foliage;
    bool m_isEmpty = true;
};

}  // namespace fieldlight
