#pragma once

#include <QString>
#include <glm/glm.hpp>

#include <vector>

namespace fieldlight {

/// Converts points from one coordinate system to another, in place. Those that cannot be converted become
/// NaN.
void reproject(std::vector<glm::dvec2>& points, const QString& fromCrs, const QString& toCrs);

/// The lowest and the highest corner, of the points that are finite.
[[nodiscard]] std::pair<glm::dvec2, glm::dvec2> boundsOf(const std::vector<glm::dvec2>& points);

/// Whether points with no stated coordinate system can be longitudes and latitudes.
[[nodiscard]] bool couldBeLonLat(const std::vector<glm::dvec2>& points);

/// As "EPSG:32615".
[[nodiscard]] QString utmZoneAt(const glm::dvec2& lonLat);

}  // namespace fieldlight
