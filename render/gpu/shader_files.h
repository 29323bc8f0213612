#pragma once

#include <QString>

namespace fieldlight::gpu {

/// A file of `resources/shaders`, or a header that is both C++ and GLSL, with each file that it includes put
/// in once. Comments go, as some drivers refuse any letter outside ASCII even there, and so does what is C++
/// alone.
[[nodiscard]] QString shaderText(const QString& name);

}  // namespace fieldlight::gpu
