#include "render/passes/shading_inputs.h"

#include "core/optics/leaf_bsdf.h"
#include "core/optics/shader_bands.h"
#include "core/plant/tissue_rules.h"
#include "core/scene/drivers.h"
#include "core/world/lighting.h"

#include <span>

namespace fieldlight {
namespace {

QString literal(const char* type, const std::vector<double>& values) {
    QStringList parts;
    for (const double value : values)
        parts << QString::number(value, 'e', 7);
    return type + ('(' + parts.join(',') + ')');
}

/// As `leaf_model.glsl` takes them: each matrix has a column for each band.
QString fourBands(LeafModel model, const std::vector<ShaderBand>& all, std::size_t first) {
    std::array<std::vector<double>, 5> values;
    for (const auto& [band, weight] : std::span(all).subspan(first, 4)) {
        const LeafConstants& k = band.constants;
        values[0].insert(values[0].end(), {k.chlorophyll, k.carotenoids, k.brown, k.anthocyanins});
        values[1].insert(values[1].end(), {k.dryMatter, k.water});
        values[2].insert(values[2].end(), {weight.x, weight.y, weight.z});
        values[3].push_back(band.entering);
        values[4].push_back(band.enteringDiffuse / square(k.refractiveIndex));
    }
    const auto curve = [](const BandCurve& fit) {
        const auto vector = [](const glm::dvec4& row) {
            return literal("vec4", {row.x, row.y, row.z, row.w});
        };
        QStringList rows;
        std::ranges::transform(fit.rows, std::back_inserter(rows), vector);
        return "BandCurve(vec4[](" + rows.join(',') + ")," + vector(fit.stretches) + ',' +
               vector(fit.heights) + ')';
    };
    QStringList parts{literal("mat4", values[0]), literal("mat4x2", values[1]), literal("mat4x3", values[2])};
    if (model == LeafModel::ProspectD) {
        const PileFit& fit = pileFits().at(first / 4);
        parts << curve(fit.reflectance) << curve(fit.transmittance);
    } else {
        parts << literal("vec4", values[3]) << literal("vec4", values[4]);
    }
    return "FOUR_BANDS(" + parts.join(',') + ") ";
}

QStringList definesOf(LeafModel model) {
    std::vector<ShaderBand> all = shaderBands(model);
    while (all.size() % 4 != 0)
        all.push_back({all.back().band, glm::dvec3(0.0)});
    QString bands = "BANDS ";
    for (std::size_t first = 0; first < all.size(); first += 4)
        bands += fourBands(model, all, first);
    const LinearRgb surface = leafOptics(model, {}).surface;
    return {QStringList{"MODEL_PROSPECT", "MODEL_PLATE", "MODEL_MIAO"}[static_cast<int>(model)], bands,
            "SURFACE_REFLECTANCE " + literal("vec3", {surface.r, surface.g, surface.b}),
            "MOST_ABSORPTION " + literal("float", {PileFit::kMostAbsorption})};
}

/// The members of `Leaves` in `leaves.glsl`.
struct ShaderLeaves {
    ShaderLeaves(const Treatment& leaves, const Scene& scene)
        : pigments(pigmentsOf(leaves.tissue)),
          matter(leaves.tissue.dryMatter, leaves.tissue.water, leaves.tissue.structure),
          roughness(splitRoughness(leaves.roughness, scene.anisotropy).vector()),
          severities(scene.conditionOf(leaves).shown()) {}

    void setUniforms(gpu::Uniforms& to) const {
        to.uPigments = pigments;
        to.uMatter = matter;
        to.uRoughness = roughness;
        std::ranges::copy(severities.of, to.uSeverities);
        to.uWithdrawal = severities.withdrawal;
    }

    void fillRow(Grid<glm::vec4>& table, int row) const {
        table(0, row) = pigments;
        table(1, row) = {matter, 0.0F};
        table(2, row) = {roughness, severities.withdrawal};
        for (int i = 0; i < std::ssize(severities.of); ++i)
            table(3 + i / 4, row)[i % 4] = severities.of[i];
    }

