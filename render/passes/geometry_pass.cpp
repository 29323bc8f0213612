#include "render/passes/geometry_pass.h"

#include "render/passes/terrain_pass.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

using Qt3DRender::QDepthTest;

const gpu::DrawState kPlants{.depthTest = QDepthTest::Less, .writesDepth = true};
const gpu::DrawState kFarField{.depthTest = QDepthTest::Less, .writesDepth = true, .clipDistances = 2};
const gpu::DrawState kGround{.depthTest = QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Ground};
const gpu::DrawState kSky{.depthTest = QDepthTest::LessOrEqual, .marks = gpu::Mark::Sky};
const gpu::DrawState kWires{.depthTest = QDepthTest::LessOrEqual, .marks = gpu::Mark::Wire, .lines = true};

}  // namespace

GeometryPass::GeometryPass(gpu::Engine& engine, PlantMeshes& meshes)
    : m_engine(engine), m_meshes(meshes),
      m_fourPlants(engine, "plants", {{"plant.vert", "plant.frag"}, {"FOUR_SAMPLES"}}, kPlants),
      m_oneOfFour(engine, "one_of_four", {{"screen.vert", "one_of_four.frag"}}, {.writesDepth = true}),
      m_plants(engine, "plants", {{"plant.vert", "plant.frag"}}, kPlants),
      m_canopyInside(engine, "far_field", {{"canopy_slice.vert", "canopy.frag"}}, kFarField),
      m_canopyTop(engine, "far_field", terrainProgram("canopy.frag", {"CANOPY_TOP"}), kFarField),
      m_ground(engine, "ground", terrainProgram("ground.frag"), kGround),
      m_background(engine, "background", {{"screen.vert", "background.frag"}}, kSky),
      m_plantWires(engine, "wires", {{"plant.vert", "empty.frag"}, {"DEPTH_ONLY"}}, kWires),
      m_groundWires(engine, "wires", terrainProgram("empty.frag"), kWires),
      m_patches(gpu::InstancedMesh::terrain(engine.root())),
      m_cropPatches(gpu::InstancedMesh::terrain(engine.root())),
      m_plantDraws(meshes, [this](const gpu::InstancedMesh& mesh) {
          for (gpu::DrawBranch* branch : {&m_plants, &m_fourPlants, &m_plantWires})
              branch->add(mesh);
      }) {
    m_plants.keepOrder();
    m_fourPlants.keepOrder();
    m_oneOfFour.add(gpu::InstancedMesh::screen(engine.root()));
    m_canopyInside.add(gpu::InstancedMesh::screenGrid(engine.root()));
    m_canopyTop.add(m_cropPatches);
    m_background.add(gpu::InstancedMesh::screen(engine.root()));
    m_ground.add(m_patches);
    m_groundWires.add(m_patches);
}

void GeometryPass::setLand(const World& world) {
    const GroundCover& cover = *world.cover;
    QStringList defines{QString("PICTURES %1").arg(cover.pictures.size())};
    if (world.tree().shadesFromPages())
        defines << "ATLAS"
                << "DENSE";
    if (world.isGlobe())
        defines << "GLOBE";
    if (!world.ground->water.empty())
        defines << "OPEN_WATER";
    if (!cover.soil.empty())
        defines << "SOIL_PICTURE";
    if (!cover.aerial.empty())
        defines << "AERIAL";
    m_ground.setProgram(terrainProgram("ground.frag", defines));
}

void GeometryPass::setVolume(const CanopyVolume& volume) {
    m_leaves.uploadVolume(volume.leaves, volume.layers);
    m_parts.uploadVolume(volume.parts, volume.layers);
    m_engine.uniforms().uVoxelM = volume.voxelM;
    m_engine.uniforms().uVolumeLayers = static_cast<float>(volume.layers);
}

