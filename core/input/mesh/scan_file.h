#pragma once

#include "core/input/mesh/mesh_file.h"

class QIODevice;

namespace fieldlight {

/// Reads a mesh, a PLY cloud, text with a point or a triangle on each line, or a folder with a file for each
/// organ.
[[nodiscard]] MeshFile readPlantFile(const QString& path, const Progress& progress = {});

/// The parsers themselves. `name` is for messages.
[[nodiscard]] MeshFile readPlyCloud(QIODevice& file, const QString& name, const Progress& progress = {});
[[nodiscard]] MeshFile readScanText(QIODevice& file, const QString& name, const Progress& progress = {});

/// Whether a file is a PLY with no faces.
[[nodiscard]] bool isPlyCloud(const QString& path);

/// Whether a file is text whose points or triangles stand up as a plant's do, and do not lie as land does. It
/// reads only a few hundred lines.
[[nodiscard]] bool isScanText(const QString& path);

/// The meshes and scans in a folder, in order of their names. Empty unless there are two or more.
[[nodiscard]] QStringList organFilesIn(const QString& folder);

}  // namespace fieldlight
