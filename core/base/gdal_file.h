#pragma once

#include <QString>

#include <gdal_priv.h>

namespace fieldlight {

/// Starts GDAL, and while it lives keeps GDAL's messages off the terminal so that ours can quote them.
class GdalSession {
public:
    GdalSession();
    ~GdalSession();
    Q_DISABLE_COPY_MOVE(GdalSession)

    [[nodiscard]] static QString lastMessage();
};

/// Opens a raster, also from inside a .zip or .gz. Null if GDAL does not read it as one.
[[nodiscard]] GDALDatasetUniquePtr openRaster(const QString& path);

}  // namespace fieldlight
