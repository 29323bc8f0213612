#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

enum class FileRole {
    Guess,  ///< A mesh is a plant, one polygon a boundary and several zones, a colour raster an aerial image
    Terrain,
    Plant,
    Canopy,
    Boundary,
    Zones,
    Aerial,
};

/// Forgets what was said of the zones that these replace.
[[nodiscard]] FieldLayout withZonesFile(FieldLayout layout, const QString& path);

/// The scene with this file in it. Units and axes that were set for the file it replaces are forgotten.
[[nodiscard]] Scene withFile(Scene scene, const QString& path, FileRole role = FileRole::Guess);

/// The same for several. Elevation rasters among them are tiles of one terrain.
[[nodiscard]] Scene withFiles(Scene scene, const QStringList& paths, FileRole role = FileRole::Guess);

/// Whether a file that is opened with no role is taken for a table of measured leaves.
[[nodiscard]] bool isLeafTable(const QString& path);

}  // namespace fieldlight
