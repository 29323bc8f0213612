#pragma once

#include "core/input/vector/vector_file.h"
#include "core/terrain/terrain.h"

namespace fieldlight {

/// Moves the features into world space.
void placeFeatures(VectorFile& file, const Terrain& terrain);

/// Level ground that holds all the features, for when there is no DEM.
[[nodiscard]] Dem levelGroundUnder(const VectorFile& file);

}  // namespace fieldlight
