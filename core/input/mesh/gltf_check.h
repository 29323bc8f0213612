#pragma once

#include <QString>

namespace fieldlight {

/// Throws if `path` is a glTF or GLB file whose text or nodes nest too deeply. Assimp recurses on both.
void requireShallowGltf(const QString& path);

}  // namespace fieldlight
