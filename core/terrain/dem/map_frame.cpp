#include "core/terrain/dem/map_frame.h"

#include "core/base/gdal_file.h"

#include <ogr_spatialref.h>

namespace fieldlight {

MapFrame MapFrame::about(const GeoLocation& place) {
    OGRSpatialReference crs;
    crs.SetProjCS("Transverse Mercator about the field");
    crs.SetWellKnownGeogCS("WGS84");
    crs.SetTM(place.latitudeDeg, place.longitudeDeg, 1.0, 0.0, 0.0);
    return {.crsWkt = wktOf(&crs), .placed = true};
}

std::array<double, 6> MapFrame::geoTransform(const glm::dvec2& corner, const glm::dmat2& step) const {
    const glm::dvec2 origin = toMap(corner);
    const glm::dmat2 mapStep = perMetre * step;
    return {origin.x, mapStep[0].x, mapStep[1].x, origin.y, mapStep[0].y, mapStep[1].y};
}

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

}  // namespace fieldlight
