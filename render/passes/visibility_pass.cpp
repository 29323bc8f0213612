#include "render/passes/visibility_pass.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

// Both draws lie at the depth where the meshes end, so the depth test shares the samples out between them.
VisibilityPass::VisibilityPass(gpu::Engine& engine)
    : m_amongMeshes(engine, "visibility_near",
                    {{"screen.vert", "visibility.frag"}, {"DEPTH uSample.z", "NEAR"}},
                    {.depthTest = Qt3DRender::QDepthTest::Greater}),
      m_beyondMeshes(engine, "visibility_far", {{"screen.vert", "visibility.frag"}, {"DEPTH uSample.z"}},
                     {.depthTest = Qt3DRender::QDepthTest::LessOrEqual, .notOn = gpu::Mark::Sky}) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    m_amongMeshes.add(screen);
    m_beyondMeshes.add(screen);
}

void VisibilityPass::schedule(bool hasVolume, const SampleBuffers& buffers, const glm::vec2& share) {
    m_amongMeshes.schedule(buffers.visibilityTarget, share);
    if (hasVolume)
        m_beyondMeshes.schedule(buffers.visibilityTarget, share);
}

}  // namespace fieldlight
