#pragma once

#include "app/arguments.h"
#include "core/terrain/dem/dem_cells.h"

namespace fieldlight {

/// The scene parameters that say how to read a DEM.
[[nodiscard]] bool describesDem(const Parameter& parameter);

/// From the files, which are one DEM or its tiles, or a scene that names them.
[[nodiscard]] DemSource demSourceOf(const Arguments& arguments);

}  // namespace fieldlight
