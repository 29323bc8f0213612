#include "render/passes/preview_pass.h"

#include "render/passes/shading_inputs.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

using Qt3DRender::QDepthTest;

constexpr glm::ivec2 kPaletteSize{256, 512};
constexpr int kTilesOfAClass = 16;
const QString kPaletteWidth = QString("PALETTE_WIDTH %1").arg(kPaletteSize.x);
const gpu::ProgramSource kPreview{{"screen.vert", "preview.frag"}, {kPaletteWidth}};
const gpu::DrawState kBeyond{.depthTest = QDepthTest::LessOrEqual, .notOn = gpu::Mark::Sky};

}  // namespace

PreviewPass::PreviewPass(gpu::Engine& engine)
    : m_engine(engine), m_palette(engine, "palette", {}, {}),
      m_keepSky(engine, "keep_light", {{"screen.vert", "shade_sky.frag"}, {"KEEP"}},
                {.onlyOn = gpu::Mark::Sky}),
      m_keepGround(engine, "keep_light", {{"screen.vert", "shade_ground.frag"}, {"KEEP"}},
                   {.onlyOn = gpu::Mark::Ground}),
      m_keepPlants(engine, "keep_light", {{"screen.vert", "keep_plant.frag"}}, {.onlyOn = gpu::Mark::Plant}),
      m_keepLook(engine, "keep_light",
                 {{"screen.vert", "shade_far.frag"}, {"KEEP", "DEPTH uBlendDepthInClip"}}, kBeyond),
      m_all(engine, "preview", kPreview, {}), m_sky(engine, "preview", kPreview, {.onlyOn = gpu::Mark::Sky}),
      m_resolved(engine, "preview", {kPreview.files, {kPaletteWidth, "DEPTH uBlendDepthInClip"}},
                 {.depthTest = QDepthTest::Greater}),
      m_far(engine, "preview", {kPreview.files, {kPaletteWidth, "DEPTH uBlendDepthInClip", "FAR"}}, kBeyond),
      m_near(engine, "preview_near", {}, {.depthTest = QDepthTest::Greater, .onlyOn = gpu::Mark::Plant}) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_palette, &m_keepSky, &m_keepGround, &m_keepPlants, &m_keepLook, &m_all,
                                    &m_sky, &m_resolved, &m_far, &m_near})
        branch->add(screen);
    Qt3DRender::QAbstractTexture* palette = gpu::makeTexture(engine.root(), gpu::Formats::RG32U);
    palette->setSize(kPaletteSize.x, kPaletteSize.y);
    engine.bindTexels("palette", palette);
    m_paletteTarget = gpu::Target::of(engine.root(), palette, nullptr);
}

void PreviewPass::schedulePalette(const Scene& scene, int classes) {
    const auto rows = [&] {
        return (classes * kTilesOfAClass * m_tile.x * m_tile.y + kPaletteSize.x - 1) / kPaletteSize.x;
    };
    m_tile = {64, 8};
    while (rows() > kPaletteSize.y)
        m_tile = m_tile.y > 2 ? m_tile / 2 : glm::ivec2(m_tile.x / 2, m_tile.y);
    m_palette.setProgram(
        {{"screen.vert", "palette.frag"}, leafModelDefines(scene.colourModel()) << kPaletteWidth});
    m_palette.setScissor({0, 0, kPaletteSize.x, rows()});
    m_palette.schedule(m_paletteTarget);
}

void PreviewPass::scheduleKeeping(const FramePlan& plan, bool farField, const KeptLight& kept) {
    m_keepSky.setScissor(plan.skyOf({}));
    for (gpu::DrawBranch* branch : {&m_keepSky, &m_keepGround, &m_keepPlants})
        branch->schedule(kept.light);
    if (farField)
        m_keepLook.schedule(kept.look);
}

void PreviewPass::schedule(const Scene& scene, const World& world, const FramePlan& plan, bool farField,
                           const SampleBuffers& buffers) {
    m_sky.setScissor(plan.skyOf({}));
    for (gpu::DrawBranch* branch : farField ? std::vector{&m_sky, &m_resolved, &m_far} : std::vector{&m_all})
        branch->schedule(buffers.pictureTarget);
    // Up to here a texel of the palette would be over two pixels wide. One plant is always shaded in full.
    const float nearM =
        world.isStand()
            ? std::min(plan.meshDepthOfSample(0), plan.camera.depthWithPixelsOf(0.4F * world.leafWidthM() /
                                                                                static_cast<float>(m_tile.y)))
            : plan.camera.farM;
    m_engine.uniforms().uPaletteTile = m_tile;
    m_engine.uniforms().uPaletteDepthInClip = gpu::clipDepth(plan.camera, nearM);
    if (nearM > plan.nearestPlantM) {
        m_near.setProgram({{"screen.vert", "shade_plant.frag"},
                           leafModelDefines(scene.colourModel()) << "PREVIEW"
                                                                 << "DEPTH uPaletteDepthInClip"});
        m_near.schedule(buffers.pictureTarget);
    }
}

}  // namespace fieldlight
