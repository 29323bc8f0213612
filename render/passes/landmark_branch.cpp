#include "render/passes/landmark_branch.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

LandmarkBranch::LandmarkBranch(gpu::Engine& engine, Purpose purpose)
    : m_solids(gpu::InstancedMesh::props(engine.root())),
      m_foliage(gpu::InstancedMesh::props(engine.root())) {
    using Qt3DRender::QDepthTest;
    const auto add = [&](const gpu::InstancedMesh& mesh, const gpu::ProgramSource& source,
                         const gpu::DrawState& state) {
        m_branches
            .emplace_back(engine, purpose == Purpose::Seen ? "landmarks" : "landmark_shadows", source, state)
            .add(mesh);
    };
    const gpu::DrawState depths{.depthTest = QDepthTest::Less, .writesDepth = true};
    const QStringList foliage{"foliage.vert", "foliage.frag"};
    if (purpose == Purpose::Casting) {
        add(m_solids, {{"prop.vert", "empty.frag"}}, depths);
        add(m_foliage, {foliage, {"CASTING"}}, depths);
        return;
    }
    add(m_solids, {{"prop.vert", "prop.frag"}},
        {.depthTest = QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Ground});
    // One shader that both cut out the crowns and marked them would also run for all that is hidden.
    add(m_foliage, {foliage, {"OUTLINE"}}, depths);
    add(m_foliage, {foliage}, {.depthTest = QDepthTest::Equal, .marks = gpu::Mark::Ground});
}

void LandmarkBranch::setShapes(const LandmarkShapes& shapes) {
    m_solids.setVertices(shapes.solids);
    m_foliage.setVertices(shapes.foliage);
    m_isEmpty = shapes.solids.empty() && shapes.foliage.empty();
}

void LandmarkBranch::schedule(const Camera& camera, const glm::vec4& window, const gpu::Target& target) {
    if (m_isEmpty)
        return;
    for (gpu::DrawBranch& branch : m_branches) {
        branch.setCamera(camera, window);
        branch.schedule(target);
    }
}

}  // namespace fieldlight
