#include "core/sky/atmosphere.h"

namespace fieldlight {
namespace {

constexpr double kEarthM = 6360e3;
constexpr double kTopM = 6420e3;
constexpr double kAirScaleM = 8000.0;
constexpr double kAerosolScaleM = 1200.0;
constexpr double kAerosolAlbedo = 0.92;
constexpr glm::dvec3 kRayleighPerM{6.6e-6, 13.0e-6, 29.5e-6};
constexpr glm::dvec3 kOzonePerM{1.5e-6, 1.7e-6, 0.1e-6};
constexpr glm::dvec3 kAerosolColour{0.88, 1.0, 1.2};
constexpr int kSkyColumns = 48;
constexpr int kSkyRows = 40;

double phaseRayleigh(double cosine) {
    return 3.0 / (16.0 * kPi) * (1.0 + cosine * cosine);
}

double phaseHenyeyGreenstein(double cosine, double g) {
    return (1.0 - g * g) / (4.0 * kPi * std::pow(1.0 + g * g - 2.0 * g * cosine, 1.5));
}

struct Air {
    glm::dvec3 rayleigh;
    glm::dvec3 aerosol;
    glm::dvec3 extinction;
};

Air airAt(double altitudeM, double haze) {
    const glm::dvec3 rayleigh = kRayleighPerM * std::exp(-altitudeM / kAirScaleM);
    const glm::dvec3 aerosol =
        kAerosolColour * (haze / kAerosolScaleM * std::exp(-altitudeM / kAerosolScaleM));
    const glm::dvec3 ozone = kOzonePerM * std::max(0.0, 1.0 - std::abs(altitudeM - 25e3) / 15e3);
    return {
        .rayleigh = rayleigh, .aerosol = kAerosolAlbedo * aerosol, .extinction = rayleigh + aerosol + ozone};
}

/// Calls `visit(altitude, distance, length)` for each step from a height out to space; short steps come
/// first.
template <typename Visit>
void march(double altitudeM, double sinElevation, int steps, const Visit& visit) {
    const double radius = kEarthM + altitudeM;
    const double along = radius * sinElevation;
    const double total = std::sqrt(along * along + kTopM * kTopM - radius * radius) - along;
    for (int step = 0; step < steps; ++step) {
        const double from = total * std::pow(static_cast<double>(step) / steps, 3.0);
        const double to = total * std::pow((step + 1.0) / steps, 3.0);
        const double distance = 0.5 * (from + to);
        visit(std::sqrt(radius * radius + distance * (distance + 2.0 * along)) - kEarthM, distance,
              to - from);
    }
}

glm::dvec3 sunlightAt(double altitudeM, double sinElevation, double haze) {
    glm::dvec3 depth(0.0);
    // Below the ground the air grows opaque at once, which is the Earth's shadow.
    march(altitudeM, sinElevation, 24, [&](double altitude, double, double length) {
        depth += airAt(std::max(altitude, -20e3), haze).extinction * length;
    });
    return glm::exp(-depth);
}

/// For a sun of irradiance 1 above the air.
Daylight scatter(double sunElevationDeg, double haze, glm::ivec2 size) {
    const glm::dvec3 toSun = compassDirection(0.0, sunElevationDeg);
    // Sunlight by the root of altitude, and by how far the Earth's curve tilts the sun.
    constexpr double kTilt = 0.15;
    const Grid<glm::vec3> sunlight = Grid<glm::vec3>::generate(31, 20, [&](int x, int y) {
        const double sine = std::clamp(toSun.y + kTilt * (x / 15.0 - 1.0), -1.0, 1.0);
        return glm::vec3(sunlightAt((kTopM - kEarthM) * square(y / 20.0), sine, haze));
    });
    // Light that has scattered before, or come off the ground, is taken as the same from all directions.
    const glm::dvec3 rescattered = sunlightAt(9000.0, toSun.y, haze) *
                                   (0.012 + 0.016 * std::max(0.0, toSun.y)) * glm::dvec3(0.3, 0.95, 2.3);

    Daylight light;
    light.sun = sunlightAt(0.0, toSun.y, haze) * glm::smoothstep(-0.3, 0.3, sunElevationDeg) / kPi;
    light.sky = Grid<glm::vec4>::generate(size.x, size.y, [&](int x, int y) {
        const double cosBearing = 1.0 - 2.0 * square(x / (size.x - 1.0));
        const glm::dvec3 sight = compassDirection(glm::degrees(std::acos(cosBearing)),
                                                  glm::degrees(std::asin(square(y / (size.y - 1.0)))));
        const double cosine = glm::dot(sight, toSun);
        const double aerosolPhase =
            0.85 * phaseHenyeyGreenstein(cosine, 0.6) + 0.15 * phaseHenyeyGreenstein(cosine, 0.9);
        glm::dvec3 radiance(0.0);
        glm::dvec3 through(1.0);
        march(0.0, sight.y, 24, [&](double altitude, double distance, double length) {
            const Air air = airAt(altitude, haze);
            const double tilt = (kEarthM * toSun.y + distance * cosine) / (kEarthM + altitude) - toSun.y;
            const glm::dvec3 direct = sunlight.interpolated(
                {15.0 * (1.0 + tilt / kTilt), 20.0 * std::sqrt(std::max(0.0, altitude) / (kTopM - kEarthM))});
            const glm::dvec3 source =
                direct * (air.rayleigh * phaseRayleigh(cosine) + air.aerosol * aerosolPhase) +
                rescattered * (air.rayleigh + air.aerosol);
            const glm::dvec3 passed = glm::exp(-air.extinction * length);
            radiance += through * source * (1.0 - passed) / air.extinction;
            through *= passed;
        });
        return glm::vec4(radiance, 1.0);
    });
    light.hazePerM = airAt(300.0, haze).extinction;
    return light;
}

/// Projects the sky onto harmonics and convolves with the cosine (Ramamoorthi and Hanrahan 2001).
void gatherIrradiance(Daylight& light) {
    constexpr int kSteps = 48;
    for (int i = 0; i < kSteps * kSteps; ++i) {
        const int ring = i / kSteps;
        const float up = (static_cast<float>(ring) + 0.5F) / kSteps;
        const float cosBearing = std::cos(kPiF * (static_cast<float>(i % kSteps) + 0.5F) / kSteps);
        const float sunward = cosBearing * std::sqrt(1.0F - up * up);
        const float aside2 = 1.0F - up * up - sunward * sunward;
        const glm::vec3 radiance =
            light.sky.interpolated(rules::skyCoordinates(cosBearing, up) * glm::vec2(light.sky.size() - 1));
        // To second order, max(0, t) is 3/32 + t/2 + 15 t²/32.
        constexpr float kSquare = 15.0F / 32.0F;
        const std::array<float, 6> terms{3.0F / 32.0F + kSquare * aside2,
                                         0.5F * sunward,
                                         0.5F * up,
                                         2.0F * kSquare * sunward * up,
                                         kSquare * (up * up - aside2),
                                         kSquare * (sunward * sunward - aside2)};
        for (std::size_t term = 0; term < terms.size(); ++term)
            light.irradiance[term] += radiance * (terms[term] * 2.0F / (kSteps * kSteps));
    }
}

}  // namespace

glm::vec3 Daylight::skyIrradiance(float up, float sunward) const {
    return rules::harmonicIrradiance(irradiance.data(), up, sunward);
}

glm::vec3 skyRadiance(const Grid<glm::vec4>& sky, const glm::vec3& direction, const glm::vec3& toSun) {
    const glm::vec2 level = onMap(direction);
    const glm::vec2 sunward = onMap(toSun);
    const float cosBearing =
        glm::dot(level, sunward) / std::sqrt(glm::dot(level, level) * glm::dot(sunward, sunward) + 1e-20F);
    return sky.interpolated(rules::skyCoordinates(cosBearing, direction.y) * glm::vec2(sky.size() - 1));
}

Daylight daylight(double sunElevationDeg, double haze) {
    constexpr double kReferenceDeg = 50.0;
    static const glm::vec3 white = [] {
        Daylight reference = scatter(kReferenceDeg, kClearHaze, {16, 12});
        gatherIrradiance(reference);
        return reference.sun * static_cast<float>(std::sin(glm::radians(kReferenceDeg))) +
               reference.skyIrradiance(1.0F, 0.0F);
    }();

    Daylight light = scatter(sunElevationDeg, haze, {kSkyColumns, kSkyRows});
    light.sun /= white;
    for (glm::vec4& radiance : light.sky.cells())
        radiance /= glm::vec4(white, 1.0F);
    gatherIrradiance(light);
    return light;
}

Daylight overcastDaylight(double sunElevationDeg, double haze) {
    constexpr float kThroughCloud = 0.4F;
    const Daylight clear = daylight(sunElevationDeg, kClearHaze);
    const float level =
        kThroughCloud * luminance(clear.sun * std::max(0.0F, compassDirection(0.0, sunElevationDeg).y) +
                                  clear.skyIrradiance(1.0F, 0.0F));
    Daylight light;
    light.sky = Grid<glm::vec4>::generate(2, kSkyRows, [&](int, int y) {
        return glm::vec4(
            glm::vec3(level * 3.0F / 7.0F * (1.0F + 2.0F * square(static_cast<float>(y) / (kSkyRows - 1)))),
            1.0F);
    });
    light.hazePerM = airAt(300.0, haze).extinction;
    gatherIrradiance(light);
    return light;
}

}  // namespace fieldlight
