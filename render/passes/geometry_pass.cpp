#include "render/passes/geometry_pass.h"

#include "render/passes/terrain_pass.h"

#include "core/frame/ground_litter.h"
#include "render/passes/raster_upload.h"
#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

using Qt3DRender::QDepthTest;

const gpu::DrawState kPlants{.depthTest = QDepthTest::Less, .writesDepth = true, .clipDistances = 1};
const gpu::DrawState kFarField{.depthTest = QDepthTest::Less, .writesDepth = true, .clipDistances = 2};
const gpu::DrawState kGround{.depthTest = QDepthTest::Less, .writesDepth = true, .marks = gpu::Mark::Ground};
const gpu::DrawState kSky{.depthTest = QDepthTest::LessOrEqual, .marks = gpu::Mark::Sky};
const gpu::DrawState kWires{.depthTest = QDepthTest::LessOrEqual, .marks = gpu::Mark::Wire, .lines = true};

}  // namespace

GeometryPass::GeometryPass(gpu::Engine& engine, PlantMeshes& meshes)
    : m_engine(engine), m_meshes(meshes),
      m_copy(engine, "first_of_four", {{"screen.vert", "first_of_four.frag"}}, {.writesDepth = true}),
      m_copyGround(engine, "first_of_four", {{"screen.vert", "first_of_four.frag"}, {"GROUND"}},
                   {.marks = gpu::Mark::Ground}),
      m_plants(engine, meshes, "plants", {}, kPlants),
      m_canopyInside(engine, "far_field", {{"canopy_slice.vert", "canopy.frag"}}, kFarField),
      m_canopyTop(engine, "far_field", terrainProgram("canopy.frag", {"CANOPY_TOP"}), kFarField),
      m_ground(engine, "ground", terrainProgram("ground.frag"), kGround),
      m_background(engine, "background", {{"screen.vert", "background.frag"}}, kSky),
      m_plantWires(engine, meshes, "wires", {{"plant.vert", "empty.frag"}, {"DEPTH_ONLY"}}, kWires),
      m_groundWires(engine, "wires", terrainProgram("empty.frag"), kWires),
      m_patches(gpu::InstancedMesh::terrain(engine.root())),
      m_cropPatches(gpu::InstancedMesh::terrain(engine.root())) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_copy, &m_copyGround, &m_background})
        branch->add(screen);
    m_canopyInside.add(gpu::InstancedMesh::screenGrid(engine.root()));
    m_canopyTop.add(m_cropPatches);

    m_ground.add(m_patches);
    m_groundWires.add(m_patches);
}

void GeometryPass::forgetPlants() {
    m_plants.forget();
    m_plantWires.forget();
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

void GeometryPass::setVolume(const std::shared_ptr<const CanopyVolume>& volume) {
    m_leaves.uploadVolume({volume, &volume->leaves}, volume->layers);
    m_parts.uploadVolume({volume, &volume->parts}, volume->layers);
    m_engine.uniforms().uVoxelM = volume->voxelM;
    m_engine.uniforms().uVolumeLayers = static_cast<float>(volume->layers);
}

void GeometryPass::setLandmarks(const World& world, const Scene& scene, FramePlan& plan) {
    Camera& camera = plan.camera;
    const Landmarks* landmarks = world.landmarksIn(scene);
    LandmarkShapes shapes =
        landmarks != nullptr ? LandmarkShapes::of(*landmarks, camera, camera.eye) : LandmarkShapes();
    const std::vector<PropVertex> litter =
        groundLitter(world, scene, camera, camera.eye, plan.detail.resolution);
    shapes.solids.insert(shapes.solids.end(), litter.begin(), litter.end());
    if (camera.spread > 0.0F)
        camera.nearM = std::min(camera.nearM, std::max(0.3F, shapes.nearestM));
    m_landmarks.setShapes(std::move(shapes), m_meshes.clusters() != nullptr);
}

void GeometryPass::setPlan(const World& world, const FramePlan& plan) {
    const QuadTree& tree = world.tree();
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
    m_batches = plan.plants;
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
    m_batches = numbered ? batches : plan.plants;
    m_engine.uniforms().uNumbersPlants = m_numbersPlants = numbered;
    return all;
}

void GeometryPass::scheduleCopy(const FramePlan& plan, const SampleBuffers& four, const SampleBuffers& one) {
    m_engine.bindTexels("fourSamples", four.gBuffer);
    m_engine.bind("fourDepths", four.depth);
    m_copy.schedule(one.geometryTarget, Qt3DRender::QClearBuffers::DepthStencilBuffer);
    m_copyGround.schedule(one.geometryTarget);
    m_background.setScissor(plan.skyOf({}));
    m_background.schedule(one.geometryTarget);
}

void GeometryPass::schedulePlants(const World& world, const FramePlan& plan, SampleSet samples,
                                  const SampleBuffers& buffers) {
    const glm::vec4 window = plan.window(samples.jitter());
    const bool any = plan.nearestPlantM < plan.meshDepthM && m_meshes.clusters() != nullptr;
    if (any || !m_landmarks.foliageLeft().empty()) {
        const auto timing = m_engine.timed("plants");
        const RasterView view{.camera = plan.camera,
                              .window = window,
                              .size = samples.side * plan.tileSize,
                              .untilDepthM = plan.meshDepthOfSample(samples.first),
                              .side = samples.side,
                              .numbersPlants = m_numbersPlants};
        const auto plants =
            any ? std::make_unique<PlantRaster>(world, *m_meshes.clusters(), m_batches, view) : nullptr;
        uploadSurfaces(m_engine, plants.get(),
                       FoliageRaster(m_landmarks.foliageLeft(), plan.camera.eye, view), buffers);
        return;
    }
    m_plants.setProgram({{"plant.vert", "plant.frag"}, {QString("SIDE %1.0").arg(samples.side)}});
    m_plants.setPlants(m_batches);
    m_plants.setCamera(plan.camera, window);
    m_plants.schedule(buffers.geometryTarget, Qt3DRender::QClearBuffers::DepthStencilBuffer);
}

void GeometryPass::schedule(const World& world, const FramePlan& plan, SampleSet samples, Contents contents,
                            const SampleBuffers& buffers) {
    const glm::vec4 window = plan.window(samples.jitter());
    const auto draw = [&](gpu::DrawBranch& branch, float nudge = 0.0F) {
        branch.setCamera(plan.camera, window, nudge);
        branch.schedule(buffers.geometryTarget);
    };

    schedulePlants(world, plan, samples, buffers);
    if (contents.volume) {
        draw(m_canopyInside);
        draw(m_canopyTop);
        m_engine.offerToStop();
    }
    m_landmarks.schedule(plan.camera, window, buffers.geometryTarget);
    m_landmarks.scheduleMarks(buffers.visibilityTarget);
    // A software rasteriser holds all of a frame's triangles at once, at up to 400 bytes each.
    constexpr std::ptrdiff_t kPatchesInFrame = 45000 / kPatchQuads / kPatchQuads;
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
    m_background.setScissor(plan.skyOf(samples));
    draw(m_background);
    if (contents.plantWires) {
        m_plantWires.setCamera(plan.camera, window, 0.002F);
        m_plantWires.setPlants(m_batches);
        m_plantWires.schedule(buffers.geometryTarget);
    }
    if (contents.groundWires)
        draw(m_groundWires, 0.01F);
}

}  // namespace fieldlight
