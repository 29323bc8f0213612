#pragma once

#include "core/frame/frame_plan.h"
#include "core/frame/props.h"
#include "render/gpu/branch.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Adds props to the G-buffer, as ground that is raised, and draws a shadow map of their own. That is fine
/// enough for them wherever their shadows fall, which the plants' cascades are not.
class PropPass {
public:
    explicit PropPass(gpu::Engine& engine);

    void setProps(const std::vector<Prop>& props, const Camera& camera);
    /// Follows the rest of the sample's geometry.
    void schedule(const FramePlan& plan, SampleSet samples, const SampleBuffers& buffers);
    void scheduleShadows(const std::vector<Prop>& props, const Camera& camera, const glm::vec3& toSun);

private:
    gpu::Engine& m_engine;
    gpu::DrawBranch m_solids;
    gpu::DrawBranch m_shadows;
    gpu::InstancedMesh m_mesh;
    gpu::Target m_shadowMap;
};

/// The camera's own, unless a prop is nearer.
[[nodiscard]] float nearPlaneAmong(const std::vector<Prop>& props, const Camera& camera);

}  // namespace fieldlight
