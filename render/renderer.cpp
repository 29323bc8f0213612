#include "render/renderer.h"

#include "core/scene/parameters.h"
#include "core/world/lighting.h"
#include "render/frame_uniforms.h"
#include "render/graphics.h"
#include "render/passes/display_pass.h"
#include "render/passes/geometry_pass.h"
#include "render/passes/inspect_pass.h"
#include "render/passes/preview_pass.h"
#include "render/passes/prop_pass.h"
#include "render/passes/shade_pass.h"
#include "render/passes/shading_inputs.h"
#include "render/passes/shadow_pass.h"
#include "render/passes/terrain_pass.h"
#include "render/passes/visibility_pass.h"

#include <QOffscreenSurface>

namespace fieldlight {

namespace {

auto leavesApartFromSliders(const Scene& scene) {
    return std::tie(scene.calibration, scene.treatments, scene.edited, scene.layout.drivers,
                    scene.layout.stated);
}

/// Whether nothing differs but the leaves' colours.
bool isLitAlike(const Scene& first, const std::vector<Treatment>& firstClasses, const Scene& second,
                const std::vector<Treatment>& secondClasses) {
    return std::tie(first.light, first.lighting, first.anisotropy, first.soilWetness) ==
               std::tie(second.light, second.lighting, second.anisotropy, second.soilWetness) &&
           std::equal(firstClasses.begin(), firstClasses.end(), secondClasses.begin(), secondClasses.end(),
                      [](const Treatment& a, const Treatment& b) { return a.roughness == b.roughness; });
}

}  // namespace

/// The passes, in the order of the frame graph, and the record of what is up to date.
class Renderer::Stages {
public:
    Stages(std::shared_ptr<QOffscreenSurface> surface, int mostKept)
        : m_surface(std::move(surface)), m_mostKept(mostKept) {}

    void request(const FrameRequest& next) {
        const auto planning = m_engine.timed("planning");
        const FrameRequest last = std::exchange(m_request, next);
        const bool newWorld = next.world != last.world;
        const auto changed = [&](Stage stage) { return newWorld || differAt(stage, last.scene, next.scene); };
        if (newWorld)
            adoptWorld(last.world.get());
        const bool otherRelief = newWorld || next.scene.shownRelief() != last.scene.shownRelief();
        if (changed(Stage::Geometry) || otherRelief || next.props.empty() != last.props.empty()) {
            m_terrain.setMapStyle(next.scene, *next.world);
            m_engine.setDefines(tableDefines() + mapDefines(next.scene, *next.world) +
                                (next.world->field ? QStringList("ZONED") : QStringList()) +
                                (next.props.empty() ? QStringList() : QStringList("PROPS")));
        }
        const glm::ivec2 drawn =
            next.tile.isNull() ? next.size : glm::ivec2(next.tile.width(), next.tile.height());
        if (drawn != m_buffers.size())
            m_buffers.resize(drawn);

        const bool moved = newWorld || changed(Stage::Geometry) || next.scene.camera != last.scene.camera ||
                           next.size != last.size || next.detail != last.detail || next.props != last.props;
        const glm::vec3 toSun = directionToSun(next.scene, *next.world);
        const bool sunMoved = newWorld || toSun != m_toSun;
        m_toSun = toSun;
        const bool retiled = next.tile != last.tile;
        if (moved || retiled) {
            m_plan = planFrame(*next.world, next.scene, next.size, next.detail, next.tile);
            m_plan.camera.nearM = nearPlaneAmong(next.props, m_plan.camera);
            m_geometry.setPlan(m_plan, next.world->tree());
            m_props.setProps(next.props, m_plan.camera);
            m_held.clear();
            m_heldFour = -1;
        }
        if (moved || sunMoved) {
            m_cascadesStale = true;
            for (auto& [slot, held] : m_held)
                held.lit = false;
        }

        const bool otherSky = sunMoved || std::tie(next.scene.sky, next.scene.haze) !=
                                              std::tie(last.scene.sky, last.scene.haze);
        if (otherSky)
            m_inputs.setDaylight(daylightOf(next.scene, *next.world));
        m_inputs.setCamera(*next.world, m_plan.camera);
        const bool otherLeaves = otherSky || (m_inputs.isRough() && !next.detail.isReduced) ||
                                 next.scene.showsWholeField() != last.scene.showsWholeField() ||
                                 changed(Stage::Shade) ||
                                 leavesApartFromSliders(next.scene) != leavesApartFromSliders(last.scene);
        const bool otherSamples = moved || retiled || next.oneSurfacePerSample != last.oneSurfacePerSample;
        if (otherLeaves) {
            const std::vector<Treatment> was =
                std::exchange(m_classes, m_inputs.setScene(next.scene, *next.world, next.detail.isReduced));
            m_paletteStale = true;
            m_keptLightStale =
                m_keptLightStale || otherSky || !isLitAlike(last.scene, was, next.scene, m_classes);
        }
        m_keptLightStale = m_keptLightStale || otherSamples || otherRelief;
        if (otherLeaves || otherSamples || next.samples < m_shaded)
            m_shaded = 0;
    }

