#pragma once

#include "app/command.h"

namespace fieldlight {

/// One command's help. That of the window also lists all `commands`.
[[nodiscard]] QString helpFor(const Command& command, const std::vector<Command>& commands);

}  // namespace fieldlight
