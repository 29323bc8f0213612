#include "core/trace/lights.h"

#include "core/sky/atmosphere.h"

namespace fieldlight {
namespace {

constexpr int kSkyRings = 32;
constexpr int kSkySectors = 32;

glm::vec3 directionInCell(int cell, const glm::vec2& within) {
    const int ring = cell / kSkySectors;
    const float up = (static_cast<float>(ring) + within.x) / kSkyRings;
    const float angle =
        2.0F * kPiF * ((static_cast<float>(cell % kSkySectors) + within.y) / kSkySectors - 0.5F);
    return atHeight(std::sqrt(saturate(1.0F - up * up)) * glm::vec2(std::cos(angle), std::sin(angle)), up);
}

}  // namespace

Lights::Lights(const glm::vec3& sun, const glm::vec3& toSun, Grid<glm::vec4> sky)
    : m_sun(sun), m_toSun(toSun), m_sky(std::move(sky)),
      m_white(sun * std::abs(toSun.y)), m_cumulative{0.0F} {
    for (int cell = 0; cell < kSkyRings * kSkySectors; ++cell) {
        const glm::vec3 direction = directionInCell(cell, glm::vec2(0.5F));
        const glm::vec3 radiance = skyRadiance(m_sky, direction, toSun);
        m_white += radiance * (2.0F * direction.y / (kSkyRings * kSkySectors));
        // In a crop, little of the low sky is seen.
        m_cumulative.push_back(m_cumulative.back() +
                               (radiance.r + radiance.g + radiance.b + 1e-9F) * (0.1F + direction.y));
    }
    for (float& share : m_cumulative)
        share /= m_cumulative.back();
}

glm::vec3 Lights::drawSun(const glm::vec2& sampler) const {
    const glm::vec3 aside = anyPerpendicular(m_toSun);
    const float angle = 2.0F * kPiF * sampler.x;
    return glm::normalize(m_toSun +
                          rules::kSunRadius * std::sqrt(sampler.y) *
                              (std::cos(angle) * aside + std::sin(angle) * glm::cross(m_toSun, aside)));
}

glm::vec3 Lights::sky(const glm::vec3& direction) const {
    return skyRadiance(m_sky, direction, m_toSun);
}

glm::vec3 Lights::drawSky(const glm::vec2& sampler) const {
    const auto above = std::upper_bound(m_cumulative.begin(), m_cumulative.end() - 1, sampler.x);
    return directionInCell(static_cast<int>(above - m_cumulative.begin()) - 1,
                           {sampler.y, (sampler.x - above[-1]) / (*above - above[-1])});
}

float Lights::skyDensity(const glm::vec3& direction) const {
    if (direction.y < 0.0F)
        return 0.0F;
    const int ring = std::min(floorToInt(direction.y * kSkyRings), kSkyRings - 1);
    const int sector =
        std::clamp(floorToInt((std::atan2(direction.z, direction.x) / (2.0F * kPiF) + 0.5F) * kSkySectors), 0,
                   kSkySectors - 1);
    const auto cell = m_cumulative.begin() + (ring * kSkySectors + sector);
    return (cell[1] - cell[0]) * (kSkyRings * kSkySectors) / (2.0F * kPiF);
}

}  // namespace fieldlight
