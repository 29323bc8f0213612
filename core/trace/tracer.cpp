#include "core/trace/tracer.h"

#include "core/base/error.h"
#include "core/trace/smoothing.h"
#include "core/world/display.h"
#include "core/world/lighting.h"
#include "core/world/relief_rules.h"

namespace fieldlight {
namespace {

/// A large picture is traced in strips of this size, which bounds the memory that its film takes.
constexpr int kPixelsInStrip = 3'000'000;

FramePlan planForTracing(const World& world, Scene scene, glm::ivec2 size) {
    scene.colouring = GroundColouring::Natural;
    return planFrame(world, scene, size, Detail::of(scene.quality, false));
}

/// As `inspect.comp`.
glm::vec4 quantityAt(Quantity quantity, const SurfaceHit& hit, const SceneMaterials& materials) {
    if (hit.part.organ == Organ::Ground)
        return quantity == Quantity::Reflectance ? glm::vec4(materials(hit).colour.diffuse, 0.0F)
                                                 : glm::vec4(0.0F);
    switch (quantity) {
    case Quantity::Pigment: return materials.faceOf(hit).pigments;
    case Quantity::Reflectance:
        return {materials(hit).colour.diffuse + materials(hit).gloss * rules::kGlossReflectance, 1.0F};
    case Quantity::Transmittance: return {materials(hit).colour.transmittance, 1.0F};
    default: return {hit.blade, hit.part.youth, hit.part.plant};
    }
}

}  // namespace

Tracer::Tracer(const World& world, Scene scene, glm::ivec2 size, const Progress& progress)
    : m_world(world), m_scene(std::move(scene)), m_plan(planForTracing(world, m_scene, size)),
      m_daylight(daylightOf(m_scene, world)), m_solids(world, m_plan, m_scene, progress) {}

Lights Tracer::lightsIn(const Channels& channels) const {
    const Daylight light = shining(m_daylight, m_scene.light);
    // The room of the leaf view is brighter than the backdrop that is seen.
    Grid<glm::vec4> sky = m_world.recipe.isLaidFlat() || m_scene.light == LightSources::Sun
                              ? Grid<glm::vec4>(2, 2, {light.irradiance[0], 0.0F})
                              : light.sky;
    for (glm::vec4& radiance : sky.cells())
        radiance = {channels.light(radiance), 0.0F};
    return {channels.light(light.sun), directionToSun(m_scene, m_world), std::move(sky)};
}

Exposure Tracer::exposure(bool throughAir) const {
    Exposure plain{.camera = m_plan.camera,
                   .samples = m_scene.trace.samples,
                   .seed = static_cast<std::uint32_t>(m_scene.seed)};
    plain.onlyPlants = m_scene.backdrop().has_value();
    if (throughAir) {
        OpenAir air{.light = shining(m_daylight, m_scene.light),
                    .toSun = directionToSun(m_scene, m_world),
                    .sunShows = !m_world.recipe.isLaidFlat()};
        air.light.hazePerM *= hazeShare(m_world, m_plan.camera);
        plain.air = std::move(air);
    }
    return plain;
}

void Tracer::trace(const Channels& channels, const Exposure& exposure, const Progress& progress,
                   const TakeRow& take) const {
    const SceneMaterials materials(m_world, m_scene, channels);
    const LitScene lit{.solids = m_solids, .materialAt = std::cref(materials), .lights = lightsIn(channels)};
    const bool smooth = m_scene.trace.denoise && !exposure.oneSurfacePerSample;
    const int margin = smooth ? kSmoothingReachPx : 0;
    const glm::ivec2 size = exposure.camera.pixels;
    const int stripRows = kPixelsInStrip / size.x;
    for (int top = 0; top < size.y; top += stripRows) {
        const int bottom = std::min(size.y, top + stripRows);
        const int first = std::max(0, top - margin);
        const Grid<FilmPixel> film = exposeFilm(
            lit, exposure, first, std::min(size.y, bottom + margin) - first,
            progress.step({}, static_cast<double>(top) / size.y, static_cast<double>(bottom) / size.y));
        const Grid<glm::vec4> strip =
            smooth ? smoothFilm(film, exposure.camera, m_world.leafWidthM()) : developFilm(film);
        tbb::parallel_for(top, bottom, [&](int row) { take(row, &strip(0, row - first)); });
    }
}

QImage Tracer::picture(const Progress& progress) const {
    const glm::ivec2 size = m_plan.camera.pixels;
    QImage picture(size.x, size.y, QImage::Format_RGB32);
    if (picture.isNull())
        throw std::bad_alloc();
    uchar* const bytes = picture.bits();
    const float gain = exposureOf(m_scene, m_world);
    const float stops = reliefStopsOf(m_scene, m_world);
    const SignedMap* relief = stops > 0.0F ? &*m_world.relief : nullptr;
    const auto gainAt = [&](const glm::vec2& pixel) {
        const std::optional<SurfaceHit> hit =
            relief != nullptr ? m_solids.firstHit(rayOfSight(m_plan.camera, m_solids, pixel + 0.5F))
                              : std::nullopt;
        if (!hit)
            return gain;
        const Planting& planting = m_world.recipe.planting;
        const auto perM = static_cast<float>(1.0 / planting.rowSpacingM);
        const float ofRows =
            m_world.variesIn(m_scene) && m_world.crop->distanceM(hit->place) <= 0.0F
                ? rules::reliefOfRows(perM * hit->place *
                                          glm::mat2(planting.acrossRows(), planting.alongRows()),
                                      perM * m_plan.camera.pixelSizeAt(hit->distanceM))
                : 0.0F;
        return gain * std::exp2(stops * (relief->at(hit->place) + ofRows));
    };
    const std::optional<float> backdrop = m_scene.backdrop();
    trace(Channels(m_scene.colourModel()), exposure(true), progress, [&](int row, const glm::vec4* pixels) {
        auto* line = reinterpret_cast<QRgb*>(bytes + row * picture.bytesPerLine());
        for (int x = 0; x < size.x; ++x) {
            const glm::vec3 exposed = gainAt({x, row}) * glm::vec3(pixels[x]);
            line[x] = backdrop
                          ? overBackdrop(displayed(exposed / std::max(pixels[x].w, 1e-4F), m_scene.display),
                                         pixels[x].w, *backdrop)
                          : displayed(exposed, m_scene.display);
        }
    });
    return picture;
}

Grid<glm::vec4> Tracer::layer(Quantity quantity, const Progress& progress, bool oneSurfacePerSample) const {
    const glm::ivec2 size = m_plan.camera.pixels;
    const Channels channels(m_scene.colourModel());
    if (quantity == Quantity::Radiance) {
        Grid<glm::vec4> radiance(size.x, size.y);
        Exposure wanted = exposure(true);
        wanted.oneSurfacePerSample = oneSurfacePerSample;
        trace(channels, wanted, progress,
              [&](int row, const glm::vec4* pixels) { std::copy_n(pixels, size.x, &radiance(0, row)); });
        return radiance;
    }
    const SceneMaterials materials(m_world, m_scene, channels);

    return Grid<glm::vec4>::generate(size.x, size.y, [&](int x, int y) {
        const std::optional<SurfaceHit> hit =
            m_solids.firstHit(rayOfSight(m_plan.camera, m_solids, glm::vec2(x, y) + 0.5F));
        if (quantity != Quantity::Identity)
            return hit ? quantityAt(quantity, *hit, materials) : glm::vec4(0.0F);
        return hit ? glm::vec4(m_plan.camera.depthOf(hit->point + m_solids.origin()),
                               static_cast<int>(hit->part.organ), hit->part.rank, hit->underside)
                   : glm::vec4(std::numeric_limits<float>::infinity(), 0.0F, 0.0F, 0.0F);
    });
}

std::vector<Grid<float>> Tracer::reflectance(const std::vector<double>& wavelengthsNm,
                                             const Progress& progress) const {
    const glm::ivec2 size = m_plan.camera.pixels;
    const std::size_t count = wavelengthsNm.size();
    std::vector<Grid<float>> bands(count, Grid<float>(size.x, size.y));
    for (std::size_t first = 0; first < count; first += 3) {
        const std::size_t end = std::min(count, first + 3);
        const Channels channels(
            {wavelengthsNm[first], wavelengthsNm[std::min(first + 1, end - 1)], wavelengthsNm[end - 1]},
            m_scene.soilWetness);
        const glm::vec3 white = lightsIn(channels).white();
        if (std::min({white.x, white.y, white.z}) < 1e-5F)
            throw Error(Text::tr("There is no light to measure reflectance by. Put the sun above the "
                                 "horizon, and light the scene from sun and sky."));
        const Progress pass = progress.step({}, static_cast<double>(first) / static_cast<double>(count),
                                            static_cast<double>(end) / static_cast<double>(count));
        trace(channels, exposure(false), pass, [&](int row, const glm::vec4* pixels) {
            for (int x = 0; x < size.x; ++x) {
                const glm::vec3 values =
                    pixels[x].w > 0.0F ? glm::vec3(pixels[x]) / (pixels[x].w * white) : glm::vec3(NAN);
                for (std::size_t band = first; band < end; ++band)
                    bands[band](x, row) = values[static_cast<int>(band - first)];
            }
        });
    }
    return bands;
}

}  // namespace fieldlight
