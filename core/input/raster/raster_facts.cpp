#include "core/input/raster/raster_facts.h"

#include "core/base/gdal_file.h"
#include "core/input/raster/bands.h"
#include "core/input/raster/map_files.h"

namespace fieldlight {

RasterFacts describeRaster(const QString& path, const QString& band) {
    const GdalSession gdal;
    const MapFiles map = mapIn(path);
    const GDALDatasetUniquePtr raster = map.open();
    const RasterBands bands(*raster, path, map.fileNames());
    RasterFacts facts{
        .size = {raster->GetRasterXSize(), raster->GetRasterYSize()},
        .bands = bands.count(),
        .couldBeHeights = bands.roles().look == BandRoles::Look::Values,
        .choices = bands.roles().look == BandRoles::Look::ColourRamp ? QStringList() : bands.choices(),
        .crsWkt = wktOf(raster->GetSpatialRef()),
        .assumptions = map.notes + (band.isEmpty() ? bands.assumptions() : bands.formula(band).notes),
        .camera = bands.roles().camera,
        .order = bands.roles().isBlind ? QStringList() : bands.roles().order(raster->GetRasterCount())};
    std::array<double, 6> t{0, 1, 0, 0, 0, 1};
    raster->GetGeoTransform(t.data());
    for (const glm::ivec2 corner : {glm::ivec2(0, 0), {1, 0}, {1, 1}, {0, 1}})
        facts.corners.push_back(glm::dvec2(t[0], t[3]) +
                                glm::dmat2(t[1], t[4], t[2], t[5]) * glm::dvec2(corner * facts.size));
    return facts;
}

bool isRaster(const QString& path) {
    const GdalSession gdal;
    return openRaster(path) != nullptr;
}

QString nameOfCrs(const QString& wkt) {
    const GdalSession gdal;
    const OGRSpatialReference crs = crsFrom(wkt);
    return crs.IsEmpty() ? QString() : QString::fromUtf8(crs.GetName());
}

}  // namespace fieldlight
