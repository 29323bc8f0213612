#pragma once

#include "core/base/maths.h"

namespace fieldlight {

/// Of WGS 84.
inline constexpr glm::dvec3 kEarthRadiiM{6378137.0, 6378137.0, 6356752.314245179};
inline constexpr double kMetresPerDegree = kEarthRadiiM.x * kPi / 180.0;

/// The directions east, north and up at a longitude and latitude, as columns, in Earth-centred coordinates.
[[nodiscard]] inline glm::dmat3 localAxes(const glm::dvec2& lonLatDeg) {
    const glm::dvec2 sine = glm::sin(glm::radians(lonLatDeg));
    const glm::dvec2 cosine = glm::cos(glm::radians(lonLatDeg));
    return {{-sine.x, cosine.x, 0.0},
            {-sine.y * cosine.x, -sine.y * sine.x, cosine.y},
            {cosine.y * cosine.x, cosine.y * sine.x, sine.y}};
}

[[nodiscard]] inline glm::dvec3 earthCentred(const glm::dvec2& lonLatDeg, double aboveEllipsoidM = 0.0) {
    const glm::dvec3 up = localAxes(lonLatDeg)[2];
    const glm::dvec3 stretched = square(kEarthRadiiM) * up;
    return stretched / std::sqrt(glm::dot(up, stretched)) + aboveEllipsoidM * up;
}

}  // namespace fieldlight
