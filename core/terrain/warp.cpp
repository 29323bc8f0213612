#include "core/terrain/warp.h"

#include "core/base/bounds.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/input/raster/nodata.h"

#include <gdal_utils.h>

namespace fieldlight {
namespace {

CPLStringList optionList(const QString& words) {
    return CPLStringList(CSLTokenizeString(qUtf8Printable(words)));
}

/// Where the raster lies on the terrain and its margin, with cells about as fine as its own.
GridPlacement placementOf(GDALDataset& raster, const QString& path, const Terrain& terrain, int mostCells,
                          QStringList& warnings) {
    std::array<double, 6> t{};
    if (raster.GetGeoTransform(t.data()) != CE_None)
        throw Error(
            path, Text::tr("It does not say where it lies. Use a GeoTIFF, or put its world file beside it."));
    std::vector<glm::dvec2> points;
    for (int i = 0; i < 81; ++i) {
        const glm::dvec2 cell =
            glm::dvec2(i % 9, i / 9) / 8.0 * glm::dvec2(raster.GetRasterXSize(), raster.GetRasterYSize());
        points.push_back(glm::dvec2(t[0], t[3]) + glm::dmat2(t[1], t[4], t[2], t[5]) * cell);
    }
    placeOnTerrain(points, wktOf(raster.GetSpatialRef()), terrain, path, warnings);
    Box box;
    for (const glm::dvec2& point : points)
        box.add(atHeight(point, 0.0F));
    const glm::vec2 reach = -terrain.toWorld(glm::vec2(0.0F));
    const auto cellM = static_cast<float>(glm::distance(points[0], points[8]) / raster.GetRasterXSize());
    return GridPlacement::covering(glm::max(onMap(box.low), -reach), glm::min(onMap(box.high), reach),
                                   std::max(0.7F * cellM, 0.01F), mostCells);
}

/// Applies the band's scale, and takes out what the file does not declare as nodata but plainly means so.
void clean(Grid<float>& values, GDALRasterBand& source) {
    for (float& value : values.cells())
        value = UndeclaredNodata::isAbsurd(value) || value == -9999.0F
                    ? std::nanf("")
                    : static_cast<float>(value * source.GetScale() + source.GetOffset());
}

}  // namespace

WarpedRaster warpOntoTerrain(const QString& path, const Terrain& terrain, int mostBands, int mostCells,
                             QStringList& warnings) {
    requireReadableFile(path);
    const GdalSession gdal;
    const GDALDatasetUniquePtr file = openRaster(path);
    if (!file || file->GetRasterCount() == 0)
        throw Error(path, Text::tr("This is not a raster, or it is damaged. Use a GeoTIFF."));
    requireUsableSize(*file, path);
    WarpedRaster result{.placement = placementOf(*file, path, terrain, mostCells, warnings),
                        .bands = {},
                        .eightBit = file->GetRasterBand(1)->GetRasterDataType() == GDT_Byte};

    const bool palette = mostBands >= 3 && file->GetRasterBand(1)->GetColorTable() != nullptr;
    const int bands = palette || (mostBands >= 3 && file->GetRasterCount() >= 3) ? 3 : 1;
    CPLStringList choice = optionList(
        QString("-of VRT ") + (palette ? "-expand rgba" : (bands == 3 ? "-b 1 -b 2 -b 3" : "-b 1")) +
        (!palette && (file->GetRasterBand(1)->GetMaskFlags() & GMF_PER_DATASET) != 0 ? " -mask mask,1" : ""));
    const std::unique_ptr<GDALTranslateOptions, void (*)(GDALTranslateOptions*)> choosing(
        GDALTranslateOptionsNew(choice.List(), nullptr), GDALTranslateOptionsFree);
    const GDALDatasetUniquePtr chosen(
        GDALDataset::FromHandle(GDALTranslate("", file.get(), choosing.get(), nullptr)));

    const GridPlacement& grid = result.placement;
    const MapFrame& frame = terrain.facts().frame;
    const GDALDatasetUniquePtr target(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
        "", grid.size.x, grid.size.y, bands, GDT_Float32, nullptr));
    target->SetGeoTransform(frame.geoTransform(grid.corner, glm::dmat2(grid.cellM)).data());
    if (terrain.facts().centre && file->GetSpatialRef() != nullptr)
        target->SetProjection(qUtf8Printable(frame.crsWkt));
    for (GDALRasterBand* band : target->GetBands()) {
        band->SetNoDataValue(std::nan(""));
        band->Fill(std::nan(""));
    }
    // Averaging would smear an undeclared marker into the values beside it.
    CPLStringList method = optionList(QString("-novshift -r ") +
                                      (mostBands >= 3 ? "bilinear -wo UNIFIED_SRC_NODATA=YES" : "near"));
    const std::unique_ptr<GDALWarpAppOptions, void (*)(GDALWarpAppOptions*)> warping(
        GDALWarpAppOptionsNew(method.List(), nullptr), GDALWarpAppOptionsFree);
    GDALDatasetH source = chosen.get();
    bool read = chosen && GDALWarp(nullptr, target.get(), 1, &source, warping.get(), nullptr) != nullptr;
    for (int band = 1; band <= bands && read; ++band) {
        Grid<float>& values = result.bands.emplace_back(grid.size.x, grid.size.y);
        read = target->GetRasterBand(band)->RasterIO(GF_Read, 0, 0, grid.size.x, grid.size.y,
                                                     values.cells().data(), grid.size.x, grid.size.y,
                                                     GDT_Float32, 0, 0) == CE_None;
        clean(values, *chosen->GetRasterBand(band));
    }
    if (!read)
        throw Error(path, Text::tr("The file is damaged or cut short (%1). Copy or download it again.")
                              .arg(GdalSession::lastMessage()));
    if (std::all_of(result.bands[0].cells().begin(), result.bands[0].cells().end(),
                    [](float value) { return std::isnan(value); }))
        throw Error(path, Text::tr("It has no data where the terrain lies. Check that it is of this field."));
    return result;
}

}  // namespace fieldlight
