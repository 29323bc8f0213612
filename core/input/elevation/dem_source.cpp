#include "core/input/elevation/dem_source.h"

#include "core/base/error.h"
#include "core/base/file_part.h"
#include "core/base/files.h"
#include "core/formats/archive.h"
#include "core/formats/file_formats.h"
#include "core/input/elevation/point_dem.h"
#include "core/input/raster/bands.h"
#include "core/input/vector/las.h"
#include "core/input/vector/vector_layers.h"

#include <QDateTime>
#include <QFileInfo>
#include <QUuid>
#include <gdal_utils.h>

#include <mutex>

namespace fieldlight {
namespace {

QString nameInMemory(const QString& suffix) {
    return "/vsimem/" + QUuid::createUuid().toString(QUuid::Id128) + suffix;
}

GDALDatasetUniquePtr openAgain(const QString& name) {
    return GDALDatasetUniquePtr(GDALDataset::Open(qUtf8Printable(name), GDAL_OF_RASTER));
}

bool holdsPoints(const QString& path) {
    if (isLas(startOfFile(path, 4)) || shapesIn(path) == Shapes::Points)
        return true;
    try {
        const std::vector<Sheet> sheets = glanceAtSheets(path);
        return std::any_of(sheets.begin(), sheets.end(), hasPositions);
    } catch (const Error&) {
        return false;
    }
}

/// A file is gridded once, for as long as it stays the same.
GDALDatasetUniquePtr openGridded(const FilePart& points, QStringList& warnings) {
    static std::mutex mutex;
    static QMap<QString, std::pair<QString, QStringList>> gridded;
    const QFileInfo file(points.file);
    const QString key = QStringList{file.absoluteFilePath(), points.part, QString::number(file.size()),
                                    QString::number(file.metadataChangeTime().toMSecsSinceEpoch())}
                            .join('\n');
    const std::scoped_lock lock(mutex);
    if (!gridded.contains(key)) {
        const QString name = nameInMemory(".tif");
        const QString layer = points.part.section('#', 0, -2);
        const QStringList notes =
            gridHeights(readPoints(FilePart{points.file, layer}.name()), points.part.section('#', -1), name);
        gridded[key] = {name, notes};
    }
    warnings << gridded[key].second;
    return openAgain(gridded[key].first);
}

GDALDatasetUniquePtr decodedTerrainRgb(GDALDataset& raster) {
    QString sources;
    for (const auto& [band, perStep] : {std::pair(1, 6553.6), {2, 25.6}, {3, 0.1}})
        sources +=
            QString("<ComplexSource><SourceFilename>%1</SourceFilename><SourceBand>%2</"
                    "SourceBand><ScaleRatio>%3</ScaleRatio><ScaleOffset>%4</ScaleOffset></ComplexSource>")
                .arg(QString::fromUtf8(raster.GetDescription()).toHtmlEscaped(), QString::number(band),
                     QString::number(perStep), band == 1 ? "-10000" : "0");
    const GDALDatasetUniquePtr sum = openAgain(
        QString(
            R"(<VRTDataset rasterXSize="%1" rasterYSize="%2"><VRTRasterBand dataType="Float32" band="1" subClass="VRTDerivedRasterBand"><UnitType>m</UnitType><PixelFunctionType>sum</PixelFunctionType>)")
            .arg(raster.GetRasterXSize())
            .arg(raster.GetRasterYSize()) +
        sources + "</VRTRasterBand></VRTDataset>");
    if (!sum)
        return nullptr;
    if (std::array<double, 6> transform{}; raster.GetGeoTransform(transform.data()) == CE_None)
        sum->SetGeoTransform(transform.data());
    sum->SetSpatialRef(raster.GetSpatialRef());
    return openAgain(QString::fromUtf8(*sum->GetMetadata("xml:VRT")));
}

GDALDatasetUniquePtr heightsIn(GDALDatasetUniquePtr raster, const FilePart& named, QStringList& warnings) {
    const RasterBands bands(*raster, named.file);
    if (!named.part.isEmpty())
        return translatedView(*raster, "-b " + QString::number(bands.formula(named.part).bands.front()));
    if (isTerrainRgb(*raster, named.file)) {
        warnings << Text::tr("The colours are read as heights, in the Terrain-RGB code.");
        return decodedTerrainRgb(*raster);
    }
    if (!bands.roles().couldBeHeights)
        throw Error(named.file, Text::tr("This is a colour picture, not an elevation model. Choose a raster "
                                         "with one band of heights."));
    if (bands.count() > 1 && raster->GetRasterBand(1)->GetColorInterpretation() != GCI_RedBand)
        warnings << Text::tr("Of its %1 bands, the first is read as heights. For another, write FILE#BAND.")
                        .arg(bands.count());
    return raster;
}

}  // namespace

bool isTerrainRgb(GDALDataset& raster, const QString& path) {
    if (raster.GetRasterCount() < 3 || raster.GetRasterBand(1)->GetRasterDataType() != GDT_Byte)
        return false;
    // From 3 km below the sea to above Everest, the red digit is 1 or 2. In a picture it is not.
    const std::vector<float> red = sampleOfBand(raster, 1, path);
    const std::vector<float> blue = sampleOfBand(raster, 3, path);
    return std::all_of(red.begin(), red.end(), [](float digit) { return digit == 1.0F || digit == 2.0F; }) &&
           std::ranges::min(blue) < std::ranges::max(blue);
}

GDALDatasetUniquePtr translatedView(GDALDataset& raster, const QString& options) {
    CPLStringList words(CSLTokenizeString(qUtf8Printable("-of VRT " + options)));
    const std::unique_ptr<GDALTranslateOptions, void (*)(GDALTranslateOptions*)> parsed(
        GDALTranslateOptionsNew(words.List(), nullptr), GDALTranslateOptionsFree);
    const QString name = nameInMemory(".vrt");
    GDALClose(GDALTranslate(qUtf8Printable(name), &raster, parsed.get(), nullptr));
    GDALDatasetUniquePtr view = openAgain(name);
    if (!view)
        failAsDamaged(QString::fromUtf8(raster.GetDescription()));
    return view;
}

GDALDatasetUniquePtr openHeights(const QString& name, QStringList& warnings) {
    const FilePart named = FilePart::of(name);
    const QString& path = named.file;
    if (!QFileInfo(path).isDir())  // An ArcInfo grid is a folder.
        requireReadableFile(path);
    const Archive archive(isZip(path) ? path : QString());
    const QString member = archive.find(named.part);
    GDALDatasetUniquePtr raster = member.isEmpty() ? openRaster(path) : openAgain(archive.gdalName(member));
    if (!raster && !GdalSession::lastMessage().isEmpty() && path.contains(".tif", Qt::CaseInsensitive))
        failAsDamaged(path);
    if ((!raster || (!named.part.isEmpty() && raster->GetDriverName() == QByteArray("XYZ"))) &&
        holdsPoints(path))
        return openGridded(named, warnings);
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
    QStringList rasters = archive.members();
    rasters.removeIf([](const QString& each) { return !formats::elevationTiles().match(each); });
    if (member.isEmpty() && rasters.size() > 1)
        warnings << Text::tr("The zip holds %1 rasters, and only %2 is read. For another, write FILE#NAME. "
                             "To join tiles, unpack them into a folder.")
                        .arg(QString::number(rasters.size()),
                             QFileInfo(QString::fromUtf8(raster->GetDescription())).fileName());
    requireUsableSize(*raster, path);
    raster = heightsIn(std::move(raster), member.isEmpty() ? named : FilePart{.file = path}, warnings);
    if (!raster)
        failAsDamaged(path);
    return raster;
}

}  // namespace fieldlight