    [[nodiscard]] bool finished() const { return m_shaded >= m_request.samples; }
    [[nodiscard]] int samplesDone() const { return m_shaded; }
    [[nodiscard]] StageCounts counts() const {
        StageCounts all = m_counts;
        all.setUps += m_engine.waits();
        return all;
    }
    [[nodiscard]] gpu::Engine& engine() { return m_engine; }

    void scheduleNextSample() {
        const int sample = m_shaded++;
        scheduleGeometry(sample, sharesPlants(sample));
        const SampleBuffers& buffers = scheduleVisibility(sample);
        m_shade.schedule(m_request.scene, m_classes, sample == 0, blendsAt(sample), buffers, share());
        ++m_counts.shade;
    }

    QImage preview() {
        // The flare and the wires are drawn from the summed radiance.
        if (m_request.scene.lensFlare || m_request.scene.wireframe) {
            if (m_shaded == 0)
                scheduleNextSample();
            return display();
        }
        const SampleBuffers& buffers = scheduleVisibility(0);
        if (std::exchange(m_paletteStale, false))
            m_preview.schedulePalette(m_request.scene, static_cast<int>(m_classes.size()));
        if (std::exchange(m_keptLightStale, false)) {
            m_preview.scheduleKeeping(blendsAt(0), m_buffers.keptLight(), share());
            ++m_counts.keptLight;
        }
        m_preview.schedule(m_request.scene, *m_request.world, m_plan, blendsAt(0), buffers, share());
        return capture(buffers);
    }

    void runFrame() { m_engine.runFrame(); }

    /// Frees what only an unfinished picture needs.
    void rest() {
        m_buffers.freeFourSamples();
        m_heldFour = -1;
        runFrame();
    }

    QImage display() {
        // The flare looks for the sun in the latest sample, so that is selected even if nothing else is
        // drawn.
        const SampleBuffers& buffers = scheduleGeometry(m_shaded - 1);
        m_display.schedule(m_request.scene.lensFlare, buffers, share());
        return capture(buffers);
    }

    Grid<glm::vec4> inspect(Quantity quantity, QRect region) {
        const glm::ivec2 pixels = m_plan.tileSize;
        region = region.isNull() ? QRect(0, 0, pixels.x, pixels.y) : region & QRect(0, 0, pixels.x, pixels.y);
        while (quantity == Quantity::Radiance && !finished()) {
            scheduleNextSample();
            runFrame();
        }
        scheduleGeometry(0);
        return m_inspect.run(quantity, m_request.scene.colourModel(),
                             {region.left(), pixels.y - 1 - region.bottom()},
                             {region.width(), region.height()});
    }

    /// The G-buffer has too few bits to tell all plants apart, so the meshes are drawn again with numbers.
    Grid<glm::vec4> owners(const QRect& region) {
        scheduleGeometry(0, false);
        const Grid<glm::vec4> seen = inspect(Quantity::Identity, region);
        const std::vector<PlantInstance> plants = m_geometry.numberPlants(m_plan, true);
        m_geometry.schedule(m_plan, 0, {}, scheduleGeometry(0), share());
        runFrame();
        const Grid<glm::vec4> meshes = inspect(Quantity::Identity, region);
        const Grid<glm::vec4> numbers = inspect(Quantity::Place, region);
        m_geometry.numberPlants(m_plan, false);
        m_held.erase(slotOf(0));

        const bool stand = m_request.world->recipe.subject == Subject::Canopy;
        return Grid<glm::vec4>::generate(seen.columns(), seen.rows(), [&](int x, int y) {
            if (static_cast<Organ>(seen(x, y).y) < Organ::Blade || seen(x, y) != meshes(x, y))
                return glm::vec4(0.0F);
            const float number = numbers(x, y).w;
            return glm::vec4(onMap(plants.at(stand ? 0 : static_cast<std::size_t>(number)).foot),
                             stand ? number : 0.0F, 1.0F);
        });
    }

private:
    /// What one set of sample buffers holds.
    struct Held {
        int sample = -1;
        bool fromFour = false;
        bool lit = false;
    };

