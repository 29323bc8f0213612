#pragma once

#include "core/plant/plant_mesh.h"

namespace fieldlight {

/// Levels of detail for a mesh in parts. Every part keeps its area at every level, so that a canopy does not
/// thin with distance.
[[nodiscard]] PlantModel withLevelsOfDetail(const std::vector<PlantMesh>& parts);

}  // namespace fieldlight
