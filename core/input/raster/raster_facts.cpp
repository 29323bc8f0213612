#include "core/input/raster/raster_facts.h"

#include "core/base/gdal_file.h"
#include "core/input/raster/bands.h"

namespace fieldlight {

RasterFacts describeRaster(const QString& path, const QString& band) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster = openRaster(path);
    if (!raster || raster->GetRasterCount() == 0)
        failAsDamaged(path);
    const RasterBands bands(*raster, path);
    RasterFacts facts{.size = {raster->GetRasterXSize(), raster->GetRasterYSize()},
                      .bands = bands.count(),
                      .couldBeHeights = bands.look() == RasterBands::Look::Values,
                      .choices =
                          bands.look() == RasterBands::Look::ColourRamp ? QStringList() : bands.choices(),
                      .crsWkt = wktOf(raster->GetSpatialRef()),
                      .assumptions = band.isEmpty() ? bands.assumptions() : bands.formula(band).notes};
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