    [[nodiscard]] glm::vec2 share() const { return glm::vec2(m_plan.tileSize) / glm::vec2(m_buffers.size()); }
    [[nodiscard]] int slotOf(int sample) const {
        return std::min({sample, m_mostKept - 1, keptSamples(m_buffers.size()) - 1});
    }

    [[nodiscard]] FrameUniforms uniforms() const { return {m_request, m_plan}; }
    [[nodiscard]] bool blendsAt(int sample) const {
        return uniforms().blendDepthM(sample) < m_plan.camera.farM;
    }

    /// Whether a sample of the finished picture has its plants drawn together with three others'.
    [[nodiscard]] bool sharesPlants(int sample) const {
        return m_request.world->isStand() && (sample | 3) < m_request.samples && !m_request.scene.wireframe &&
               m_plan.meshDepthM > m_plan.camera.nearM && !m_plan.bare;
    }

    QImage capture(const SampleBuffers& buffers) {
        ++m_counts.display;
        m_display.setUniforms(m_request.scene, *m_request.world, m_plan.camera, m_request.sunShare);
        return m_display.capture(buffers, m_plan.tileSize);
    }

    void adoptWorld(const World* last) {
        ++m_counts.setUps;
        const World& world = *m_request.world;
        const auto isNew = [&](auto part) {
            return world.*part && (last == nullptr || last->*part != world.*part);
        };
        const bool otherLand = isNew(&World::ground) || isNew(&World::cover);
        if (otherLand)
            m_terrain.schedule(world);
        if (otherLand || isNew(&World::crop) || world.isGlobe() != last->isGlobe())
            m_terrain.setCropHeights(world);
        m_geometry.setLand(world);
        m_shadows.forgetTerrain();
        if (world.field && (isNew(&World::field) || world.vigourOfClass != last->vigourOfClass)) {
            const FieldMap& field = *world.field;
            m_fieldMap.upload(
                Grid<float>::generate(field.placement.size.x, field.placement.size.y, [&](int x, int y) {
                    // As `field.glsl` takes it apart.
                    const Vigour& size = world.vigourOfClass[field.classAt(x, y)];
                    return static_cast<float>(field.classAt(x, y)) +
                           (std::round(127.0F * size.height) + std::round(127.0F * size.leaves) / 128.0F) /
                               128.0F;
                }));
            m_engine.uniforms().uFieldScale = glm::vec2(1.0F / field.placement.cellM);
            m_engine.uniforms().uFieldOffset = -field.placement.corner / field.placement.cellM;
        }
        if (isNew(&World::standing))
            m_cropDistances.upload(world.standing->distances());
        if (isNew(&World::volume))
            m_geometry.setVolume(*world.volume);
        if (isNew(&World::appearance))
            m_inputs.setAppearance(*world.appearance);
        if (isNew(&World::models)) {
            m_meshes.adopt(world.models);
            m_shadows.forgetPlants();
            m_geometry.forgetPlants();
        }
    }

    /// Selects a sample's buffers, and has them drawn if they do not hold it, or not in the way that is asked
    /// for.
    const SampleBuffers& scheduleGeometry(int sample, std::optional<bool> fromFour = {}) {
        uniforms().setField(m_engine, m_toSun);
        uniforms().setSample(m_engine, sample, m_shaded);
        const SampleBuffers& buffers = m_buffers.select(slotOf(sample));
        Held& held = m_held[slotOf(sample)];
        if (held.sample != sample || fromFour.value_or(held.fromFour) != held.fromFour) {
            held = {.sample = sample, .fromFour = fromFour.value_or(false), .lit = false};
            if (const int first = sample & ~3; held.fromFour && std::exchange(m_heldFour, first) != first) {
                m_buffers.freeKeptLight();

                m_keptLightStale = true;
                m_geometry.drawFour(*m_request.world, m_plan, first, m_buffers.fourSamples(), share());
            }
            const bool wireframe = m_request.scene.wireframe;
            // A plant's edges lie so close that they would paint it white, so few samples have them.
            m_geometry.schedule(m_plan, sample,
                                {.plantsFromFour = held.fromFour,
                                 .volume = m_plan.hasFarField() && !wireframe,
                                 .plantWires = wireframe && sample % 4 == 1,
                                 .groundWires = wireframe},
                                buffers, share());

            if (!m_request.props.empty())
                m_props.schedule(m_plan, sample, buffers, share());
            ++m_counts.geometry;
            // These triangles go before the shadows'; see kTrianglesInFrame.
            if (!m_plan.detail.isReduced && !held.fromFour)
                m_engine.runFrame();
        }
        return buffers;
    }

