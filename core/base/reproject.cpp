#include "core/base/reproject.h"

#include "core/base/gdal_file.h"

#include <ogr_spatialref.h>

namespace fieldlight {

void reproject(std::vector<glm::dvec2>& points, const QString& fromCrs, const QString& toCrs) {
    const GdalSession gdal;
    const OGRSpatialReference from = crsFrom(fromCrs);
    const OGRSpatialReference to = crsFrom(toCrs);
    const std::unique_ptr<OGRCoordinateTransformation> transform(
        OGRCreateCoordinateTransformation(&from, &to));
    for (glm::dvec2& point : points) {
        if (!transform || transform->Transform(1, &point.x, &point.y) == 0)
            point = glm::dvec2(std::nan(""));
    }
}

std::pair<glm::dvec2, glm::dvec2> boundsOf(const std::vector<glm::dvec2>& points) {
    std::pair bounds(glm::dvec2(HUGE_VAL), glm::dvec2(-HUGE_VAL));
    for (const glm::dvec2& point : points)
        bounds = std::isfinite(point.x + point.y)
                     ? std::pair(glm::min(bounds.first, point), glm::max(bounds.second, point))
                     : bounds;
    return bounds;
}

bool couldBeLonLat(const std::vector<glm::dvec2>& points) {
    const auto [low, high] = boundsOf(points);
    return low.x >= -180.0 && high.x <= 360.0 && low.y >= -90.0 && high.y <= 90.0 &&
           glm::length(high - low) < 3.0;
}

QString utmZoneAt(const glm::dvec2& lonLat) {
    const int zone = std::clamp(static_cast<int>((std::remainder(lonLat.x, 360.0) + 180.0) / 6.0), 0, 59) + 1;
    return "EPSG:" + QString::number((lonLat.y < 0.0 ? 32700 : 32600) + zone);
}

}  // namespace fieldlight
