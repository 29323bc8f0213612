#pragma once

#include "core/base/gdal_file.h"
#include "core/input/raster/bands.h"
#include <QStringList>

namespace fieldlight {

/// An elevation raster that is open: one file, or adjoining tiles joined into one.
struct DemFile {
    QString label;  ///< What messages call it
    QString name;   ///< What GDAL opens it by
    GDALDatasetUniquePtr raster;
    QStringList files;  ///< Those that the user named, or that a folder holds
};

/// A folder stands for the rasters in it. There must be a GdalSession.
[[nodiscard]] DemFile openDemFile(const QStringList& paths, QStringList& warnings);

/// The rasters that a folder stands for, in order of their names.
[[nodiscard]] QStringList demTilesIn(const QString& folder);

}  // namespace fieldlight
