#pragma once

#include "core/frame/frame_plan.h"
#include "core/frame/landmark_shapes.h"
#include "render/gpu/branch.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Adds trees, buildings and the litter underfoot to the G-buffer as props. The first two go in the shadow
/// map of the hills too.
class LandmarkPass {
public:
    explicit LandmarkPass(gpu::Engine& engine);

    /// Brings the camera's near plane in front of them.
    void setLand(const World& world, const Scene& scene, Camera& camera);
    /// Follows the rest of the sample's geometry.
    void schedule(const FramePlan& plan, SampleSet samples, const SampleBuffers& buffers,
                  const glm::vec2& share);
    /// Follows the hills.
    void scheduleShadows(const Camera& camera, const Camera& light, const gpu::Target& map);

private:
    struct Drawing {
        Drawing(gpu::Engine& engine, const QString& name, const gpu::ProgramSource& ofSolids,
                const gpu::ProgramSource& ofFoliage, const gpu::DrawState& state);
        void set(const LandmarkShapes& shapes);
        void schedule(const Camera& camera, const glm::vec4& window, const gpu::Target& target,
                      const glm::vec2& share);

        gpu::DrawBranch solids;
        gpu::DrawBranch foliage;
        gpu::InstancedMesh solidMesh;
        gpu::InstancedMesh foliageMesh;
        bool isEmpty = true;
    };

    const Landmarks* m_landmarks = nullptr;
    Drawing m_seen;
    Drawing m_casting;
};

}  // namespace fieldlight
