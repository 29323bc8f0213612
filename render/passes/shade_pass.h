#pragma once

#include "core/scene/world.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Turns one sample's G-buffer into radiance, and adds it to the sum. This is all that a leaf slider reruns.
class ShadePass {
public:
    explicit ShadePass(gpu::Engine& engine);

    void setAppearance(const Appearance& appearance);
    void setDaylight(const Daylight& light);
    void setScene(const Scene& scene, const World& world, const Camera& camera);

    void schedule(bool first, const SampleBuffers& buffers, const glm::vec2& share);

private:
    void setLeaves(const Scene& scene, const World& world);

    gpu::Engine& m_engine;
    gpu::DrawBranch m_sky;
    gpu::DrawBranch m_ground;
    gpu::DrawBranch m_plants;
    gpu::DrawBranch m_wires;
    gpu::DataTexture m_tissue{m_engine, "tissueMap", gpu::Sampling::Mipmapped};
    gpu::DataTexture m_surface{m_engine, "surfaceMap", gpu::Sampling::Mipmapped};
    gpu::DataTexture m_skyMap{m_engine, "skyMap", gpu::Sampling::Smooth};
    gpu::DataTexture m_classLeaves{m_engine, "classLeaves", gpu::Sampling::Exact};
    Daylight m_daylight;
    bool m_wireframe = false;
};

/// What `leaf_model.glsl` needs defined.
[[nodiscard]] QStringList leafModelDefines(const ColourModel& colours);

}  // namespace fieldlight
