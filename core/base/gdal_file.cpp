#include "core/base/gdal_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_offline.h"
#include "core/base/limits.h"
#include "core/base/paths.h"

#include <QFileInfo>
#include <QUuid>

#include <array>
#include <mutex>

namespace fieldlight {

GdalSession::GdalSession() {
    static std::once_flag started;
    std::call_once(started, [] {
        CPLSetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING",
                           "TRUE");                                  // Or a cut-off JPEG is padded with grey.
        CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");  // Never write beside the user's file.
        CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");          // The vertical unit is in that part.
        setCacheBytes(std::int64_t{64} << 20U);  // Its own default grows with the computer's memory.
        registerOfflineDrivers();
    });
    CPLPushErrorHandler(CPLQuietErrorHandler);
    CPLErrorReset();
}

GdalSession::~GdalSession() {
    CPLPopErrorHandler();
}

void GdalSession::setCacheBytes(std::int64_t bytes) {
    if (CPLGetConfigOption("GDAL_CACHEMAX", nullptr) == nullptr)
        GDALSetCacheMax64(bytes);
}

QString GdalSession::lastMessage() {
    return QString::fromUtf8(CPLGetLastErrorMsg()).simplified();
}

void saveThroughGdal(const QString& path, const std::function<bool(const char* scratch)>& write) {
    const GdalSession gdal;
    const QByteArray folder = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128);
    const QByteArray scratch =
        folder + "/file." + QFileInfo(path).suffix().toLower().toUtf8();  // Some drivers go by it.
    const bool written = write(scratch.constData());
    vsi_l_offset length = 0;
    const std::unique_ptr<GByte, void (*)(void*)> bytes(
        VSIGetMemFileBuffer(scratch.constData(), &length, TRUE), VSIFree);
    VSIUnlink((scratch + ".aux.xml").constData());
    if (!written || !bytes)
        throw Error(
            path,
            Text::tr("It could not be encoded (%1). Try a smaller size.").arg(GdalSession::lastMessage()));
    writeAtomically(path, QByteArray::fromRawData(reinterpret_cast<const char*>(bytes.get()),
                                                  static_cast<qsizetype>(length)));
}

OGRSpatialReference crsFrom(const QString& text) {
    OGRSpatialReference crs;
    if (crs.SetFromUserInput(qUtf8Printable(text),
                             OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) != OGRERR_NONE)
        crs.Clear();
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

QString wktOf(const OGRSpatialReference* crs) {
    const std::array<const char*, 2> options{"FORMAT=WKT2_2019", nullptr};
    char* text = nullptr;
    if (crs != nullptr && !crs->IsEmpty())
        crs->exportToWkt(&text, options.data());
    return QString::fromUtf8(std::unique_ptr<char, void (*)(void*)>(text, VSIFree).get());
}

qint64 unpackedBytes(const QString& path) {
    const QByteArray archive = "/vsizip/{" + QFileInfo(path).absoluteFilePath().toUtf8() + "}/";
    // With a slash at the end, GDAL does not look into folders.
    const CPLStringList members(VSIReadDirRecursive(archive.chopped(1).constData()));
    qint64 bytes = 0;
    for (int i = 0; i < members.size(); ++i) {
        if (VSIStatBufL status{}; VSIStatL((archive + members[i]).constData(), &status) == 0)
            bytes += std::clamp<qint64>(status.st_size, 0, limits::kRasterCells);
    }
    CPLErrorReset();
    return std::max(bytes, QFileInfo(path).size());
}

void requireUsableSize(GDALDataset& raster, const QString& path) {
    requireWithin(path, Counted::RasterSide, std::max(raster.GetRasterXSize(), raster.GetRasterYSize()),
                  limits::kRasterSide);
    requireWithin(path, Counted::RasterCells, qint64{raster.GetRasterXSize()} * raster.GetRasterYSize(),
                  limits::kRasterCells);
    for (GDALRasterBand* band : raster.GetBands()) {
        int columns = 0;
        int rows = 0;
        band->GetBlockSize(&columns, &rows);
        requireWithin(path, Counted::BlockBytes,
                      std::min(qint64{columns} * rows, limits::kRasterCells) *
                          GDALGetDataTypeSizeBytes(band->GetRasterDataType()),
                      limits::kRasterBlockBytes);
    }
}

GDALDatasetUniquePtr openRaster(const QString& path) {
    if (GetGDALDriverManager()->GetDriverByName("netCDF") == nullptr &&
        QByteArrayList{"CDF\x01", "CDF\x02", "\x89HDF"}.contains(startOfFile(path, 4)))
        throw Error(
            path,
            Text::tr(
                "This build of Fieldlight does not read NetCDF or HDF. Save it as GeoTIFF in your GIS."));
    return openFileOrMember(path, [](const QString& name) {
        return GDALDatasetUniquePtr(
            GDALDataset::Open(name.toUtf8().constData(), GDAL_OF_RASTER | GDAL_OF_READONLY));
    });
}

GDALDatasetUniquePtr openFileOrMember(const QString& path,
                                      const std::function<GDALDatasetUniquePtr(const QString&)>& open) {
    const QString absolute = pathForLibraries(path);
    if (GDALDatasetUniquePtr raster = open(absolute))
        return raster;
    if (path.endsWith(".gz", Qt::CaseInsensitive))
        return open("/vsigzip/" + absolute);
    if (path.endsWith(".zip", Qt::CaseInsensitive)) {
        const QString archive = "/vsizip/" + absolute + '/';
        const CPLStringList members(VSIReadDirRecursive(archive.chopped(1).toUtf8().constData()));
        for (int i = 0; i < members.size(); ++i) {
            if (GDALDatasetUniquePtr raster = open(archive + QString::fromUtf8(members[i])))
                return raster;
        }
    }
    return nullptr;
}

}  // namespace fieldlight
