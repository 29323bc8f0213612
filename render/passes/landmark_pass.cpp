#include "render/passes/landmark_pass.h"

#include "core/frame/ground_litter.h"
#include <Qt3DCore/QEntity>

namespace fieldlight {

LandmarkPass::Drawing::Drawing(gpu::Engine& engine, const QString& name, const gpu::ProgramSource& ofSolids,
                               const gpu::ProgramSource& ofFoliage, const gpu::DrawState& state)
    : solids(engine, name, ofSolids, state), foliage(engine, name, ofFoliage, state),
      solidMesh(gpu::InstancedMesh::props(engine.root())),
      foliageMesh(gpu::InstancedMesh::props(engine.root())) {
    solids.add(solidMesh);
    foliage.add(foliageMesh);
}

void LandmarkPass::Drawing::set(const LandmarkShapes& shapes) {
    solidMesh.setVertices(shapes.solids);
    foliageMesh.setVertices(shapes.foliage);
    isEmpty = shapes.solids.empty() && shapes.foliage.empty();
}

void LandmarkPass::Drawing::schedule(const Camera& camera, const glm::vec4& window, const gpu::Target& target,
                                     const glm::vec2& share) {
    if (isEmpty)
        return;
    for (gpu::DrawBranch* branch : {&solids, &foliage}) {
        branch->setCamera(camera, window);
        branch->schedule(target, share);
    }
}

LandmarkPass::LandmarkPass(gpu::Engine& engine)
    : m_seen(engine, "landmarks", {{"prop.vert", "prop.frag"}}, {{"foliage.vert", "foliage.frag"}},
             {.depthTest = Qt3DRender::QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Ground}),
      m_casting(engine, "landmark_shadows", {{"prop.vert", "empty.frag"}},
                {{"foliage.vert", "foliage.frag"}, {"CASTING"}},
                {.depthTest = Qt3DRender::QDepthTest::Less, .writesDepth = true}) {}

void LandmarkPass::setLand(const World& world, const Scene& scene, Camera& camera) {
    m_landmarks = world.landmarksIn(scene);
    LandmarkShapes shapes =
        m_landmarks != nullptr ? LandmarkShapes::of(*m_landmarks, camera, camera.eye) : LandmarkShapes();
    const std::vector<PropVertex> litter = groundLitter(world, scene, camera, camera.eye);
    shapes.solids.insert(shapes.solids.end(), litter.begin(), litter.end());
    if (camera.spread > 0.0F)
        camera.nearM = std::min(camera.nearM, std::max(0.3F, shapes.nearestM));
    m_seen.set(shapes);
}

void LandmarkPass::schedule(const FramePlan& plan, SampleSet samples, const SampleBuffers& buffers,
                            const glm::vec2& share) {
    m_seen.schedule(plan.camera, plan.window(samples.jitter()), buffers.geometryTarget, share);
}

void LandmarkPass::scheduleShadows(const Camera& camera, const Camera& light, const gpu::Target& map) {
    if (m_landmarks == nullptr)
        return;
    m_casting.set(LandmarkShapes::of(*m_landmarks, light, camera.eye));
    m_casting.schedule(light, {-1.0F, -1.0F, 2.0F, 2.0F}, map, glm::vec2(1.0F));
}

}  // namespace fieldlight
