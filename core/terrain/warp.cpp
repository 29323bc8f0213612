#include "core/terrain/warp.h"

#include "core/base/bounds.h"
#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/input/raster/bands.h"
#include "core/input/values/nodata.h"

#include "core/input/raster/map_files.h"
#include <gdal_utils.h>

namespace fieldlight {
namespace {

constexpr int kPlacesAlongSide = 9;

CPLStringList optionList(const QString& words) {
    return CPLStringList(CSLTokenizeString(qUtf8Printable(words)));
}

std::vector<glm::dvec2> placesOver(GDALDataset& raster, const QString& path) {
    std::array<double, 6> t{};
    if (raster.GetGeoTransform(t.data()) != CE_None)
        throw Error(
            path, Text::tr("It does not say where it lies. Use a GeoTIFF, or put its world file beside it."));
    std::vector<glm::dvec2> points;
    for (int i = 0; i < square(kPlacesAlongSide); ++i) {
        const glm::dvec2 cell = glm::dvec2(i % kPlacesAlongSide, i / kPlacesAlongSide) /
                                (kPlacesAlongSide - 1.0) *
                                glm::dvec2(raster.GetRasterXSize(), raster.GetRasterYSize());
        points.push_back(glm::dvec2(t[0], t[3]) + glm::dmat2(t[1], t[4], t[2], t[5]) * cell);
    }
    return points;
}

class Warper {
public:
    /// The grid lies on the terrain and its margin, with cells about as fine as the raster's own.
    Warper(GDALDataset& raster, const QString& path, const Terrain& terrain, int mostCells,
           QStringList& warnings)
        : m_raster(raster), m_path(path), m_frame(terrain.facts().frame) {
        std::vector<glm::dvec2> points = placesOver(raster, path);
        m_crs = placeOnTerrain(points, wktOf(raster.GetSpatialRef()), terrain, path, warnings);
        Box box;
        for (const glm::dvec2& point : points)
            box.add(atHeight(point, 0.0F));
        const glm::vec2 reach = -terrain.toWorld(glm::vec2(0.0F));
        const auto cellM = static_cast<float>(glm::distance(points[0], points[kPlacesAlongSide - 1]) /
                                              raster.GetRasterXSize());
        m_grid = GridPlacement::covering(glm::max(onMap(box.low), -reach), glm::min(onMap(box.high), reach),
                                         std::max(0.7F * cellM, 0.01F), mostCells);
    }

    /// `alpha` is a band's number, or 0. GDAL heeds an alpha band only as the last of two or four, of bytes.
    [[nodiscard]] WarpedRaster warp(std::vector<int> bands, int alpha, bool asPicture) const {
        const bool palette = asPicture && m_raster.GetRasterBand(1)->GetColorTable() != nullptr;
        if (alpha > 0)
            bands.push_back(alpha);
        QString choice = palette ? "-expand rgba" : "";
        for (const int band : palette ? std::vector<int>() : bands)
            choice += " -b " + QString::number(band);
        if (!palette && m_raster.GetRasterBand(bands[0])->GetMaskFlags() == GMF_PER_DATASET)
            choice += " -mask mask," + QString::number(bands[0]);
        // Averaging would smear an undeclared marker into the values beside it.
        WarpedRaster result{.placement = m_grid,
                            .bands =
                                resample(choice, asPicture ? "bilinear -wo UNIFIED_SRC_NODATA=YES" : "near")};
        if (palette || alpha > 0) {
            const std::vector<float> opacity = std::move(result.bands.back().cells());
            result.bands.pop_back();
            const float opaque =
                std::accumulate(opacity.begin(), opacity.end(), 0.0F,
                                [](float most, float value) { return std::fmax(most, value); });
            for (std::size_t i = 0; i < opacity.size(); ++i) {
                if (!(opacity[i] > (asPicture ? 0.9F * opaque : 0.0F)))
                    result.bands[0].cells()[i] = NAN;
            }
        }
        if (std::ranges::all_of(result.bands[0].cells(), [](float value) { return std::isnan(value); }))
            throw Error(m_path,
                        Text::tr("It has no data where the terrain lies. Check that it is of this field."));
        return result;
    }

private:
    [[nodiscard]] std::vector<Grid<float>> resample(const QString& choice, const QString& method) const {
        CPLStringList words = optionList("-of VRT " + choice);
        const std::unique_ptr<GDALTranslateOptions, void (*)(GDALTranslateOptions*)> choosing(
            GDALTranslateOptionsNew(words.List(), nullptr), GDALTranslateOptionsFree);
        const GDALDatasetUniquePtr chosen(
            GDALDataset::FromHandle(GDALTranslate("", &m_raster, choosing.get(), nullptr)));
        if (!chosen)
            failAsDamaged(m_path);
        const glm::ivec2 size = m_grid.size;
        const GDALDatasetUniquePtr target(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
            "", size.x, size.y, chosen->GetRasterCount(), GDT_Float32, nullptr));
        target->SetGeoTransform(m_frame.geoTransform(m_grid.corner, glm::dmat2(m_grid.cellM)).data());
        if (!m_crs.from.isEmpty()) {
            const OGRSpatialReference from = crsFrom(m_crs.from);
            const OGRSpatialReference to = crsFrom(m_crs.to);
            chosen->SetSpatialRef(&from);
            target->SetSpatialRef(&to);
        }
        for (int band = 1; band <= chosen->GetRasterCount(); ++band) {
            chosen->GetRasterBand(band)->SetColorInterpretation(GCI_Undefined);
            target->GetRasterBand(band)->SetNoDataValue(std::nan(""));
            target->GetRasterBand(band)->Fill(std::nan(""));
        }
        words = optionList("-novshift -r " + method);
        const std::unique_ptr<GDALWarpAppOptions, void (*)(GDALWarpAppOptions*)> warping(
            GDALWarpAppOptionsNew(words.List(), nullptr), GDALWarpAppOptionsFree);
        GDALDatasetH source = chosen.get();
        if (GDALWarp(nullptr, target.get(), 1, &source, warping.get(), nullptr) == nullptr)
            failAsDamaged(m_path);
        std::vector<Grid<float>> bands;
        for (int band = 1; band <= chosen->GetRasterCount(); ++band) {
            Grid<float>& values = bands.emplace_back(size.x, size.y);
            if (target->GetRasterBand(band)->RasterIO(GF_Read, 0, 0, size.x, size.y, values.cells().data(),
                                                      size.x, size.y, GDT_Float32, 0, 0) != CE_None)
                failAsDamaged(m_path);
            const double scale = chosen->GetRasterBand(band)->GetScale();
            const double offset = chosen->GetRasterBand(band)->GetOffset();
            for (float& value : values.cells())  // A marker keeps its number, so that it can be known by it.
                value = value < 0.0F && UndeclaredNodata::couldBeMarker(value)
                            ? value
                            : static_cast<float>(value * scale + offset);
        }
        return bands;
    }

