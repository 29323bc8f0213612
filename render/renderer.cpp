#include "render/renderer.h"

#include "core/frame/frame_changes.h"
#include "core/world/lighting.h"
#include "render/frame_uniforms.h"
#include "render/gpu/hand_over.h"
#include "render/passes/crop_maps.h"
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
#include <QScopeGuard>

namespace fieldlight {

namespace {

constexpr SampleSet kFirstFour{.first = 0, .side = 2};

QStringList definesOf(const FrameRequest& request, bool hasHillShadows) {
    QStringList defines = tableDefines() + mapDefines(request.scene, *request.world);
    if (request.world->field)
        defines << "ZONED";
    if (!request.props.empty())
        defines << "PROPS";
    if (request.detail.isDraft)
        defines << "DRAFT";
    if (hasHillShadows)
        defines << "HILL_SHADOWS";
    return defines;
}

}  // namespace

/// The passes, in the order of the frame graph, and the record of what is up to date.
class Renderer::Passes {
public:
    Passes(std::shared_ptr<QOffscreenSurface> surface, const gpu::DriverWays& ways, int mostKept)
        : m_surface(std::move(surface)), m_mostKept(mostKept), m_engine(*m_surface, ways) {
        runFrame();  // The driver starts up now, perhaps beside the building of a world.
    }

    void reserve(glm::ivec2 size) {
        m_buffers.resize(size, size);
        m_buffers.prepareRadiance(m_buffers.select(kFirstFour));
        runFrame();
    }

    void request(const FrameRequest& next) {
        m_inputs.awaitTables();
        const auto planning = m_engine.timed("planning");
        const FrameRequest last = std::exchange(m_request, next);
        const FrameChanges stale = changesBetween(last, next, m_inputs.isDraft());
        if (stale.world)
            adoptWorld(last.world.get());
        if (stale.land)
            m_shadows.forgetTerrain();
        if (stale.mapStyle)
            m_terrain.setMapStyle(next.scene, *next.world);
        if (stale.land || stale.daylight) {
            m_toSun = directionToSun(next.scene, *next.world);
            m_hasHillShadows = hasHillShadows(*next.world, next.world->landmarksIn(next.scene), m_toSun);
        }
        m_engine.setDefines(definesOf(next, m_hasHillShadows));
        if (stale.plan) {
            m_plan = planFrame(*next.world, next.scene, next.size, next.detail, next.tile);
            m_buffers.resize(next.tile.isNull() ? next.size : m_plan.tileSize, m_plan.tileSize);
            m_plan.camera.nearM = nearPlaneAmong(next.props, m_plan.camera);
            m_geometry.setLandmarks(*next.world, next.scene, m_plan);
            m_geometry.setPlan(*next.world, m_plan);
            m_props.setProps(next.props, m_plan.camera);
            m_buffers.forgetSamples();
        }
        uniforms().setField(m_engine, m_toSun);
        if (stale.shadows) {
            m_cascadesStale = true;
            m_buffers.forgetLight();
        }
        if (stale.daylight)
            m_inputs.setDaylight(daylightOf(next.scene, *next.world));
        m_inputs.setCamera(*next.world, m_plan.camera);
        if (stale.leaves || !m_inputs.coversView()) {
            const std::vector<Treatment> was =
                std::exchange(m_classes, m_inputs.setScene(next.scene, next.world, next.detail.isDraft));
            m_paletteStale = true;
            m_keptLightStale = m_keptLightStale || !isLitAlike(last.scene, was, next.scene, m_classes);
        }
        m_keptLightStale = m_keptLightStale || stale.keptLight;
        if (stale.radiance)
            m_shaded = 0;
    }

    [[nodiscard]] bool finished() const { return m_shaded >= m_request.samples; }
    [[nodiscard]] int samplesDone() const { return m_shaded; }
    [[nodiscard]] PassCounts counts() const {
        PassCounts all = m_counts;
        all.setUps += m_engine.waits();
        return all;
    }
    [[nodiscard]] gpu::Engine& engine() { return m_engine; }

