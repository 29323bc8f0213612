#pragma once

#include <QString>

namespace fieldlight {

/// Throws if `path` is a PLY file with less in it than its header promises. Assimp 5.2 hangs or crashes on
/// those.
void requireWholePly(const QString& path);

}  // namespace fieldlight
