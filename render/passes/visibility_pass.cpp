#include "render/passes/visibility_pass.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

constexpr auto kNear = Qt3DRender::QDepthTest::Greater;
constexpr auto kFar = Qt3DRender::QDepthTest::LessOrEqual;

/// The draws lie at the depth where the meshes end, so the depth test shares the samples out between them.
gpu::ProgramSource visibilityWith(const QStringList& defines) {
    return {{"screen.vert", "visibility.frag"}, QStringList("DEPTH uMeshDepthInClip") + defines};
}

}  // namespace

VisibilityPass::VisibilityPass(gpu::Engine& engine)
    : m_amongMeshes(engine, "visibility_near", {}, {.depthTest = kNear}),
      m_draftMeshes(engine, "visibility_near", visibilityWith({"NEAR", "FEW_TAPS"}),
                    {.depthTest = kNear, .onlyOn = gpu::Mark::Plant}),
      m_draftUnderMeshes(engine, "visibility_near", visibilityWith({"NEAR", "FEW_TAPS", "ON_GROUND"}),
                         {.depthTest = kNear, .notOn = gpu::Mark::Plant}),
      m_beyondMeshes(engine, "visibility_far", visibilityWith({}),
                     {.depthTest = kFar, .notOn = gpu::Mark::Sky}),
      m_draftFarGround(engine, "visibility_far", visibilityWith({}),
                       {.depthTest = kFar, .onlyOn = gpu::Mark::Ground}),
      m_draftFarPlants(engine, "visibility_far", visibilityWith({"BY_DEPTH"}),
                       {.depthTest = kFar, .onlyOn = gpu::Mark::Plant}) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_amongMeshes, &m_draftMeshes, &m_draftUnderMeshes, &m_beyondMeshes,
                                    &m_draftFarGround, &m_draftFarPlants})
        branch->add(screen);
}

void VisibilityPass::schedule(const World& world, const FramePlan& plan, SampleSet samples,
                              const SampleBuffers& buffers) {
    const bool draft = plan.detail.isDraft;
    // The first sample alone is the whole picture while a slider is dragged.
    m_amongMeshes.setProgram(samples == SampleSet() ? visibilityWith({"NEAR"})
                                                    : visibilityWith({"NEAR", "FEW_TAPS"}));
    std::vector<gpu::DrawBranch*> branches =
        draft ? std::vector{&m_draftMeshes, &m_draftUnderMeshes} : std::vector{&m_amongMeshes};
    if (plan.hasFarField() && draft && world.leafAreaIndex > 2.0F)
        branches.insert(branches.end(), {&m_draftFarGround, &m_draftFarPlants});
    else if (plan.hasFarField())
        branches.push_back(&m_beyondMeshes);
    for (gpu::DrawBranch* branch : branches)
        branch->schedule(buffers.visibilityTarget);
}

}  // namespace fieldlight
