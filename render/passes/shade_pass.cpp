#include "render/passes/shade_pass.h"

#include "core/optics/leaf_bsdf.h"
#include "core/optics/shader_bands.h"
#include "core/scene/lighting.h"
#include "core/scene/treatments.h"

#include <Qt3DCore/QEntity>

namespace fieldlight {
namespace {

QString literal(const char* type, const std::vector<double>& values) {
    QStringList parts;
    for (const double value : values)
        parts << QString::number(value, 'e', 7);
    return type + ('(' + parts.join(',') + ')');
}

/// The members of `Leaves` in `leaves.glsl`.
std::array<glm::vec4, 6> leavesForShader(const Treatment& leaves, const Scene& scene, const World& world) {
    const LeafTissue& tissue = leaves.tissue;
    const Condition condition{tissue, leaves.deficiencies, scene.condition().stage};
    const Roughness roughness = splitRoughness(leaves.roughness, scene.anisotropy);
    const auto lack = condition.shownSeverities();
    const LeafOptics optics = scene.colourModel().optics(typicalSunlitTissue(condition, *world.appearance));
    return {
        pigmentsOf(tissue),
        {tissue.dryMatter, tissue.water, tissue.structure, world.appearance->leafToLeaf},
        {lack[0], lack[1], lack[2], lack[3]},
        {lack[4], lack[5], lack[6], lack[7]},
        {lack[8], lack[9], roughness.along, roughness.across},
        {glm::sqrt(glm::clamp(1.0 - optics.reflectance.vector() - optics.transmittance.vector(), 0.02, 1.0)),
         0.0F}};
}

gpu::DrawState addedOn(gpu::Mark mark) {
    return {.onlyOn = mark, .adds = true};
}

/// Haze thins with height, so a line of sight from high up has less of it in each metre. A map has none.
float hazeShare(const World& world, const Camera& camera) {
    constexpr float kScaleHeightM = 1500.0F;
    const float height =
        std::max(1.0F, camera.eye.y - world.terrain().heightAt(onMap(camera.eye))) / kScaleHeightM;
    // Air seen from above is dimmer than the horizon whose colour it is given, and must not hide the land.
    return camera.spread > 0.0F ? 0.4F * (1.0F - std::exp(-height)) / height / (1.0F + 0.1F * height) : 0.0F;
}

}  // namespace

QStringList leafModelDefines(const ColourModel& colours) {
    const LeafModel model = colours.model;
    QString bands = "BANDS ";
    for (const auto& [band, weight] : shaderBands(model)) {
        const LeafConstants& k = band.constants;
        bands += "BAND(" +
                 QStringList{literal("vec4", {k.chlorophyll, k.carotenoids, k.brown, k.anthocyanins}),
                             literal("vec2", {k.dryMatter, k.water}),
                             literal("", {band.entering}),
                             literal("", {band.enteringDiffuse}),
                             literal("", {band.enteringDiffuse / square(k.refractiveIndex)}),
                             literal("vec3", {weight.x, weight.y, weight.z})}
                     .join(',') +
                 ") ";
    }
    const LinearRgb surface = leafOptics(model, {}).surface;
    QStringList defines{QStringList{"MODEL_PROSPECT", "MODEL_PLATE", "MODEL_MIAO"}[static_cast<int>(model)],
                        bands, "SURFACE_REFLECTANCE " + literal("vec3", {surface.r, surface.g, surface.b})};
    const auto matrix = [](const LabCorrection& correction) {
        return literal("mat4x3", {&correction[0][0], &correction[0][0] + 12});
    };
    if (colours.isCalibrated())
        defines << "CORRECT_REFLECTANCE " + matrix(colours.calibration->reflectance)
                << "CORRECT_TRANSMITTANCE " + matrix(colours.calibration->transmittance);
    return defines;
}

ShadePass::ShadePass(gpu::Engine& engine)
    : m_engine(engine),
      m_sky(engine, "shade_sky", {{"screen.vert", "shade_sky.frag"}}, addedOn(gpu::Mark::Sky)),
      m_ground(engine, "shade_ground", {{"screen.vert", "shade_ground.frag"}}, addedOn(gpu::Mark::Ground)),
      m_plants(engine, "shade_plants", {}, addedOn(gpu::Mark::Plant)),
      m_wires(engine, "wires", {{"screen.vert", "shade_wire.frag"}}, addedOn(gpu::Mark::Wire)) {
    const gpu::InstancedMesh screen = gpu::InstancedMesh::screen(engine.root());
    for (gpu::DrawBranch* branch : {&m_sky, &m_ground, &m_plants, &m_wires})
        branch->add(screen);
    gpu::DataTexture(engine, "symptomNoise", gpu::Sampling::Tiled).upload(symptomNoise());
}

void ShadePass::setAppearance(const Appearance& appearance) {
    m_tissue.upload(appearance.tissue);
    m_surface.upload(appearance.surface);
}

void ShadePass::setDaylight(const Daylight& light) {
    m_daylight = light;
    m_skyMap.upload(light.sky);
}

void ShadePass::setScene(const Scene& scene, const World& world, const Camera& camera) {
    m_wireframe = scene.wireframe;
    setLeaves(scene, world);
    const float sun = scene.light == LightSources::Sky ? 0.0F : 1.0F;
    const float sky = scene.light == LightSources::Sun ? 0.0F : 1.0F;
    const glm::vec3 level = unitOr(atHeight(onMap(directionToSun(scene, world)), 0.0F), {1.0F, 0.0F, 0.0F});
    m_engine.setUniform("uSunBearing",
                        {onMap(level), 0.0F, world.recipe.subject == Subject::Blade ? 0.0F : 1.0F});
    m_engine.setUniform("uSun", {sun * m_daylight.sun, 0.0F});
    for (std::size_t i = 0; i < m_daylight.irradiance.size(); ++i)
        m_engine.setUniform(QString("uSky%1").arg(i), {sky * m_daylight.irradiance[i], 0.0F});
    m_engine.setUniform("uHaze", {m_daylight.hazePerM * hazeShare(world, camera), 0.0F});
}

void ShadePass::setLeaves(const Scene& scene, const World& world) {
    m_plants.setProgram({{"screen.vert", "shade_plant.frag"}, leafModelDefines(scene.colourModel())});
    m_engine.setUniform("uPigmentScale", {world.appearance->pigmentScale, 0.0F});
    const std::vector<Treatment> classes =
        world.field ? leavesOfClasses(scene, *world.field)
                    : std::vector{treatmentsOf(scene)[static_cast<std::size_t>(scene.edited)]};
    Grid<glm::vec4> table(6, static_cast<int>(classes.size()));
    tbb::parallel_for(0, table.rows(), [&](int row) {
        std::ranges::copy(leavesForShader(classes[static_cast<std::size_t>(row)], scene, world),
                          &table(0, row));
    });
    for (int i = 0; i < table.columns(); ++i)
        m_engine.setUniform(QString("uLeaves%1").arg(i), table(i, 0));
    if (world.field)
        m_classLeaves.upload(table);
}

void ShadePass::schedule(bool first, const SampleBuffers& buffers, const glm::vec2& share) {
    m_sky.schedule(buffers.radianceTarget, share,
                   first ? Qt3DRender::QClearBuffers::ColorBuffer : Qt3DRender::QClearBuffers::None);
    m_ground.schedule(buffers.radianceTarget, share);
    m_plants.schedule(buffers.radianceTarget, share);
    if (m_wireframe)
        m_wires.schedule(buffers.radianceTarget, share);
}

}  // namespace fieldlight
