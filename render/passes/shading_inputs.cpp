#include "render/passes/shading_inputs.h"

#include "core/optics/leaf_bsdf.h"
#include "core/optics/shader_bands.h"
#include "core/scene/lighting.h"
#include "core/scene/treatments.h"

namespace fieldlight {
namespace {

QString literal(const char* type, const std::vector<double>& values) {
    QStringList parts;
    for (const double value : values)
        parts << QString::number(value, 'e', 7);
    return type + ('(' + parts.join(',') + ')');
}

/// The members of `Leaves` in `leaves.glsl`.
std::array<glm::vec4, 5> leavesForShader(const Treatment& leaves, const Scene& scene, const World& world) {
    const LeafTissue& tissue = leaves.tissue;
    const Roughness roughness = splitRoughness(leaves.roughness, scene.anisotropy);
    const auto lack = Condition{tissue, leaves.deficiencies, scene.condition().stage}.shownSeverities();
    return {pigmentsOf(tissue),
            {tissue.dryMatter, tissue.water, tissue.structure, world.appearance->leafToLeaf},
            {lack[0], lack[1], lack[2], lack[3]},
            {lack[4], lack[5], lack[6], lack[7]},
            {lack[8], lack[9], roughness.along, roughness.across}};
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

QStringList tableDefines() {
    return {QString("LIGHT_DEPTHS %1.0").arg(kLightDepths),
            QString("LOOK_BEARINGS %1.0").arg(CanopySight::kBearings),
            QString("LOOK_ELEVATIONS %1.0").arg(CanopySight::kElevations)};
}

ShadingInputs::ShadingInputs(gpu::Engine& engine) : m_engine(engine) {
    gpu::DataTexture(engine, "symptomNoise", gpu::Sampling::Tiled).upload(symptomNoise());
}

void ShadingInputs::setAppearance(const Appearance& appearance) {
    m_tissue.upload(appearance.tissue);
    m_surface.upload(appearance.surface);
    m_engine.setUniform("uPigmentScale", {appearance.pigmentScale, 0.0F});
}

void ShadingInputs::setDaylight(const Daylight& light) {
    m_daylight = light;
    m_skyMap.upload(light.sky);
}

void ShadingInputs::setCamera(const World& world, const Camera& camera) {
    m_engine.setUniform("uHaze", {m_daylight.hazePerM * hazeShare(world, camera), 0.0F});
}

std::vector<Treatment> ShadingInputs::setScene(const Scene& scene, const World& world) {
    const Daylight light = shining(m_daylight, scene.light);
    const glm::vec3 level = unitOr(atHeight(onMap(directionToSun(scene, world)), 0.0F), {1.0F, 0.0F, 0.0F});
    m_engine.setUniform("uSunBearing", {onMap(level), scene.lighting == Lighting::Full ? 1.0F : 0.0F,
                                        world.recipe.subject == Subject::Blade ? 0.0F : 1.0F});
    m_engine.setUniform("uSun", {light.sun, 0.0F});
    for (std::size_t i = 0; i < light.irradiance.size(); ++i)
        m_engine.setUniform(QString("uSky%1").arg(i), {light.irradiance[i], 0.0F});

    std::vector<Treatment> classes = classesOf(scene, world.field.get());
    Grid<glm::vec4> table(5, static_cast<int>(classes.size()));
    for (int row = 0; row < table.rows(); ++row)
        std::ranges::copy(leavesForShader(classes[static_cast<std::size_t>(row)], scene, world),
                          &table(0, row));
    for (int i = 0; i < table.columns(); ++i)
        m_engine.setUniform(QString("uLeaves%1").arg(i), table(i, 0));
    if (world.field)
        m_classLeaves.upload(table);
    const CropTables tables = m_cropLight.tables(world, scene, light, classes);
    m_light.upload(tables.light);
    m_look.upload(tables.look);
    return classes;
}

}  // namespace fieldlight
