#pragma once

#include "core/input/vector/vector_file.h"

namespace fieldlight {

/// Reads points with values, from a vector file or from a table with columns for longitude and latitude, or x
/// and y.
[[nodiscard]] VectorFile readPoints(const QString& path);

/// The attributes in which most features that have a value have a number.
[[nodiscard]] QStringList numericAttributes(const std::vector<Zone>& features);

}  // namespace fieldlight
