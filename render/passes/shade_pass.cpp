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
    : m_engine(engine),
      m_sky(engine, "shade_sky", {{"screen.vert", "shade_sky.frag"}}, addedOn(gpu::Mark::Sky)),
      m_ground(engine, "shade_ground", {{"screen.vert", "shade_ground.frag"}}, addedOn(gpu::Mark::Ground)),
      m_plants(engine, "shade_plants", {}, addedOn(gpu::Mark::Plant)),
      m_far(engine, "shade_far", {{"screen.vert", "shade_far.frag"}, {"DEPTH uBlendDepthInClip"}},
            {.depthTest = Qt3DRender::QDepthTest::LessOrEqual, .notOn = gpu::Mark::Sky, .adds = true}),
      m_wires(engine, "wires", {{"screen.vert", "shade_wire.frag"}}, addedOn(gpu::Mark::Wire)),
      m_sumOfFour(engine, "sum_of_four", {}, {.adds = true}) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_sky, &m_ground, &m_plants, &m_far, &m_wires, &m_sumOfFour})
        branch->add(screen);
}

void ShadePass::schedule(const Scene& scene, const std::vector<Treatment>& classes, const FramePlan& plan,
                         Work work, const SampleBuffers& buffers, const gpu::Target& sum) {
    const SampleSet samples = work.samples;
    // Between them these cover every sample once.
    for (gpu::DrawBranch* branch : {&m_sky, &m_ground, &m_plants, &m_wires})
        branch->setAdding(samples.first > 0 && samples.side == 1);
    m_sky.setScissor(plan.skyOf(samples));
    m_sky.schedule(buffers.radianceTarget);
    m_ground.schedule(buffers.radianceTarget);
    constexpr float kTexelM = 0.001F;  // Along a blade
    QStringList defines = leafModelDefines(scene.colourModel()) << symptomsDefine(scene, classes);
    if (samples.side > 1 && plan.camera.pixelSizeAt(plan.nearestPlantM) > kTexelM)
        defines << "UNFILTERED";
    m_plants.setProgram({{"screen.vert", "shade_plant.frag"}, defines});
    const int rows = (buffers.depth->height() + work.strips - 1) / work.strips;
    for (int strip = 0; strip < work.strips; ++strip) {
        if (strip > 0)
            m_engine.runPart();
        m_plants.setScissor({0, strip * rows, buffers.depth->width(), rows});
        m_plants.schedule(buffers.radianceTarget);
    }
    if (work.farField)
        m_far.schedule(buffers.radianceTarget);
    if (scene.wireframe)
        m_wires.schedule(buffers.radianceTarget);
    if (samples.side > 1) {
        m_sumOfFour.setProgram({{"screen.vert", "sum_of_four.frag"},
                                samples.first % 8 == 0 ? QStringList("CENTRED") : QStringList()});
        m_sumOfFour.setAdding(samples.first > 0);
        m_sumOfFour.schedule(sum);
    }
}

}  // namespace fieldlight
