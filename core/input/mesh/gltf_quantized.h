#pragma once

#include <QByteArray>

#include <functional>

namespace fieldlight {

/// A glTF or GLB file with its positions and texture coordinates as floats, if they were whole numbers
/// (KHR_mesh_quantization), which Assimp misreads. Otherwise empty. `beside` gives a file that it names.
/// Throws for a compression that cannot be read.
[[nodiscard]] QByteArray dequantizedGltf(const QByteArray& bytes,
                                         const std::function<QByteArray(const QString&)>& beside,
                                         const QString& source);

}  // namespace fieldlight