    const SampleBuffers& scheduleVisibility(int sample) {
        const SampleBuffers& buffers = scheduleGeometry(sample);
        if (std::exchange(m_cascadesStale, false)) {
            m_shadows.scheduleTerrain(*m_request.world, m_plan, m_toSun);
            m_shadows.schedulePlants(*m_request.world, m_plan, m_toSun);
            if (!m_request.props.empty())
                m_props.scheduleShadows(m_request.props, m_plan.camera, m_toSun);
            ++m_counts.shadows;
        }
        if (!std::exchange(m_held[slotOf(sample)].lit, true)) {
            m_visibility.schedule(*m_request.world, m_plan, sample, buffers, share());
            ++m_counts.visibility;
        }
        return buffers;
    }

    std::shared_ptr<QOffscreenSurface> m_surface;
    int m_mostKept;
    gpu::Engine m_engine{*m_surface};
    FrameBuffers m_buffers{m_engine};
    PlantMeshes m_meshes{m_engine};
    gpu::DataTexture m_cropDistances{m_engine, "cropDistances", gpu::Sampling::Exact};

    gpu::DataTexture m_fieldMap{m_engine, "fieldMap", gpu::Sampling::Exact};
    ShadingInputs m_inputs{m_engine};
    TerrainPass m_terrain{m_engine};
    GeometryPass m_geometry{m_engine, m_meshes};
    PropPass m_props{m_engine};
    ShadowPass m_shadows{m_engine, m_meshes};
    VisibilityPass m_visibility{m_engine};
    ShadePass m_shade{m_engine};
    PreviewPass m_preview{m_engine};
    DisplayPass m_display{m_engine};
    InspectPass m_inspect{m_engine};

    FrameRequest m_request;
    FramePlan m_plan;
    glm::vec3 m_toSun{0.0F};
    std::map<int, Held> m_held;
    int m_heldFour = -1;  ///< The first of the samples whose plants were last drawn together
    std::vector<Treatment> m_classes;
    bool m_paletteStale = true;
    bool m_keptLightStale = true;

    bool m_cascadesStale = true;
    int m_shaded = 0;
    StageCounts m_counts;
};

Renderer::Renderer(std::shared_ptr<QOffscreenSurface> surface, int mostKeptSamples)
    : m_software(probeGraphics(*surface).software),
      m_stages(std::make_unique<Stages>(std::move(surface), mostKeptSamples)) {}

Renderer::~Renderer() = default;

void Renderer::request(const FrameRequest& request) {
    m_stages->request(request);
}

int Renderer::samplesDone() const {
    return m_stages->samplesDone();
}

QImage Renderer::step() {
    if (!m_stages->finished())
        m_stages->scheduleNextSample();
    QImage picture = m_stages->display();
    if (m_stages->finished())
        m_stages->rest();
    return picture;
}

QImage Renderer::preview() {
    return m_stages->preview();
}

QImage Renderer::render(const FrameRequest& request, const Progress& progress) {
    m_stages->request(request);
    while (!m_stages->finished()) {
        progress.report(static_cast<double>(samplesDone()) / request.samples);
        m_stages->scheduleNextSample();
        m_stages->runFrame();
    }
    return m_stages->display();
}

Grid<glm::vec4> Renderer::inspect(Quantity quantity, const QRect& region) {
    return m_stages->inspect(quantity, region);
}

Grid<glm::vec4> Renderer::owners(const QRect& region) {
    return m_stages->owners(region);
}

void Renderer::timePasses(const std::function<void(const QString&, double)>& listener) {
    m_stages->engine().setTimer(listener);
}

StageCounts Renderer::counts() const {
    return m_stages->counts();
}

Detail Renderer::fullDetail(const FrameRequest& request) const {
    Detail detail = Detail::of(request.scene.quality, m_software);
    detail.reliefMeasured = request.world->tree().reliefErrors().isDone();
    return detail;
}

int Renderer::keptSamples(glm::ivec2 size) {
    constexpr double kBudgetBytes = 320.0 * 1024 * 1024;
    return std::clamp(static_cast<int>(kBudgetBytes / FrameBuffers::kBytesPerSample / size.x / size.y), 1,
                      kPictureSamples);
}

}  // namespace fieldlight
