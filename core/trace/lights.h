#pragma once

#include "core/base/grid.h"

namespace fieldlight {

/// The sun and the sky, as a path draws directions to them. The units are those of Daylight.
class Lights {
public:
    Lights(const glm::vec3& sun, const glm::vec3& toSun, Grid<glm::vec4> sky);

    [[nodiscard]] const glm::vec3& sun() const { return m_sun; }
    /// To a point of its disc.
    [[nodiscard]] glm::vec3 drawSun(const glm::vec2& sampler) const;

    [[nodiscard]] glm::vec3 sky(const glm::vec3& direction) const;
    /// Upward, and more often where the sky is bright.
    [[nodiscard]] glm::vec3 drawSky(const glm::vec2& sampler) const;
    /// Of those directions, per steradian.
    [[nodiscard]] float skyDensity(const glm::vec3& direction) const;

    /// The radiance of a level white panel in the open.
    [[nodiscard]] glm::vec3 white() const { return m_white; }

private:
    glm::vec3 m_sun;
    glm::vec3 m_toSun;
    Grid<glm::vec4> m_sky;
    glm::vec3 m_white;
    std::vector<float> m_cumulative;  ///< Over cells of equal solid angle, from 0 to 1
};

}  // namespace fieldlight
