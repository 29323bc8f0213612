#pragma once

#include "core/field/canopy_volume.h"

namespace fieldlight {

/// Writes into each empty voxel how far rays can safely skip from it, as `canopy_rules.h` lays that out. It
/// also gets the part of a leaf beside it, for a leaping ray that ends there.
void markSkips(CanopyVolume& volume);

}  // namespace fieldlight
