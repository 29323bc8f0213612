#pragma once

#include "core/base/progress.h"
#include "core/input/flight/drone_map.h"

#include <optional>

namespace fieldlight {

/// Fills in each plot's bands from the pixels whose centres are in it, less a border. With `masks`, those of
/// soil and of shadow are left out. It reads each block of the map once, and holds few at a time.
void measurePlots(Flight& flight, const DroneMap& map, std::optional<double> bufferM, bool masks,
                  const Progress& progress = {});

}  // namespace fieldlight
