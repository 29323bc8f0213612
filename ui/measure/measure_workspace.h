#pragma once

#include "ui/workspace.h"

namespace fieldlight {

/// The user's own measurements: leaves, photographs, tissue tests and drone plots.
[[nodiscard]] Workspace* makeMeasureWorkspace(const Studio& studio);

}  // namespace fieldlight
