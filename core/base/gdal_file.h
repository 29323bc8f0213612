#pragma once

#include <QString>

#include <gdal_priv.h>

#include <functional>

namespace fieldlight {

/// Starts GDAL, and while it lives keeps GDAL's messages off the terminal so that ours can quote them.
class GdalSession {
public:
    GdalSession();
    ~GdalSession();
    Q_DISABLE_COPY_MOVE(GdalSession)

    [[nodiscard]] static QString lastMessage();
};

/// Tries `open` on the file, and then on what is inside it if it is a .zip or a .gz.
[[nodiscard]] GDALDatasetUniquePtr
openFileOrMember(const QString& path, const std::function<GDALDatasetUniquePtr(const QString&)>& open);

/// Empty for none.
[[nodiscard]] QString wktOf(const OGRSpatialReference* crs);

/// Opens a raster, also from inside a .zip or .gz. Null if GDAL does not read it as one.
[[nodiscard]] GDALDatasetUniquePtr openRaster(const QString& path);

}  // namespace fieldlight
