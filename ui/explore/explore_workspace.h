#pragma once

#include "ui/workspace.h"

namespace fieldlight {

/// What a deficiency or a leaf chemistry looks like.
[[nodiscard]] Workspace* makeExploreWorkspace(const Studio& studio);

}  // namespace fieldlight
