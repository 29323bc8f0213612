#pragma once

#include "core/input/file_kind.h"
#include "core/scene/scene.h"

namespace fieldlight {

enum class FileRole {
    Guess,  ///< By what the file is; see `guessRole`
    Terrain,
    Plant,
    Canopy,
    Boundary,
    Zones,
    Aerial,
    Driver,  ///< It sets chlorophyll, or what its name suggests
};

/// One polygon is a boundary and several are zones; points with heights are the terrain, unless there is one.
[[nodiscard]] FileRole guessRole(const QString& path, const Scene& scene);

/// Forgets what was said of the zones that these replace.
[[nodiscard]] FieldLayout withZonesFile(FieldLayout layout, const QString& path);

/// The scene with this file in it. Units and axes that were set for the file it replaces are forgotten.
[[nodiscard]] Scene withFile(Scene scene, const QString& path, FileRole role = FileRole::Guess);

/// The same for several. Elevation rasters among them are tiles of one terrain.
[[nodiscard]] Scene withFiles(Scene scene, const QStringList& paths, FileRole role = FileRole::Guess);

/// Whether a file that is opened with no role is taken for a table of measured leaves.
[[nodiscard]] bool isLeafTable(const QString& path);

/// Such a table, or a photograph.
[[nodiscard]] bool opensInPanel(const QString& path);

}  // namespace fieldlight
