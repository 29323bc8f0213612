#include "core/base/libraries.h"

#include <assimp/version.h>
#include <gdal.h>
#include <oneapi/tbb/version.h>

namespace fieldlight {

QStringList libraryVersions() {
    return {QString("Qt ") + qVersion(), QString("GDAL ") + GDALVersionInfo("RELEASE_NAME"),
            QString("Assimp %1.%2").arg(aiGetVersionMajor()).arg(aiGetVersionMinor()),
            QString("oneTBB ") + TBB_runtime_version()};
}

}  // namespace fieldlight
