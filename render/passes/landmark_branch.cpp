#include "render/passes/landmark_branch.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

using Qt3DRender::QDepthTest;

const gpu::DrawState kUnmarked{.depthTest = QDepthTest::Less, .writesDepth = true};
const gpu::DrawState kMarked{.depthTest = QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Ground};

}  // namespace

LandmarkBranch::LandmarkBranch(gpu::Engine& engine, Purpose purpose)
    : m_solids{purpose == Purpose::Seen
                   ? gpu::DrawBranch(engine, "landmarks", {{"prop.vert", "prop.frag"}}, kMarked)
                   : gpu::DrawBranch(engine, "landmark_shadows", {{"prop.vert", "empty.frag"}}, kUnmarked),
               gpu::InstancedMesh::props(engine.root())},
      m_foliage{{engine,
                 purpose == Purpose::Seen ? "landmarks" : "landmark_shadows",
                 {{"foliage.vert", "foliage.frag"},
                  purpose == Purpose::Seen ? QStringList() : QStringList("CASTING")},
                 kUnmarked},
                gpu::InstancedMesh::props(engine.root())},
      m_marks(engine, "landmarks", {{"screen.vert", "mark_ground.frag"}}, {.marks = gpu::Mark::Ground}) {
    for (Part* part : {&m_solids, &m_foliage})
        part->branch.add(part->mesh);
    m_marks.add(gpu::InstancedMesh::screen(engine.root()));
}

void LandmarkBranch::Part::setVertices(const std::vector<PropVertex>& vertices) {
    mesh.setVertices(vertices);
    isEmpty = vertices.empty();
}

void LandmarkBranch::setShapes(LandmarkShapes shapes, bool leavesFoliage) {
    m_left.clear();
    if (leavesFoliage)
        m_left.swap(shapes.foliage);
    std::vector<PropVertex> corners;
    for (const LeafBall& ball : shapes.foliage) {
        for (const glm::vec2& corner :
             {glm::vec2(0.0F, 2.0F), glm::vec2(-1.732F, -1.0F), glm::vec2(1.732F, -1.0F)})
            corners.push_back({ball.middle, glm::vec3(corner, ball.radiusM), ball.albedo});
    }
    m_solids.setVertices(shapes.solids);
    m_foliage.setVertices(corners);
}

void LandmarkBranch::schedule(const Camera& camera, const glm::vec4& window, const gpu::Target& target) {
    for (Part* part : {&m_solids, &m_foliage}) {
        if (!part->isEmpty) {
            part->branch.setCamera(camera, window);
            part->branch.schedule(target);
        }
    }
}

void LandmarkBranch::scheduleMarks(const gpu::Target& target) {
    if (!m_left.empty() || !m_foliage.isEmpty)
        m_marks.schedule(target);
}

}  // namespace fieldlight
