#include "render/passes/shadow_pass.h"

#include "render/passes/terrain_pass.h"

#include "render/passes/raster_upload.h"
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QTexture>

namespace fieldlight {
namespace {

constexpr int kHillTexels = 2048;

const gpu::DrawState kCasting{.depthTest = Qt3DRender::QDepthTest::Less, .writesDepth = true};

Qt3DRender::QAbstractTexture* asShadowMap(Qt3DRender::QAbstractTexture* map, int texels) {
    map->setFormat(gpu::Formats::D16);
    map->setSize(texels, texels);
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
    for (int i = 0; i < kCascadeCount; ++i)
        m_batches.emplace_back(engine, meshes, "plant_shadows",
                               gpu::ProgramSource{{"plant.vert", "empty.frag"}, {"DEPTH_ONLY"}}, kCasting);
}

void ShadowPass::allocateCascades(int texels, int count) {
    freeCascades();
    m_owner = std::make_unique<Qt3DCore::QNode>(m_engine.root());
    m_maps = asShadowMap(new Qt3DRender::QTexture2DArray(m_owner.get()), texels);
    m_maps->setLayers(count);
    m_engine.bind("shadowMaps", m_maps);
    for (int layer = 0; layer < count; ++layer)
        m_targets.push_back(gpu::Target::of(m_owner.get(), nullptr, m_maps, layer));
}

void ShadowPass::freeCascades() {
    m_targets.clear();
    m_owner.reset();
}

void ShadowPass::forgetPlants() {
    for (PlantBranch& batch : m_batches)
        batch.forget();
}

void ShadowPass::setUniforms(int map, const Camera& light, const glm::vec3& eye) {
    gpu::Uniforms& to = m_engine.uniforms();
    to.uCascadeCorner[map] = (light.eye - eye) * glm::mat3(light.right, light.up, light.forward) +
                             glm::vec3(-light.halfHeightM, -light.halfHeightM, light.nearM);
    to.uCascadePerWidth[map] = 0.5F / light.halfHeightM;
    to.uCascadePerDepth[map] = 1.0F / (light.farM - light.nearM);
    (map < kCascadeCount ? to.uShadowTexel : to.uHillTexel) = 1.0F / static_cast<float>(light.pixels.x);
    to.uLightRight = light.right;
    to.uLightUp = light.up;
}

void ShadowPass::scheduleTerrain(const World& world, const Landmarks* landmarks, const FramePlan& plan,
                                 const glm::vec3& toSun) {
    Camera light = hillLightFor(world, landmarks, plan.camera, toSun, kHillTexels);
    if (plan.detail.isDraft && light != m_hillLight)
        light = hillLightFor(world, landmarks, plan.camera, toSun, kHillTexels / 2);
    setUniforms(kCascadeCount, light, plan.camera.eye);
    const bool waits = !plan.detail.arrivals;
    if (light == m_hillLight &&
        (!waits || (m_hillsComplete && m_hillsMeasured == plan.detail.reliefMeasured)))
        return;
    if (m_hillMap.size != light.pixels) {
        Qt3DRender::QAbstractTexture* old = std::exchange(
            m_hillDepths, asShadowMap(new Qt3DRender::QTexture2D(m_engine.root()), light.pixels.x));
        m_engine.bind("hillMap", m_hillDepths);
        delete old;
        m_hillMap = gpu::Target::of(m_hillDepths, nullptr, m_hillDepths);
    }
    m_landmarks.setShapes(landmarks != nullptr ? LandmarkShapes::of(*landmarks, light, plan.camera.eye)
                                               : LandmarkShapes(),
                          m_meshes.clusters() != nullptr);
    forgetTerrain();  // The upload may be given up.
    const std::vector<LeafBall>& left = m_landmarks.foliageLeft();
    if (!left.empty()) {
        const auto timing = m_engine.timed("landmark_shadows");
        uploadShadows(m_engine, FoliageRaster(left, plan.camera.eye, {.camera = light, .size = light.pixels}),
                      m_hillDepths, 0);
    }
    const TerrainCut hills = hillsUnder(light, world, waits);
    std::tie(m_hillLight, m_hillsComplete, m_hillsMeasured) =
        std::tie(light, hills.complete, plan.detail.reliefMeasured);
    m_vertices.upload(hills.patches, world.tree().lattice(), light.eye);
    m_patches.setInstances(m_vertices.instances());
    m_hills.setCamera(light);
    m_hills.schedule(m_hillMap,
                     left.empty() ? Qt3DRender::QClearBuffers::DepthBuffer : Qt3DRender::QClearBuffers::None);
    m_engine.uniforms().uHillLift = hills.patches.empty() ? 0.0F : 1.0F;
    m_landmarks.schedule(light, {-1.0F, -1.0F, 2.0F, 2.0F}, m_hillMap);
}

void ShadowPass::schedulePlants(const World& world, const FramePlan& plan, const glm::vec3& toSun) {
    const auto timing = m_engine.timed("plant_shadows");
    const std::vector<Cascade> cascades = planCascades(world, plan, toSun);
    const auto count = static_cast<int>(cascades.size());
    // Where no mesh is drawn, nothing reads them.
    const int texels = plan.meshDepthM > plan.camera.nearM && !plan.bare ? plan.detail.shadowTexels : 8;
    if (!m_owner || m_maps->width() != texels || m_maps->layers() < count)
        allocateCascades(texels, count);
    for (int i = 0; i < count; ++i) {
        const auto index = static_cast<std::size_t>(i);
        const Cascade& cascade = cascades[index];
        setUniforms(i, cascade.light, plan.camera.eye);
        if (m_meshes.clusters() != nullptr) {
            uploadShadows(m_engine,
                          PlantRaster(world, *m_meshes.clusters(), cascade.casters,
                                      {.camera = cascade.light, .size = glm::ivec2(texels)}),
                          m_maps, i);
        } else {
            m_batches[index].setPlants(cascade.casters);
            m_batches[index].setCamera(cascade.light);
            m_batches[index].schedule(m_targets[index], Qt3DRender::QClearBuffers::DepthBuffer);
        }
    }
    for (std::size_t i = 0; i + 1 < kCascadeCount; ++i)
        m_engine.uniforms().uCascadeEndM[i] = i + 1 < cascades.size() ? cascades[i].untilDepthM : FLT_MAX;
}

}  // namespace fieldlight
