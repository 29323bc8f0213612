#pragma once

#include "core/base/progress.h"
#include "core/input/mesh/surface.h"

#include <QStringList>

namespace fieldlight {

struct MeshFile {
    Surface surface;  ///< Cut to its alpha outlines, and moved by `-offset` so that floats are precise
    glm::dvec3 offset{0.0};
    std::size_t triangles = 0;  ///< As the file has them
    QStringList warnings;
};

/// Reads OBJ, PLY, STL, glTF, GLB, FBX, DAE and whatever else Assimp does.
[[nodiscard]] MeshFile readMeshFile(const QString& path, const Progress& progress = {});

/// The mesh's own file, and the materials, buffers and textures that it names.
[[nodiscard]] QStringList filesOfMesh(const QString& path);

}  // namespace fieldlight
