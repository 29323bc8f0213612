#pragma once

#include "core/base/progress.h"
#include "core/input/mesh/surface.h"

#include <QStringList>

namespace fieldlight {

struct MeshFile {
    /// Cut to its alpha outlines, and moved by `-offset` so that floats are precise. A cloud has no
    /// triangles.
    Surface surface;
    glm::dvec3 offset{0.0};
    std::size_t triangles = 0;  ///< As the file has them
    QStringList warnings;
    /// For each point, its organ, group or material, counted from 0. Empty if the file has none.
    std::vector<int> labels;
    QStringList labelNames;
    bool isScan = false;  ///< It is of a kind that only scanning makes, and so is no finished model

    [[nodiscard]] int labelOf(std::size_t point) const { return labels.empty() ? 0 : labels[point]; }
};

/// Reads OBJ, PLY, STL, glTF, GLB, FBX, DAE and whatever else Assimp does.
[[nodiscard]] MeshFile readMeshFile(const QString& path, const Progress& progress = {});

/// The mesh's own file, and the materials, buffers and textures that it names.
[[nodiscard]] QStringList filesOfMesh(const QString& path);

}  // namespace fieldlight