    /// What is up to date is noted only once all its parts are scheduled, so a checkpoint can end this
    /// between any two.
    void scheduleNextSamples(const std::function<void()>& checkpoint = {}) {
        m_engine.setCheckpoint(checkpoint);
        const auto unset = qScopeGuard([this] { m_engine.setCheckpoint({}); });
        const SampleSet samples{.first = m_shaded, .side = drawsFourAt(m_shaded) ? 2 : 1};
        const int drawn = m_counts.geometry;
        SampleBuffers& buffers = scheduleVisibility(samples, false);
        // With nothing else to do this follows a slider, which may well move again.
        scheduleShading(samples, buffers, samples.side > 1 && drawn == m_counts.geometry ? 4 : 1);
        m_shaded += samples.count();
    }

    /// The flare and the wires are drawn from the summed radiance.
    [[nodiscard]] bool previewsFromKeptLight() const {
        return !m_request.scene.lensFlare && !m_request.scene.wireframe;
    }

    const SampleBuffers& scheduleKeptLight() {
        const SampleBuffers& buffers = scheduleVisibility({});
        m_inputs.awaitTables();
        if (std::exchange(m_keptLightStale, false)) {
            m_preview.scheduleKeeping(m_plan, blendsAt(0), m_buffers.keptLight());
            ++m_counts.keptLight;
        }
        return buffers;
    }

    QImage preview() {
        if (!previewsFromKeptLight()) {
            if (m_shaded == 0)
                scheduleShading({}, scheduleVisibility({}), 1);
            return display();
        }
        const SampleBuffers& buffers = scheduleKeptLight();
        if (std::exchange(m_paletteStale, false))
            m_preview.schedulePalette(m_request.scene, static_cast<int>(m_classes.size()));
        m_preview.schedule(m_request.scene, *m_request.world, m_plan, blendsAt(0), buffers);
        return capture(buffers.pictureTarget);
    }

    void runFrame() { m_engine.runFrame(); }

    void rest() {
        m_buffers.freeFourRadiances();
        releaseFreed();
        if (previewsFromKeptLight())
            scheduleVisibility({});
        runFrame();
        m_shadows.freeCascades();
        m_cascadesStale = true;
        releaseFreed();
        if (previewsFromKeptLight())
            scheduleKeptLight();
        runFrame();
    }

    QImage display() {
        // The flare looks for the sun in the latest samples, so they are selected even if nothing else is
        // drawn.
        scheduleGeometry(m_lastShaded);
        m_display.schedule(m_request.scene.lensFlare, m_buffers.pictureTarget());
        return capture(m_buffers.pictureTarget());
    }

    Grid<glm::vec4> inspect(Quantity quantity, QRect region) {
        const glm::ivec2 pixels = m_plan.tileSize;
        region = region.isNull() ? QRect(0, 0, pixels.x, pixels.y) : region & QRect(0, 0, pixels.x, pixels.y);
        while (quantity == Quantity::Radiance && !finished()) {
            scheduleNextSamples();
            runFrame();
        }
        scheduleGeometry(quantity == Quantity::Radiance ? m_lastShaded : SampleSet());
        return m_inspect.run(quantity, m_request.scene.colourModel(),
                             {region.left(), pixels.y - 1 - region.bottom()},
                             {region.width(), region.height()});
    }

