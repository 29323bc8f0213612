#include "render/passes/visibility_pass.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

// The draws lie at the depth where the meshes end, so the depth test shares the samples out between them.
VisibilityPass::VisibilityPass(gpu::Engine& engine)
    : m_amongMeshes(engine, "visibility_near", {}, {.depthTest = Qt3DRender::QDepthTest::Greater}),
      m_beyondMeshes(engine, "visibility_far",
                     {{"screen.vert", "visibility.frag"}, {"DEPTH uMeshDepthInClip"}},
                     {.depthTest = Qt3DRender::QDepthTest::LessOrEqual, .notOn = gpu::Mark::Sky}),
      m_reducedGround(engine, "visibility_far",
                      {{"screen.vert", "visibility.frag"}, {"DEPTH uMeshDepthInClip"}},
                      {.depthTest = Qt3DRender::QDepthTest::LessOrEqual, .onlyOn = gpu::Mark::Ground}),
      m_reducedPlants(engine, "visibility_far",
                      {{"screen.vert", "visibility.frag"}, {"DEPTH uMeshDepthInClip", "BY_DEPTH"}},
                      {.depthTest = Qt3DRender::QDepthTest::LessOrEqual, .onlyOn = gpu::Mark::Plant}) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_amongMeshes, &m_beyondMeshes, &m_reducedGround, &m_reducedPlants})
        branch->add(screen);
}

void VisibilityPass::schedule(const World& world, const FramePlan& plan, int sample,
                              const SampleBuffers& buffers, const glm::vec2& share) {
    // The first sample is the whole picture while a slider is dragged.
    QStringList defines{"DEPTH uMeshDepthInClip", "NEAR"};
    if (sample > 0 || plan.detail.isReduced)
        defines << "FEW_TAPS";
    m_amongMeshes.setProgram({{"screen.vert", "visibility.frag"}, defines});
    m_amongMeshes.schedule(buffers.visibilityTarget, share);
    if (!plan.hasFarField())
        return;
    const bool byDepth = plan.detail.isReduced && world.leafAreaIndex > 2.0F;
    for (gpu::DrawBranch* branch :
         byDepth ? std::vector{&m_reducedGround, &m_reducedPlants} : std::vector{&m_beyondMeshes})
        branch->schedule(buffers.visibilityTarget, share);
}

}  // namespace fieldlight
