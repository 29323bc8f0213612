#pragma once

#include "core/plant/import/stance.h"

namespace fieldlight {

/// Takes out a slab, a table or a pot that the plant stands on, and returns the way it faced.
std::optional<UpAxis> removeSupport(Surface& surface);

}  // namespace fieldlight