    /// The G-buffer has too few bits to tell all plants apart, so the meshes are drawn again with numbers.
    Grid<glm::vec4> owners(const QRect& region) {
        SampleBuffers& buffers = scheduleGeometry({}, false);
        const Grid<glm::vec4> seen = inspect(Quantity::Identity, region);
        const std::vector<PlantInstance> plants = m_geometry.numberPlants(m_plan, true);
        m_geometry.schedule(*m_request.world, m_plan, {}, {}, buffers);
        runFrame();
        const Grid<glm::vec4> meshes = inspect(Quantity::Identity, region);
        const Grid<glm::vec4> numbers = inspect(Quantity::Place, region);
        m_geometry.numberPlants(m_plan, false);
        buffers.held.reset();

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
    /// The driver lets go of a texture only behind a pass.
    void releaseFreed() {
        m_display.schedule(m_request.scene.lensFlare, m_buffers.pictureTarget());
        m_release.schedule();
        runFrame();
    }
    /// Samples that are too many to keep take turns in the last place.
    [[nodiscard]] SampleSet placeOf(SampleSet samples) const {
        const int places = std::max(1, std::min(m_mostKept, keptSamples(m_buffers.size())) / samples.count());
        return {.first = std::min(samples.first, (places - 1) * samples.count()), .side = samples.side};
    }

    [[nodiscard]] FrameUniforms uniforms() const { return {m_request, m_plan}; }
    [[nodiscard]] bool blendsAt(int sample) const {
        return uniforms().blendDepthM(sample) < m_plan.camera.farM;
    }

    /// Without meshes the skylines of hills matter more, and samples drawn alone cover those more evenly. A
    /// map has none.
    [[nodiscard]] bool drawsFourAt(int sample) const {
        return m_request.world->isStand() && m_plan.tileSize == m_buffers.size() &&
               (sample | 3) < m_request.samples && !m_request.scene.wireframe &&
               (m_plan.meshDepthM > m_plan.camera.nearM || m_plan.camera.spread == 0.0F) && !m_plan.bare;
    }

    QImage capture(const gpu::Target& picture) {
        ++m_counts.display;
        m_display.setUniforms(m_request.scene, *m_request.world, m_plan.camera, m_request.sunShare);
        return m_display.capture(picture);
    }

    void adoptWorld(const World* last) {
        ++m_counts.setUps;
        // A live view holds two worlds for a moment, and has no use for the old one's samples.
        if (last != nullptr && m_request.detail.isDraft) {
            m_buffers.freeFours();
            m_engine.runFrame();  // Qt3D frees textures only after it has made a frame's new ones.
            m_release.schedule();
        }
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
        m_cropMaps.adopt(world, last);
        if (isNew(&World::volume))
            m_geometry.setVolume(world.volume);
        if (isNew(&World::appearance))
            m_inputs.setAppearance(*world.appearance);
        if (isNew(&World::models)) {
            m_meshes.adopt(world);
            m_shadows.forgetPlants();
            m_geometry.forgetPlants();
        }
    }

    /// Selects the samples' buffers, and has them drawn if they do not hold them. A copy of the first sample
    /// is quicker but differs a little, so a finished picture takes none.
    SampleBuffers& scheduleGeometry(SampleSet samples, bool mayCopy = true) {
        uniforms().setSamples(m_engine, samples, m_shaded);
        SampleBuffers& buffers = m_buffers.select(placeOf(samples));
        if (buffers.held == samples && (mayCopy || !buffers.copied))
            return buffers;
        const SampleBuffers* four = m_buffers.find(kFirstFour);
        buffers.held.reset();
        buffers.copied = mayCopy && samples == SampleSet() && four != nullptr && four->held == kFirstFour;
        buffers.lit = false;
        if (buffers.copied)
            m_geometry.scheduleCopy(m_plan, *four, buffers);
        else
            drawGeometry(samples, buffers);
        buffers.held = samples;
        return buffers;
    }

    void scheduleShading(SampleSet samples, SampleBuffers& buffers, int strips) {
        m_inputs.awaitTables();
        m_buffers.prepareRadiance(buffers);
        m_shade.schedule(m_request.scene, m_classes, m_plan,
                         {.samples = samples, .farField = blendsAt(samples.first), .strips = strips}, buffers,
                         m_buffers.sumTarget());
        m_lastShaded = samples;
        ++m_counts.shade;
    }

    void drawGeometry(SampleSet samples, const SampleBuffers& buffers) {
        if (samples.side > 1) {
            m_buffers.freePreview();
            m_release.schedule();
            m_keptLightStale = true;
        }
        const bool wireframe = m_request.scene.wireframe;
        // A plant's edges lie so close that they would paint it white, so few samples have them.
        m_geometry.schedule(*m_request.world, m_plan, samples,
                            {.volume = m_plan.hasFarField() && !wireframe,
                             .plantWires = wireframe && samples.first % 4 == 1,
                             .groundWires = wireframe},
                            buffers);
        if (!m_request.props.empty())
            m_props.schedule(m_plan, samples, buffers);
        ++m_counts.geometry;
    }

    void scheduleShadows() {
        if (!m_cascadesStale)
            return;
        m_shadows.schedulePlants(*m_request.world, m_plan, m_toSun);
        if (m_hasHillShadows)
            m_shadows.scheduleTerrain(*m_request.world, m_request.world->landmarksIn(m_request.scene), m_plan,
                                      m_toSun);
        if (!m_request.props.empty())
            m_props.scheduleShadows(m_request.props, m_plan.camera, m_toSun);
        m_cascadesStale = false;
        ++m_counts.shadows;
    }

    SampleBuffers& scheduleVisibility(SampleSet samples, bool mayCopy = true) {
        // Shadows can be given up at short notice, so they go before geometry that has to be drawn.
        if (const SampleBuffers* held = m_buffers.find(placeOf(samples));
            held == nullptr || held->held != samples)
            scheduleShadows();
        SampleBuffers& buffers = scheduleGeometry(samples, mayCopy);
        if (buffers.lit)
            return buffers;
        scheduleShadows();
        m_visibility.schedule(*m_request.world, m_plan, samples, buffers);
        buffers.lit = true;
        ++m_counts.visibility;
        m_engine.offerToStop();
        return buffers;
    }

    std::shared_ptr<QOffscreenSurface> m_surface;
    int m_mostKept;
    gpu::Engine m_engine;
    FrameBuffers m_buffers{m_engine};
    PlantMeshes m_meshes{m_engine};
    CropMaps m_cropMaps{m_engine};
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
    gpu::HandOver m_release{m_engine};  ///< So that the driver lets go of what has been freed

    FrameRequest m_request;
    FramePlan m_plan;
    glm::vec3 m_toSun{0.0F};
    bool m_hasHillShadows = false;

    std::vector<Treatment> m_classes;
    bool m_paletteStale = true;
    bool m_keptLightStale = true;

    bool m_cascadesStale = true;
    int m_shaded = 0;
    SampleSet m_lastShaded;
    PassCounts m_counts;
};

Renderer::Renderer(std::shared_ptr<QOffscreenSurface> surface, int mostKeptSamples)
    : m_support(probeGraphics(*surface)),
      m_passes(std::make_unique<Passes>(std::move(surface), m_support.ways, mostKeptSamples)) {}

Renderer::~Renderer() = default;

void Renderer::reserve(glm::ivec2 size) {
    if (keptSamples(size) >= kFirstFour.count())
        m_passes->reserve(size);
}

void Renderer::request(const FrameRequest& request) {
    m_passes->request(request);
}

int Renderer::samplesDone() const {
    return m_passes->samplesDone();
}

QImage Renderer::step(const std::function<void()>& checkpoint) {
    if (!m_passes->finished())
        m_passes->scheduleNextSamples(checkpoint);
    return m_passes->display();
}

QImage Renderer::preview() {
    return m_passes->preview();
}

void Renderer::rest() {
    m_passes->rest();
}

QImage Renderer::render(const FrameRequest& request, const Progress& progress) {
    m_passes->request(request);
    while (!m_passes->finished()) {
        const auto report = [&] { progress.report(static_cast<double>(samplesDone()) / request.samples); };
        report();
        m_passes->scheduleNextSamples(report);
        m_passes->runFrame();
    }
    return m_passes->display();
}

Grid<glm::vec4> Renderer::inspect(Quantity quantity, const QRect& region) {
    return m_passes->inspect(quantity, region);
}

Grid<glm::vec4> Renderer::owners(const QRect& region) {
    return m_passes->owners(region);
}

void Renderer::timePasses(const std::function<void(const QString&, double)>& listener) {
    m_passes->engine().setTimer(listener);
}

PassCounts Renderer::counts() const {
    return m_passes->counts();
}

Detail Renderer::fullDetail(const FrameRequest& request) const {
    Detail detail = Detail::of(request.scene.quality, m_support.software);
    detail.reliefMeasured = request.world->tree().reliefErrors().isDone();
    return detail;
}

int Renderer::keptSamples(glm::ivec2 size) {
    constexpr double kBudgetBytes = 320.0 * 1024 * 1024;
    return std::clamp(static_cast<int>(kBudgetBytes / FrameBuffers::kBytesPerSample / size.x / size.y), 1,
                      kPictureSamples);
}

}  // namespace fieldlight
