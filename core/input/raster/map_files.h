#pragma once

#include "core/base/gdal_file.h"

#include <QDate>
#include <QStringList>

namespace fieldlight {

/// The files of one map: a raster, or a file for each band.
struct MapFiles {
    QString path;             ///< What the user named, for messages
    QStringList members{};    ///< As GDAL opens them. Empty if `path` itself is the raster
    QStringList bandNames{};  ///< One for each member, if they are bands
    QString name{};           ///< That tells it from other flights
    QDate date{};             ///< If its file's or its folder's name has one
    QStringList notes{};      ///< What was passed over

    /// The members' own names.
    [[nodiscard]] QStringList fileNames() const;
    /// Bands are stacked. Throws if it is no raster, or they cannot be. There must be a GdalSession.
    [[nodiscard]] GDALDatasetUniquePtr open() const;
};

/// The maps in these files, folders and zips, by date if all have one. One band's file brings the other bands
/// that lie beside it.
[[nodiscard]] std::vector<MapFiles> mapsAmong(const QStringList& paths);

/// The map that a folder or a zip holds, or the last of several, or else the file itself.
[[nodiscard]] MapFiles mapIn(const QString& path);

/// The files beside this one that hold the other bands of its map, and itself. Empty if there are none.
[[nodiscard]] QStringList bandFilesWith(const QString& path);

}  // namespace fieldlight
