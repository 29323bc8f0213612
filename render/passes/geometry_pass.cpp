#include "render/passes/geometry_pass.h"

#include "render/passes/terrain_pass.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

using Qt3DRender::QDepthTest;

gpu::DrawState solid(gpu::Mark mark) {
    return {.depthTest = QDepthTest::Less, .writesDepth = true, .marks = mark};
}

const gpu::DrawState kFarField{
    .depthTest = QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Plant, .clipDistances = 2};
const gpu::DrawState kWires{.depthTest = QDepthTest::LessOrEqual, .marks = gpu::Mark::Wire, .lines = true};

}  // namespace

GeometryPass::GeometryPass(gpu::Engine& engine)
    : m_engine(engine), m_plants(engine, "plants", {{"plant.vert", "plant.frag"}}, solid(gpu::Mark::Plant)),
      m_canopyInside(engine, "far_field", {{"canopy_slice.vert", "canopy.frag"}}, kFarField),
      m_canopyTop(engine, "far_field", terrainProgram("canopy.frag", {"CANOPY_TOP"}), kFarField),
      m_ground(engine, "ground", terrainProgram("ground.frag"), solid(gpu::Mark::Ground)),
      m_background(engine, "background", {{"screen.vert", "background.frag"}}, {.onlyOn = gpu::Mark::Sky}),
      m_plantWires(engine, "wires", {{"plant.vert", "empty.frag"}, {"DEPTH_ONLY"}}, kWires),
      m_groundWires(engine, "wires", terrainProgram("empty.frag"), kWires),
      m_patches(gpu::InstancedMesh::terrain(engine.root())),
      m_cropPatches(gpu::InstancedMesh::terrain(engine.root())) {
    m_plants.keepOrder();
    m_canopyInside.add(gpu::InstancedMesh::screenGrid(engine.root()));
    m_canopyTop.add(m_cropPatches);
    m_background.add(gpu::InstancedMesh::screen(engine.root()));
    m_ground.add(m_patches);
    m_groundWires.add(m_patches);
}

void GeometryPass::setPlants(const PlantMeshes& meshes) {
    m_plantDraws = meshes.makeDraws();
    for (const gpu::InstancedMesh& mesh : m_plantDraws.meshes) {
        m_plants.add(mesh);
        m_plantWires.add(mesh);
    }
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
    m_vertices.upload(plan.patches, tree.lattice(), tree.shadesFromPages() ? &m_atlas : nullptr);
    m_patches.setInstances(m_vertices.instances());
    std::vector<glm::vec4> overCrop(plan.cropPatches.size());
    std::ranges::transform(plan.cropPatches, overCrop.begin(),
                           [this](std::size_t patch) { return m_vertices.instances()[patch]; });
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

void GeometryPass::schedule(const Camera& camera, const glm::vec4& window, Contents contents,
                            const SampleBuffers& buffers, const glm::vec2& share) {
    const auto draw = [&](gpu::DrawBranch& branch, float nudge = 0.0F) {
        branch.setCamera(camera, window, nudge);
        branch.schedule(buffers.geometryTarget, share,
                        &branch == &m_plants ? Qt3DRender::QClearBuffers::DepthStencilBuffer
                                             : Qt3DRender::QClearBuffers::None);
    };
    draw(m_plants);
    if (contents.volume) {
        draw(m_canopyInside);
        draw(m_canopyTop);
    }
    // A software rasteriser holds all of a frame's triangles at once, so rugged ground takes several frames.
    constexpr std::ptrdiff_t kPatchesInFrame = 400;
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
