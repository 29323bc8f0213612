#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

enum class FileRole {
    Guess,  ///< By its name: a mesh is a plant, and anything else terrain
    Terrain,
    Plant,
    Canopy,
};

/// The scene with this file in it. Units and axes that were set for the file it replaces are forgotten.
[[nodiscard]] Scene withFile(Scene scene, const QString& path, FileRole role = FileRole::Guess);

}  // namespace fieldlight