void GeometryPass::setPlan(const FramePlan& plan, const QuadTree& tree) {
    if (tree.shadesFromPages())
        m_atlas.hold(plan.patches);
    m_vertices.upload(plan.patches, tree.lattice(), plan.camera.eye,
                      tree.shadesFromPages() ? &m_atlas : nullptr);
    m_patches.setInstances(m_vertices.instances());
    std::vector<glm::vec4> overCrop(plan.cropPatches.size());
    std::ranges::transform(plan.cropPatches, overCrop.begin(), [&](std::size_t patch) {
        glm::vec4 instance = m_vertices.instances()[patch];
        instance.z = plan.patches[patch].gridOfCrop.level;
        return instance;
    });
    m_cropPatches.setInstances(overCrop);
    m_plantDraws.setInstances(plan.plants);
}

std::vector<PlantInstance> GeometryPass::numberPlants(const FramePlan& plan, bool numbered) {
    std::vector<PlantInstance> all;
    PlantBatches batches = plan.plants;
    for (auto& levels : batches) {
        for (std::vector<PlantInstance>& batch : levels) {
            for (PlantInstance& plant : batch) {
                plant.id =
                    PartTag{.organ = Organ::Sky, .plant = static_cast<std::uint32_t>(all.size())}.packed();
                all.push_back(plant);
            }
        }
    }
    m_plantDraws.setInstances(numbered ? batches : plan.plants);
    m_engine.uniforms().uNumbersPlants = numbered;
    return all;
}

void GeometryPass::drawFour(const World& world, const FramePlan& plan, int first, const gpu::Target& target,
                            const glm::vec2& share) {
    const glm::vec3& forward = plan.camera.forward;
    const float reachM = world.plantRadiusM + PlantInstance::kLargestScale * 1.1F * world.plantHeightM *
                                                  std::max(0.0F, -forward.y);

    m_fourPlants.setCamera(plan.camera, plan.window(jitterOfFour(first)));
    auto clear = Qt3DRender::QClearBuffers::DepthBuffer;
    for (const PlantBatches& band :
         bandsOfPlants(plan, m_meshes, plan.meshDepthOfSample(first) + reachM, kTrianglesInFrame)) {
        m_plantDraws.setInstances(band);
        m_fourPlants.schedule(target, share, std::exchange(clear, Qt3DRender::QClearBuffers::None));
        m_engine.runFrame();
    }
    m_plantDraws.setInstances(plan.plants);
}

void GeometryPass::schedule(const FramePlan& plan, int sample, Contents contents,
                            const SampleBuffers& buffers, const glm::vec2& share) {
    gpu::DrawBranch& plants = contents.plantsFromFour ? m_oneOfFour : m_plants;
    const auto draw = [&](gpu::DrawBranch& branch, float nudge = 0.0F) {
        branch.setCamera(plan.camera, plan.window(sampleJitter(sample)), nudge);
        branch.schedule(buffers.geometryTarget, share,
                        &branch == &plants ? Qt3DRender::QClearBuffers::DepthStencilBuffer
                                           : Qt3DRender::QClearBuffers::None);
    };

    draw(plants);
    if (contents.volume) {
        draw(m_canopyInside);
        draw(m_canopyTop);
    }
    constexpr std::ptrdiff_t kPatchesInFrame = kLightTrianglesInFrame / 2 / kPatchQuads / kPatchQuads;
    const std::vector<glm::vec4>& patches = m_vertices.instances();
    if (std::ssize(patches) > 2 * kPatchesInFrame) {
        for (std::ptrdiff_t first = 0; first < std::ssize(patches); first += kPatchesInFrame) {
            m_patches.setInstances(
                std::vector(patches.begin() + first,
                            patches.begin() + std::min(first + kPatchesInFrame, std::ssize(patches))));
            draw(m_ground);
            m_engine.runFrame();
        }
        m_patches.setInstances(patches);
    } else {
        draw(m_ground);
    }
    draw(m_background);
    if (contents.plantWires)
        draw(m_plantWires, 0.002F);
    if (contents.groundWires)
        draw(m_groundWires, 0.01F);
}

}  // namespace fieldlight
