#pragma once

#include "core/input/elevation/dem_file.h"
#include "core/terrain/dem/dem.h"

namespace fieldlight {

/// Sets a DEM's `windows`, the range of its heights, and a reduced grid of them to keep in memory.
/// `reversed` is as in DemWindows::Source.
void pageDem(const DemFile& file, glm::bvec2 reversed, Dem& dem, const Progress& progress);

}  // namespace fieldlight