    GDALDataset& m_raster;
    const QString& m_path;
    const MapFrame& m_frame;
    Reprojection m_crs;
    GridPlacement m_grid;
};

/// No band of light is far below zero.
bool isNoLight(float value) {
    return value < -90.0F || UndeclaredNodata::isAbsurd(value);
}

}  // namespace

WarpedRaster warpPicture(const QString& path, const Terrain& terrain, int mostCells, QStringList& warnings) {
    const GdalSession gdal;
    const MapFiles map = bandFilesWith(path).isEmpty() ? mapIn(path) : mapsAmong({path}).front();
    const GDALDatasetUniquePtr file = map.open();
    const RasterBands bands(*file, path, map.fileNames());
    const BandFormula colours = bands.picture();
    for (const QString& note : map.notes + colours.notes)
        warnings << path + ": " + note;
    WarpedRaster picture =
        Warper(*file, path, terrain, mostCells, warnings).warp(colours.bands, bands.roles().mask, true);
    picture.whiteOfCodes = bands.roles().whiteOfCodes;
    for (Grid<float>& band : picture.bands)
        std::ranges::transform(band.cells(), band.cells().begin(), [&](float value) {
            return isNoLight(value) ? NAN : value + bands.roles().offset;
        });
    return picture;
}

WarpedRaster warpValues(const QString& path, const QString& band, const Terrain& terrain, int mostCells,
                        QStringList& warnings) {
    const GdalSession gdal;
    const MapFiles files = mapIn(path);
    const GDALDatasetUniquePtr file = files.open();
    const RasterBands bands(*file, path, files.fileNames());
    const BandFormula formula = bands.formula(band);
    for (const QString& note : files.notes + formula.notes)
        warnings << path + ": " + note;
    WarpedRaster map =
        Warper(*file, path, terrain, mostCells, warnings).warp(formula.bands, bands.roles().mask, false);
    map.label = formula.label;
    std::vector<float> values(map.bands.size());
    for (std::size_t i = 0; i < map.bands[0].cells().size() && values.size() > 1; ++i) {
        std::ranges::transform(map.bands, values.begin(),
                               [i](const Grid<float>& each) { return each.cells()[i]; });
        const bool padding = std::ranges::any_of(values, isNoLight) ||
                             (values[0] == values[1] && UndeclaredNodata::couldBeMarker(values[0]));
        for (float& value : values)
            value += bands.roles().offset;
        const float index = formula.combine(values);
        map.bands[0].cells()[i] = padding || !std::isfinite(index) ? NAN : index;
    }
    map.bands.resize(1);
    return map;
}

std::pair<std::vector<glm::dvec2>, QString> placesOfRaster(const QString& path) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr file = mapIn(path).open();
    return {placesOver(*file, path), wktOf(file->GetSpatialRef())};
}

}  // namespace fieldlight
