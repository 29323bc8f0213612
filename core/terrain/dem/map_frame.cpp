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

}  // namespace fieldlight
