#include "render/passes/prop_pass.h"

#include "core/frame/cascades.h"
#include "render/gpu/texture.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {

PropPass::PropPass(gpu::Engine& engine)
    : m_engine(engine),
      m_solids(engine, "props", {{"prop.vert", "prop.frag"}},
               {.depthTest = Qt3DRender::QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Ground}),
      m_shadows(engine, "prop_shadows", {{"prop.vert", "empty.frag"}},
                {.depthTest = Qt3DRender::QDepthTest::Less, .writesDepth = true}),
      m_mesh(gpu::InstancedMesh::props(engine.root())) {
    m_solids.add(m_mesh);
    m_shadows.add(m_mesh);
}

float nearPlaneAmong(const std::vector<Prop>& props, const Camera& camera) {
    float nearM = camera.nearM;
    for (const Prop& prop : props) {
        const float depthM = camera.depthOf(prop.position);
        if (depthM > prop.model->radiusM)
            nearM = std::min(nearM, std::max(0.05F, depthM - prop.model->radiusM));
    }
    return nearM;
}

void PropPass::setProps(const std::vector<Prop>& props, const Camera& camera) {
    m_mesh.setVertices(verticesOf(props, camera));
}

void PropPass::schedule(const FramePlan& plan, SampleSet samples, const SampleBuffers& buffers) {
    m_solids.setCamera(plan.camera, plan.window(samples.jitter()));
    m_solids.schedule(buffers.geometryTarget);
}

void PropPass::scheduleShadows(const std::vector<Prop>& props, const Camera& camera, const glm::vec3& toSun) {
    constexpr int kTexels = 2048;
    if (m_shadowMap.node == nullptr) {
        Qt3DRender::QAbstractTexture* map =
            gpu::makeTexture(m_engine.root(), gpu::Formats::D16, gpu::Sampling::Smooth);
        map->setSize(kTexels, kTexels);
        map->setComparisonMode(gpu::Formats::CompareRefToTexture);
        map->setComparisonFunction(gpu::Formats::CompareLessEqual);
        m_engine.bind("propShadowMap", map);
        m_shadowMap = gpu::Target::of(m_engine.root(), nullptr, map);
    }
    const Camera light = propLightFor(props, camera, toSun, kTexels);
    gpu::Uniforms& to = m_engine.uniforms();
    to.uPropCorner =
        (light.eye - camera.eye) * glm::mat3(light.right, light.up, light.forward) - light.halfHeightM;
    to.uPropPerWidth = 0.5F / light.halfHeightM;
    to.uPropTexelM = 2.0F * light.halfHeightM / kTexels;
    m_shadows.setCamera(light);
    m_shadows.schedule(m_shadowMap, Qt3DRender::QClearBuffers::DepthBuffer);
}

}  // namespace fieldlight
