#pragma once

#include "core/export/meshes/terrain_mesh.h"

namespace fieldlight {

/// Throws unless such a mesh could be written to a file of this name. Call it before long work.
void requireMeshPath(const QString& path, bool onMap);

/// PLY, OBJ or GLB, by the suffix, atomically. Up is z, except in GLB, whose rule is y.
void saveTerrainMesh(const QString& path, const TerrainMesh& mesh);

}  // namespace fieldlight
