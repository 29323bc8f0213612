#include "render/passes/shade_pass.h"

#include "render/passes/shading_inputs.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

gpu::DrawState addedOn(gpu::Mark mark) {
    return {.onlyOn = mark, .adds = true};
}

}  // namespace

ShadePass::ShadePass(gpu::Engine& engine)
    : m_sky(engine, "shade_sky", {{"screen.vert", "shade_sky.frag"}}, addedOn(gpu::Mark::Sky)),
      m_ground(engine, "shade_ground", {{"screen.vert", "shade_ground.frag"}}, addedOn(gpu::Mark::Ground)),
      m_plants(engine, "shade_plants", {}, addedOn(gpu::Mark::Plant)),
      m_far(engine, "shade_far", {{"screen.vert", "shade_far.frag"}, {"DEPTH uBlendDepthInClip"}},
            {.depthTest = Qt3DRender::QDepthTest::LessOrEqual, .notOn = gpu::Mark::Sky, .adds = true}),
      m_wires(engine, "wires", {{"screen.vert", "shade_wire.frag"}}, addedOn(gpu::Mark::Wire)) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_sky, &m_ground, &m_plants, &m_far, &m_wires})
        branch->add(screen);
}

void ShadePass::schedule(const Scene& scene, const std::vector<Treatment>& classes, bool first, bool farField,
                         const SampleBuffers& buffers, const glm::vec2& share) {
    m_sky.schedule(buffers.radianceTarget, share,
                   first ? Qt3DRender::QClearBuffers::ColorBuffer : Qt3DRender::QClearBuffers::None);
    m_ground.schedule(buffers.radianceTarget, share);
    m_plants.setProgram({{"screen.vert", "shade_plant.frag"},
                         leafModelDefines(scene.colourModel()) << symptomsDefine(scene, classes)});
    m_plants.schedule(buffers.radianceTarget, share);
    if (farField)
        m_far.schedule(buffers.radianceTarget, share);
    if (scene.wireframe)
        m_wires.schedule(buffers.radianceTarget, share);
}

}  // namespace fieldlight
