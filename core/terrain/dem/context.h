#pragma once

#include "core/terrain/dem/dem.h"

namespace fieldlight {

/// Reads a regional DEM, and resamples the part of it around a field's DEM into that one's world space.
[[nodiscard]] Dem readContext(const QString& path, const Dem& field, const Progress& progress = {});

}  // namespace fieldlight
