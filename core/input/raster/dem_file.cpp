#include "core/input/raster/dem_file.h"

#include "core/base/error.h"
#include "core/base/file_formats.h"
#include "core/base/files.h"
#include <QDir>
#include <QUuid>
#include <gdal_utils.h>
#include <ogr_spatialref.h>

namespace fieldlight {
namespace {
/// A height map may be saved as a grey picture, but one in colour is something else.
bool isColourPicture(GDALDataset& raster, const QString& path) {
    GDALRasterBand* first = raster.GetRasterBand(1);
    if (const GDALColorTable* palette = first->GetColorTable();
        palette != nullptr && first->GetRasterDataType() == GDT_Byte) {
        for (int i = 0; i < palette->GetColorEntryCount(); ++i) {
            const GDALColorEntry* entry = palette->GetColorEntry(i);
            if (entry->c1 != entry->c2 || entry->c2 != entry->c3)
                return true;
        }
    }
    if (raster.GetRasterCount() < 3 ||
        (first->GetRasterDataType() != GDT_Byte && first->GetColorInterpretation() != GCI_RedBand))
        return false;
    constexpr int kSide = 32;
    std::array<std::array<float, std::size_t{kSide} * kSide>, 3> bands{};
    for (int band = 0; band < 3; ++band) {
        if (raster.GetRasterBand(band + 1)->RasterIO(GF_Read, 0, 0, raster.GetRasterXSize(),
                                                     raster.GetRasterYSize(), bands[band].data(), kSide,
                                                     kSide, GDT_Float32, 0, 0) != CE_None)
            failAsDamaged(path);
    }
    return bands[0] != bands[1] || bands[1] != bands[2];
}

GDALDatasetUniquePtr openOneDem(const QString& path, QStringList& warnings) {
    if (!QFileInfo(path).isDir())  // An ArcInfo grid is a folder.
        requireReadableFile(path);
    GDALDatasetUniquePtr raster = openRaster(path);
    if (!raster && !GdalSession::lastMessage().isEmpty() && path.contains(".tif", Qt::CaseInsensitive))
        failAsDamaged(path);
    if (raster && raster->GetRasterCount() == 0) {
        const QByteArray first = raster->GetMetadataItem("SUBDATASET_1_NAME", "SUBDATASETS");
        raster.reset(first.isEmpty() ? nullptr : GDALDataset::Open(first.constData(), GDAL_OF_RASTER));
        warnings << Text::tr("The file holds several rasters, and the first is used. For another, save it as "
                             "a file of its own.");
    }
    if (!raster || raster->GetRasterCount() == 0)
        throw Error(path,
                    Text::tr("This is not an elevation raster, or it is damaged. Use a GeoTIFF, ASC, HGT, "
                             "gridded XYZ or another raster that GDAL reads."));
    requireUsableSize(*raster, path);
    if (isColourPicture(*raster, path))
        throw Error(path, Text::tr("This is a colour picture, not an elevation model. Choose a raster with "
                                   "one band of heights."));
    return raster;
}

QStringList tilesIn(const QString& path) {
    if (!QFileInfo(path).isDir() || openRaster(path))
        return {path};
    QStringList tiles = demTilesIn(path);
    if (tiles.isEmpty())
        throw Error(
            path,
            Text::tr(
                "The folder holds no elevation rasters. Choose one with GeoTIFF, IMG, ASC or HGT tiles."));
    return tiles;
}

struct MosaicTile {
    QString name;
    std::array<double, 6> transform{};
    GDALDataType type = GDT_Unknown;
};

/// A copy that lies a whole turn further east, with its heights as floats. It lives as long as the program.
QString adaptedTile(const MosaicTile& tile, double shiftDeg) {
    QString copy = "/vsimem/" + QUuid::createUuid().toString(QUuid::Id128) + ".vrt";
    CPLStringList words(CSLTokenizeString("-of VRT -ot Float32 -b 1"));
    const std::unique_ptr<GDALTranslateOptions, void (*)(GDALTranslateOptions*)> options(
        GDALTranslateOptionsNew(words.List(), nullptr), GDALTranslateOptionsFree);
    const GDALDatasetUniquePtr source(GDALDataset::Open(qUtf8Printable(tile.name), GDAL_OF_RASTER));
    const GDALDatasetUniquePtr moved(
        GDALDataset::FromHandle(GDALTranslate(qUtf8Printable(copy), source.get(), options.get(), nullptr)));
    if (!moved)
        failAsDamaged(tile.name);
    std::array<double, 6> transform = tile.transform;
    transform[0] += shiftDeg;
    moved->SetGeoTransform(transform.data());
    return copy;
}

/// GDAL would leave out a tile that does not fit, and say little.
void requireJoinable(GDALDataset& tile, GDALDataset& first, const QString& path,
                     std::array<double, 6>& transform) {
    const OGRSpatialReference* crs = tile.GetSpatialRef();
    if (tile.GetGeoTransform(transform.data()) != CE_None || transform[2] != 0.0 || transform[4] != 0.0 ||
        transform[5] > 0.0)
        throw Error(path, Text::tr("Only tiles that say where they lie, with north up, can be joined. Open "
                                   "this one alone, or merge the tiles in a GIS."));
    if ((crs == nullptr) != (first.GetSpatialRef() == nullptr) ||
        (crs != nullptr && crs->IsSame(first.GetSpatialRef()) == 0))
        throw Error(
            path,
            Text::tr(
                "Its coordinate system is not that of the first tile. Reproject the tiles to one system."));
    GDALRasterBand& band = *tile.GetRasterBand(1);
    if (band.GetScale() != first.GetRasterBand(1)->GetScale() ||
        band.GetOffset() != first.GetRasterBand(1)->GetOffset())
        throw Error(
            path,
            Text::tr("Its heights are scaled otherwise than the first tile's. Merge the tiles in a GIS."));
}

/// Returns a VRT as text, which GDAL opens as it would a file.
QString mosaicOf(const QStringList& paths, QStringList& warnings) {
    const GDALDatasetUniquePtr first = openOneDem(paths.front(), warnings);
    std::vector<MosaicTile> tiles;
    for (const QString& path : paths) {
        const GDALDatasetUniquePtr raster = openOneDem(path, warnings);
        tiles.push_back({.name = QString::fromUtf8(raster->GetDescription()),
                         .transform = {},
                         .type = raster->GetRasterBand(1)->GetRasterDataType()});
        requireJoinable(*raster, *first, path, tiles.back().transform);
    }
    const auto [west, east] =
        std::ranges::minmax(tiles, {}, [](const MosaicTile& tile) { return tile.transform[0]; });
    const bool degrees = first->GetSpatialRef() != nullptr && first->GetSpatialRef()->IsGeographic() != 0;
    const bool crosses180 =
        degrees &&
        std::ranges::all_of(tiles,
                            [](const MosaicTile& tile) { return std::abs(tile.transform[0]) > 90.0; }) &&
        east.transform[0] - west.transform[0] > 180.0;
    const bool mixed = std::ranges::any_of(tiles, [&](const MosaicTile& tile) {
        return tile.type != tiles.front().type || GDALDataTypeIsSigned(tile.type) == 0;
    });
    CPLStringList names;
    for (const MosaicTile& tile : tiles)
        names.AddString(qUtf8Printable(
            crosses180 || mixed ? adaptedTile(tile, crosses180 && tile.transform[0] < 0.0 ? 360.0 : 0.0)
                                : tile.name));
    // Ground between the tiles has no data. The marker fits 16 bits, and is no height.

    CPLStringList words(CSLTokenizeString("-resolution highest -r bilinear -b 1 -vrtnodata -32768"));
    const std::unique_ptr<GDALBuildVRTOptions, void (*)(GDALBuildVRTOptions*)> options(
        GDALBuildVRTOptionsNew(words.List(), nullptr), GDALBuildVRTOptionsFree);
    const GDALDatasetUniquePtr mosaic(GDALDataset::FromHandle(
        GDALBuildVRT("", names.size(), nullptr, names.List(), options.get(), nullptr)));
    if (!mosaic)
        throw Error(paths.front(), Text::tr("The tiles could not be joined (%1). Merge them in a GIS.")
                                       .arg(GdalSession::lastMessage()));
    mosaic->GetRasterBand(1)->SetUnitType(first->GetRasterBand(1)->GetUnitType());
    return QString::fromUtf8(*mosaic->GetMetadata("xml:VRT"));
}

}  // namespace

QStringList demTilesIn(const QString& folder) {
    QStringList tiles;
    for (const QFileInfo& file :
         QDir(folder).entryInfoList(formats::elevationTiles().patterns(), QDir::Files, QDir::Name))
        tiles << file.filePath();
    return tiles;
}

void failAsDamaged(const QString& path) {
    throw Error(path, Text::tr("The file is damaged or cut short (%1). Copy or download it again.")
                          .arg(GdalSession::lastMessage()));
}

DemFile openDemFile(const QStringList& paths, QStringList& warnings) {
    DemFile file{.label = paths.front()};
    for (const QString& path : paths)
        file.files << tilesIn(path);
    file.files.removeDuplicates();
    if (file.files.size() == 1) {
        file.raster = openOneDem(file.files.front(), warnings);
        file.name = QString::fromUtf8(file.raster->GetDescription());
        return file;
    }
    file.name = mosaicOf(file.files, warnings);
    warnings.removeDuplicates();
    file.raster.reset(GDALDataset::Open(qUtf8Printable(file.name), GDAL_OF_RASTER));
    if (!file.raster)
        failAsDamaged(file.label);
    requireUsableSize(*file.raster, file.label);
    return file;
}

}  // namespace fieldlight
