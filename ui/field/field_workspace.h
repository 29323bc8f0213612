#pragma once

#include "ui/workspace.h"

namespace fieldlight {

/// The user's own terrain, boundary and zones, and the map of them.
[[nodiscard]] Workspace* makeFieldWorkspace(const Studio& studio);

}  // namespace fieldlight
