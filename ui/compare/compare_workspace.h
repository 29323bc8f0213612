#pragma once

#include "ui/workspace.h"

namespace fieldlight {

/// Treatments side by side, and the figure of them.
[[nodiscard]] Workspace* makeCompareWorkspace(const Studio& studio);

}  // namespace fieldlight
