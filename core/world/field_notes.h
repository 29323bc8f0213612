#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// What was left unsown, and what was made of the zones without being asked, each with the way to change it.
[[nodiscard]] QStringList fieldNotes(const Scene& scene, const World& world);

}  // namespace fieldlight
