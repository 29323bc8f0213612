#pragma once

#include "core/input/mesh/surface.h"

#include <optional>

namespace fieldlight {

enum class UpAxis { Detect, X, Y, Z, MinusX, MinusY, MinusZ };

/// The rotation that brings an axis up.
[[nodiscard]] glm::mat3 standingUp(UpAxis axis);

/// Takes out a flat floor that the plants were modelled on, and returns the way it faced.
std::optional<UpAxis> removeFloor(Surface& surface);

/// Finds the axis along which stems rise from one end of the mesh. `origin` is the file's own origin, which
/// people tend to put on the ground.
[[nodiscard]] UpAxis detectUpAxis(const Surface& surface, const glm::vec3& origin);

/// The metres in a unit that give a plant of this height a likely size.
[[nodiscard]] double detectUnit(float height);

/// Where the stems of an upright mesh meet the ground, the surest first. Never empty.
[[nodiscard]] std::vector<glm::vec3> findFeet(const Surface& upright);

}  // namespace fieldlight
