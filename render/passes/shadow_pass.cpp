#include "render/passes/shadow_pass.h"

#include "render/passes/terrain_pass.h"

#include "render/passes/raster_upload.h"
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QTexture>

namespace fieldlight {
namespace {

constexpr int kShadowTexels = Detail().shadowTexels;

const gpu::DrawState kCasting{.depthTest = Qt3DRender::QDepthTest::Less, .writesDepth = true};

Qt3DRender::QAbstractTexture* asShadowMap(Qt3DRender::QAbstractTexture* map) {
    map->setFormat(gpu::Formats::D16);
    map->setSize(kShadowTexels, kShadowTexels);

    map->setMinificationFilter(gpu::Formats::Linear);
    map->setMagnificationFilter(gpu::Formats::Linear);
    map->setComparisonMode(gpu::Formats::CompareRefToTexture);
    map->setComparisonFunction(gpu::Formats::CompareLessEqual);
    return map;
}

}  // namespace

ShadowPass::ShadowPass(gpu::Engine& engine, PlantMeshes& meshes)
    : m_engine(engine), m_meshes(meshes),
      m_hills(engine, "hill_shadows", terrainProgram("empty.frag", {"CASTING"}), kCasting),
      m_patches(gpu::InstancedMesh::terrain(engine.root())) {
    m_hills.add(m_patches);
    Qt3DRender::QAbstractTexture* hills = asShadowMap(new Qt3DRender::QTexture2D(engine.root()));
    engine.bind("hillMap", hills);
    m_hillMap = gpu::Target::of(engine.root(), nullptr, hills);
    for (int i = 0; i < kCascadeCount; ++i)
        m_batches.emplace_back(engine, meshes, "plant_shadows",
                               gpu::ProgramSource{{"plant.vert", "empty.frag"}, {"DEPTH_ONLY"}}, kCasting);
}

void ShadowPass::allocateCascades() {
    m_owner = std::make_unique<Qt3DCore::QNode>(m_engine.root());
    m_maps = asShadowMap(new Qt3DRender::QTexture2DArray(m_owner.get()));
    m_maps->setLayers(kCascadeCount);
    m_engine.bind("shadowMaps", m_maps);
    for (int layer = 0; layer < kCascadeCount; ++layer)
        m_targets.push_back(gpu::Target::of(m_owner.get(), nullptr, m_maps, layer));
}

void ShadowPass::freeCascades() {
    m_targets.clear();
    m_owner.reset();
    m_keeper.forget();
}

void ShadowPass::forgetPlants() {
    for (PlantBranch& batch : m_batches)
        batch.forget();
}

void ShadowPass::scheduleTerrain(const World& world, const Landmarks* landmarks, const FramePlan& plan,
                                 const glm::vec3& toSun) {

    const Camera light = hillLightFor(world, landmarks, plan.camera, toSun, kShadowTexels);
    const bool waits = !plan.detail.arrivals;
    if (light == m_hillLight &&
        (!waits || (m_hillsComplete && m_hillsMeasured == plan.detail.reliefMeasured)))
        return;
    const TerrainCut hills = hillsUnder(light, world, waits);
    std::tie(m_hillLight, m_hillsComplete, m_hillsMeasured) =
        std::tie(light, hills.complete, plan.detail.reliefMeasured);
    m_keeper.forget();
    m_vertices.upload(hills.patches, world.tree().lattice(), light.eye);
    m_patches.setInstances(m_vertices.instances());
    m_hills.setCamera(light);
    m_hills.schedule(m_hillMap, glm::vec2(1.0F), Qt3DRender::QClearBuffers::DepthBuffer);
    m_engine.uniforms().uHillLift = hills.patches.empty() ? 0.0F : 1.0F;
    if (landmarks != nullptr) {
        m_landmarks.setShapes(LandmarkShapes::of(*landmarks, light, plan.camera.eye));
        m_landmarks.schedule(light, {-1.0F, -1.0F, 2.0F, 2.0F}, m_hillMap, glm::vec2(1.0F));
    }
}

void ShadowPass::schedulePlants(const World& world, const FramePlan& plan, const glm::vec3& toSun) {
    if (!m_owner)
        allocateCascades();
    std::array<Cascade, kCascadeCount> cascades = planCascades(world, plan, toSun);
    if (plan.detail.isDraft)
        m_keeper.reuse(cascades);
    else
        m_keeper.forget();
    const float share = static_cast<float>(plan.detail.shadowTexels) / kShadowTexels;
    gpu::Uniforms& to = m_engine.uniforms();
    for (int i = 0; i <= kCascadeCount; ++i) {
        const auto index = static_cast<std::size_t>(i);
        const Camera& light = i < kCascadeCount ? cascades[index].light : m_hillLight;
        to.uCascadeCorner[i] =
            (light.eye - plan.camera.eye) * glm::mat3(light.right, light.up, light.forward) +
            glm::vec3(-light.halfHeightM, -light.halfHeightM, light.nearM);
        to.uCascadePerWidth[i] = 0.5F / light.halfHeightM;
        to.uCascadePerDepth[i] = 1.0F / (light.farM - light.nearM);
        if (i == kCascadeCount)
            break;
        const Cascade& cascade = cascades[index];
        if (m_meshes.clusters() != nullptr && !cascade.addsToLast) {
            const auto timing = m_engine.timed("plant_shadows");
            uploadShadows(m_engine,
                          PlantRaster(world, *m_meshes.clusters(), cascade.casters,
                                      {.camera = light, .size = light.pixels}),
                          m_maps, i);
        } else {
            m_batches[index].setPlants(cascade.casters);
            m_batches[index].setCamera(light);
            m_batches[index].schedule(m_targets[index], glm::vec2(share),
                                      cascade.addsToLast ? Qt3DRender::QClearBuffers::None
                                                         : Qt3DRender::QClearBuffers::DepthBuffer);
        }
    }
    to.uCascadeEndM[0] = cascades[0].untilDepthM;
    to.uCascadeEndM[1] = cascades[1].untilDepthM;
    to.uLightRight = m_hillLight.right;
    to.uLightUp = m_hillLight.up;
    to.uShadowMapShare = share;
    to.uShadowTexel = 1.0F / kShadowTexels;
}

}  // namespace fieldlight
