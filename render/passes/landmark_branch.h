#pragma once

#include "core/frame/landmark_shapes.h"
#include "render/gpu/branch.h"

namespace fieldlight {

/// Draws trees, buildings and the litter underfoot: into the G-buffer as props, or into a shadow map.
class LandmarkBranch {
public:
    enum class Purpose { Seen, Casting };

    LandmarkBranch(gpu::Engine& engine, Purpose purpose);

    /// With `leavesFoliage`, the crowns are left for a FoliageRaster to draw first.
    void setShapes(LandmarkShapes shapes, bool leavesFoliage);
    [[nodiscard]] const std::vector<LeafBall>& foliageLeft() const { return m_left; }
    /// `window` is as in DrawBranch::setCamera.
    void schedule(const Camera& camera, const glm::vec4& window, const gpu::Target& target);
    /// Gives the ground's mark to the crowns that the far field has not covered. The target has the
    /// G-buffer's stencil, and colours that are not needed.
    void scheduleMarks(const gpu::Target& target);

private:
    struct Part {
        gpu::DrawBranch branch;
        gpu::InstancedMesh mesh;
        bool isEmpty = true;

        void setVertices(const std::vector<PropVertex>& vertices);
    };

    Part m_solids;
    Part m_foliage;
    gpu::DrawBranch m_marks;
    std::vector<LeafBall> m_left;
};

}  // namespace fieldlight
