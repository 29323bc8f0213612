#include "core/scene/open_file.h"

#include "core/import/mesh_file.h"

namespace fieldlight {

Scene withFile(Scene scene, const QString& path, FileRole role) {
    if (role == FileRole::Guess)
        role = hasMeshSuffix(path) ? FileRole::Plant : FileRole::Terrain;
    if (role == FileRole::Terrain)
        scene.terrain = {.file = path};
    else if (role == FileRole::Plant)
        scene.mesh = {.plantFile = path};
    else
        scene.mesh = {.canopyFile = path};
    return scene;
}

}  // namespace fieldlight
