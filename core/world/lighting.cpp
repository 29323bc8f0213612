#include "core/world/lighting.h"

#include "core/base/text.h"
#include "core/scene/season_status.h"
#include "core/terrain/dem/sample_terrain.h"
#include "core/world/views.h"

namespace fieldlight {
namespace {

struct Studio {
    double lampElevationDeg = 36.0;
    float room = 0.06F;  ///< The share of the light that comes from all round
};

/// A whole plant needs softer light than one blade.
Studio studioOf(const World& world) {
    return world.recipe.subject == Subject::Plate ? Studio{.lampElevationDeg = 48.0, .room = 0.4F} : Studio();
}

/// Lit by a lamp, with no sky and no soil.
bool isIndoors(const World& world) {
    return world.recipe.isLaidFlat() || world.isGlobe();
}

Daylight studioLight(const Studio& studio) {
    Daylight light;
    light.sun =
        glm::vec3(static_cast<float>((1.0 - studio.room) / std::sin(glm::radians(studio.lampElevationDeg))));
    light.sky = Grid<glm::vec4>(2, 2, glm::vec4(0.25F * Studio().room));
    light.irradiance[0] = glm::vec3(studio.room);
    return light;
}

}  // namespace

GeoLocation locationOf(const World& world) {
    return world.terrain().facts().centre.value_or(kSampleLocation);
}

QDateTime timeOf(const Scene& scene, const World& world) {
    QDateTime time =
        scene.time.isEmpty() ? summerMorning(locationOf(world)) : parseTime(scene.time, locationOf(world));
    if (courseOf(scene) != nullptr)
        time.setDate(dateOf(scene));
    return time;
}

SunPosition sunOf(const Scene& scene, const World& world) {
    QDateTime time = timeOf(scene, world);
    if (!world.terrain().facts().centre)  // With no longitude, the clock is all there is to go by.
        time = parseTime(time.toString("yyyy-MM-ddTHH:mm:ss"), kSampleLocation);
    const SunPosition timed = sunPosition(time, locationOf(world));
    return {scene.sunAzimuthDeg.value_or(timed.azimuthDeg),
            scene.sunElevationDeg.value_or(timed.elevationDeg)};
}

glm::vec3 directionToSun(const Scene& scene, const World& world) {
    if (world.recipe.isLaidFlat())
        return compassDirection(335.0, (scene.leafLight == LeafLight::Front ? 1.0 : -1.0) *
                                           studioOf(world).lampElevationDeg);
    if (world.isGlobe()) {  // From over the viewer's left shoulder, as relief maps are lit
        const Camera camera = Camera::from(poseOf(scene, world, 1.0F), {1, 1});
        return glm::normalize(0.4F * camera.up - 0.5F * camera.right - 0.8F * camera.forward);
    }
    const SunPosition sun = sunOf(scene, world);
    return compassDirection(sun.azimuthDeg + world.terrain().facts().trueNorthDeg, sun.elevationDeg);
}

double hazeOf(const Scene& scene) {
    return scene.haze.value_or(
        std::array{kClearHaze, kHazyHaze, kOvercastHaze}[static_cast<std::size_t>(scene.sky)]);
}

Daylight daylightOf(const Scene& scene, const World& world) {
    if (isIndoors(world))
        return studioLight(studioOf(world));
    const double elevationDeg = sunOf(scene, world).elevationDeg;
    return (scene.sky == Sky::Overcast ? overcastDaylight : daylight)(elevationDeg, hazeOf(scene));
}

Daylight shining(Daylight light, LightSources sources) {
    if (sources == LightSources::Sky)
        light.sun = glm::vec3(0.0F);
    if (sources == LightSources::Sun)
        light.irradiance.fill(glm::vec3(0.0F));
    return light;
}

glm::vec3 soilOf(const Scene& scene, const World& world) {
    // One plant stands on darker soil, or its tassel and its dead leaves would not show.
    const double shade = world.recipe.subject == Subject::Plant ? 0.38 : 1.0;
    return isIndoors(world) && !world.recipe.onSoil ? glm::dvec3(0.0)
                                                    : shade * soilColour(scene.soilWetness).vector();
}

float hazeShare(const World& world, const Camera& camera) {
    constexpr float kScaleHeightM = 1500.0F;
    const float height =
        std::max(1.0F, camera.eye.y - world.terrain().roughHeightAt(onMap(camera.eye))) / kScaleHeightM;
    // Air seen from above is dimmer than the horizon whose colour it is given, and must not hide the land.
    return camera.spread > 0.0F ? 0.4F * (1.0F - std::exp(-height)) / height / (1.0F + 0.1F * height) : 0.0F;
}

QStringList lightingWarnings(const Scene& scene, const World& world) {
    QStringList warnings;
    if (isIndoors(world))
        return warnings;
    if (!scene.time.isEmpty() && !world.terrain().facts().centre)
        warnings << Text::tr(
            "The terrain does not say where it lies, so the time is taken as solar time at 42° north. "
            "For another place, set the sun by hand (--sun-azimuth, --sun-elevation).");
    if (scene.sky == Sky::Overcast && scene.light == LightSources::Sun)
        warnings << Text::tr("An overcast sky has no sun, so the field is black. Light it from the sky too.");
    if (scene.engine == RenderEngine::Trace &&
        (scene.lensFlare || scene.lighting == Lighting::Paper || scene.contourIntervalM > 0.0))
        warnings << Text::tr(
            "A traced picture has no lens flare, no contours, and not the paper's lighting. For "
            "those, use the real-time engine.");
    if (sunOf(scene, world).elevationDeg < 0.0)
        warnings << Text::tr(
            "The sun is below the horizon, so the picture is dark. Check the time and its UTC offset.");
    return warnings;
}

}  // namespace fieldlight
