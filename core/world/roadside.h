#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// In world space. The place is in the terrain's own coordinates, or else longitude and latitude. Empty if
/// neither is on the terrain or beside it.
[[nodiscard]] std::optional<glm::vec2> standingPlace(const glm::dvec2& place, const World& world);

/// From eye height into the crop. Without a place, it is from the field's edge: where zones meet, and on the
/// side of the morning sun.
[[nodiscard]] CameraPose roadsideView(const World& world, const std::optional<glm::vec2>& place);

}  // namespace fieldlight
