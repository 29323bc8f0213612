#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// A point on the ground, as a user would note it down.
struct GroundPlace {
    std::optional<GeoLocation> location;
    std::optional<glm::dvec2> map;  ///< In the DEM's own coordinates, unless those are degrees
    double elevationM = 0.0;
    bool measured = true;  ///< False where the ground is filled in
};

/// `screen` runs from -1 to 1. Nothing where that shows the sky.
[[nodiscard]] std::optional<GroundPlace> groundPlaceAt(const World& world, const Camera& camera,
                                                       const glm::vec2& screen);

}  // namespace fieldlight