    static constexpr int kTexels = 3 + (kSymptomCount + 3) / 4;

    Pigments pigments;
    glm::vec3 matter;
    glm::vec2 roughness;
    rules::Severities severities;
};

}  // namespace

QStringList leafModelDefines(const ColourModel& colours) {
    static const std::array ofModel{definesOf(LeafModel::ProspectD), definesOf(LeafModel::Plate),
                                    definesOf(LeafModel::Miao)};
    QStringList defines = ofModel[static_cast<std::size_t>(colours.model)];
    const auto matrix = [](const LabCorrection& correction) {
        return literal("mat4x3", {&correction[0][0], &correction[0][0] + 12});
    };
    if (colours.isCalibrated())
        defines << "CORRECT_REFLECTANCE " + matrix(colours.calibration->reflectance)
                << "CORRECT_TRANSMITTANCE " + matrix(colours.calibration->transmittance);
    return defines;
}

QString symptomsDefine(const Scene& scene, const std::vector<Treatment>& classes) {
    unsigned shown = 0;
    for (const Treatment& leaves : classes) {
        const rules::Severities severities = scene.conditionOf(leaves).shown();
        for (std::size_t i = 0; i < kSymptomCount; ++i)
            shown |= severities.of[i] > 0.0F ? 1U << i : 0U;
    }
    return QString("SHOWN_SYMPTOMS %1").arg(shown);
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
    m_engine.uniforms().uPigmentScale = appearance.pigmentScale;
    m_engine.uniforms().uLeafToLeaf = appearance.leafToLeaf;
}

void ShadingInputs::setDaylight(const Daylight& light) {
    m_daylight = light;
    m_skyMap.upload(light.sky);
}

void ShadingInputs::setCamera(const World& world, const Camera& camera) {
    m_engine.uniforms().uHazePerM = m_daylight.hazePerM * hazeShare(world, camera);
    m_seen = world.volume ? CanopySight::bearingsSeenBy(camera, world.recipe.planting) : 0;
}

std::vector<Treatment> ShadingInputs::setScene(const Scene& scene, const std::shared_ptr<const World>& world,
                                               bool draft) {
    const Daylight light = shining(m_daylight, scene.light);
    const glm::vec3 level = unitOr(atHeight(onMap(directionToSun(scene, *world)), 0.0F), {1.0F, 0.0F, 0.0F});
    gpu::Uniforms& to = m_engine.uniforms();
    to.uSunBearing = onMap(level);
    to.uHasFullLighting = scene.lighting == Lighting::Full;
    to.uShowsSunDisc = !world->recipe.isLaidFlat();
    to.uHasBackdrop = scene.backdrop().has_value();
    to.uBackdrop = scene.backdrop().value_or(0.0F);
    to.uSun = light.sun;
    to.uBloom = scene.condition().bloom;
    std::ranges::copy(light.irradiance, to.uSky);

    std::vector<Treatment> classes = classesOf(scene, world->field.get());
    ShaderLeaves(classes.front(), scene).setUniforms(to);
    if (world->field) {
        Grid<glm::vec4> table(ShaderLeaves::kTexels, static_cast<int>(classes.size()));
        for (int row = 0; row < table.rows(); ++row)
            ShaderLeaves(classes[static_cast<std::size_t>(row)], scene).fillRow(table, row);
        m_classLeaves.upload(table);
    }
    m_tables = std::async(std::launch::async, [=, this] {
        return m_cropLight.tables(*world, scene, light, classes, draft, m_seen);
    });
    return classes;
}

void ShadingInputs::awaitTables() {
    if (!m_tables.valid())
        return;
    const auto timing = m_engine.timed("planning");
    const CropTables tables = m_tables.get();
    m_light.upload(tables.light);
    m_look.upload(tables.look);
    m_engine.uniforms().uPerVigour = tables.perVigour;
}

}  // namespace fieldlight
