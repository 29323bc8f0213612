#include "core/scene/lighting.h"

#include "core/base/text.h"
#include "core/terrain/sample_terrain.h"

namespace fieldlight {
namespace {

constexpr double kLampElevationDeg = 36.0;

Daylight studioLight() {
    constexpr float kRoom = 0.06F;
    Daylight light;
    light.sun = glm::vec3(static_cast<float>((1.0 - kRoom) / std::sin(glm::radians(kLampElevationDeg))));
    light.sky = Grid<glm::vec4>(2, 2, glm::vec4(0.25F * kRoom));
    light.irradiance[0] = glm::vec3(kRoom);
    return light;
}

}  // namespace

GeoLocation locationOf(const World& world) {
    return world.terrain().facts().centre.value_or(kSampleLocation);
}

QDateTime timeOf(const Scene& scene, const World& world) {
    return scene.time.isEmpty() ? summerMorning(locationOf(world)) : parseTime(scene.time, locationOf(world));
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
    if (world.recipe.subject == Subject::Blade)
        return compassDirection(335.0,
                                scene.leafLight == LeafLight::Front ? kLampElevationDeg : -kLampElevationDeg);
    const SunPosition sun = sunOf(scene, world);
    return compassDirection(sun.azimuthDeg + world.terrain().facts().trueNorthDeg, sun.elevationDeg);
}

Daylight daylightOf(const Scene& scene, const World& world) {
    return world.recipe.subject == Subject::Blade ? studioLight()
                                                  : daylight(sunOf(scene, world).elevationDeg, scene.haze);
}

QStringList lightingWarnings(const Scene& scene, const World& world) {
    QStringList warnings;
    if (world.recipe.subject == Subject::Blade)
        return warnings;
    if (!scene.time.isEmpty() && !world.terrain().facts().centre)
        warnings << Text::tr(
            "The terrain does not say where it lies, so the time is taken as solar time at 42° north. "
            "For another place, set the sun by hand (--sun-azimuth, --sun-elevation).");
    if (sunOf(scene, world).elevationDeg < 0.0)
        warnings << Text::tr(
            "The sun is below the horizon, so the picture is dark. Check the time and its UTC offset.");
    return warnings;
}

}  // namespace fieldlight
