#include "core/base/gdal_offline.h"

#include "core/base/paths.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <cpl_http.h>
#include <cpl_vsi_virtual.h>
#include <gdal_priv.h>
#include <ogr_srs_api.h>

namespace fieldlight {
namespace {

void refuseReference(const char* name) {
    CPLError(CE_Failure, CPLE_AppDefined, "%s",
             qUtf8Printable(
                 Text::tr("It refers to \"%1\", and Fieldlight reads only plain files on this computer.")
                     .arg(QString::fromUtf8(name).left(80))));
}

/// It is asked before every other driver, also for the rasters that a VRT names. An error ends the search.
GDALDataset* vetDataset(GDALOpenInfo* file) {
    static const QRegularExpression address("^(?!<VRTDataset).*((https?|ftps?|s3|gs|dap[24]|dods|vrt)://|/"
                                            "vsi(?!mem|zip|gzip|tar|subfile)\\w+[/?])",
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::DotMatchesEverythingOption);
    if (const QString name = QString::fromUtf8(file->pszFilename); isOnUnknownShare(name)) {
        CPLError(CE_Failure, CPLE_AppDefined, "%s", qUtf8Printable(unknownShareMessage(name)));
        return nullptr;
    }
    bool plain = file->bStatOK != 0 || !QString::fromUtf8(file->pszFilename).contains(address);
    // Some drivers' options have them write a cache.
    for (CSLConstList option = file->papszOpenOptions; option != nullptr && *option != nullptr; ++option)
        plain =
            plain && (STARTS_WITH_CI(*option, "ROOT_PATH=") || STARTS_WITH_CI(*option, "OVERVIEW_LEVEL="));
    if (!plain)
        refuseReference(file->pszFilename);
    return nullptr;
}

void removeRiskyDrivers() {
    // Web services, databases, and formats that start other programs or write as they are read.
    static const QStringList risky =
        QString("WMS WMTS WCS HTTP OGCAPI PLMOSAIC PLSCENES DAAS EEDAI NGW STACIT STACTA DODS GeoRaster "
                "PostGISRaster TileDB MRF PDF JPIPKAK")
            .split(' ');
    static const QStringList vectors{"GeoJSON", "ESRI Shapefile", "LIBKML", "KML", "FlatGeobuf", "GPX",
                                     "OSM",     "XLSX",           "ODS",    "XLS", "Memory"};
    GDALDriverManager& manager = *GetGDALDriverManager();
    for (int i = manager.GetDriverCount() - 1; i >= 0; --i) {
        GDALDriver* driver = manager.GetDriver(i);
        const QString name = driver->GetDescription();
        if (risky.contains(name) ||
            (driver->GetMetadataItem(GDAL_DCAP_RASTER) == nullptr && !vectors.contains(name))) {
            manager.DeregisterDriver(driver);
            GDALDestroyDriver(driver);
        }
    }
}

void closeRemoteFileSystems() {
    static const QStringList local{"/vsimem/", "/vsizip/", "/vsigzip/", "/vsitar/", "/vsisubfile/"};
    static const CPLStringList prefixes(
        CSLAddString(VSIGetFileSystemsPrefixes(), "/vsicurl?"));  // GDAL keeps pointers to these.
    const std::unique_ptr<VSIFilesystemPluginCallbacksStruct, void (*)(VSIFilesystemPluginCallbacksStruct*)>
        nothing(VSIAllocFilesystemPluginCallbacksStruct(), VSIFreeFilesystemPluginCallbacksStruct);
    nothing->open = [](void*, const char*, const char*) -> void* { return nullptr; };
    for (int i = 0; i < prefixes.size(); ++i) {
        if (!local.contains(prefixes[i]))
            VSIInstallPluginHandler(prefixes[i], nothing.get());
    }
}

/// GDAL hands a plug-in the name without the prefix, which is the plug-in's own data. Empty if it is refused.
QByteArray vettedName(void* prefix, const char* rest) {
    QByteArray name = static_cast<const char*>(prefix) + QByteArray(rest);
    if (!isOnUnknownShare(QString::fromUtf8(name)))
        return name;
    CPLError(CE_Failure, CPLE_AppDefined, "%s", qUtf8Printable(unknownShareMessage(QString::fromUtf8(name))));
    return {};
}

/// Any driver may be led to a share, by a header or a VRT. So such names are vetted below the drivers.
void guardShares() {
    static VSIFilesystemHandler* const disk = VSIFileManager::GetHandler("plain file");
    static constexpr auto file = [](void* own) { return static_cast<VSILFILE*>(own); };
    const std::unique_ptr<VSIFilesystemPluginCallbacksStruct, void (*)(VSIFilesystemPluginCallbacksStruct*)>
        calls(VSIAllocFilesystemPluginCallbacksStruct(), VSIFreeFilesystemPluginCallbacksStruct);
    calls->open = [](void* prefix, const char* rest, const char* mode) -> void* {
        return disk->Open(vettedName(prefix, rest).constData(), mode);
    };
    calls->stat = [](void* prefix, const char* rest, VSIStatBufL* status, int flags) {
        return disk->Stat(vettedName(prefix, rest).constData(), status, flags);
    };
    calls->read_dir = [](void* prefix, const char* rest, int most) {
        const QByteArray name = vettedName(prefix, rest);
        return name.isEmpty() ? nullptr : disk->ReadDirEx(name.constData(), most);
    };
    calls->tell = [](void* own) { return VSIFTellL(file(own)); };
    calls->seek = [](void* own, vsi_l_offset to, int from) { return VSIFSeekL(file(own), to, from); };
    calls->read = [](void* own, void* to, size_t size, size_t count) {
        return VSIFReadL(to, size, count, file(own));
    };
    calls->write = [](void* own, const void* from, size_t size, size_t count) {
        return VSIFWriteL(from, size, count, file(own));
    };
    calls->truncate = [](void* own, vsi_l_offset size) { return VSIFTruncateL(file(own), size); };
    calls->flush = [](void* own) { return VSIFFlushL(file(own)); };
    calls->eof = [](void* own) { return VSIFEofL(file(own)); };
    calls->close = [](void* own) { return VSIFCloseL(file(own)); };
    static std::array<std::string, 2> prefixes{"//", "\\"};
    for (std::string& prefix : prefixes) {
        calls->pUserData = prefix.data();
        VSIInstallPluginHandler(prefix.c_str(), calls.get());
    }
}

CPLHTTPResult* refuseFetch(const char* address, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*own*/) {
    refuseReference(address);
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    return result;
}

}  // namespace

void registerOfflineDrivers() {
    CPLSetConfigOption("GDAL_VRT_ENABLE_PYTHON", "NO");
    OSRSetPROJEnableNetwork(FALSE);
    CPLHTTPSetFetchCallback(refuseFetch, nullptr);

    auto* guard = new GDALDriver;  // The manager owns it.
    guard->SetDescription("FieldlightGuard");
    guard->SetMetadataItem(GDAL_DCAP_RASTER, "YES");
    guard->pfnOpen = vetDataset;
    GetGDALDriverManager()->RegisterDriver(guard);
    GDALAllRegister();
    removeRiskyDrivers();
    closeRemoteFileSystems();
    if (hasWindowsPaths())
        guardShares();
}

}  // namespace fieldlight
