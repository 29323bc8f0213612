#pragma once

#include "core/terrain/terrain.h"
#include "core/terrain/wetness.h"
#include <QColor>

namespace fieldlight {

enum class GroundColouring { Natural, Elevation, Slope, Wetness, Aerial };

/// The colours that stand in for the ground's own, from one value to another.
struct ColourRamp {
    glm::vec2 range{0.0F, 1.0F};  ///< Metres of elevation, degrees of slope, or the wetness index
    std::vector<QColor> stops;    ///< Evenly spaced

    [[nodiscard]] QColor at(double share) const;
};

/// Over the DEM's own range. The globe's natural colours are the sea's in the lower half, and the land's in
/// the upper.
[[nodiscard]] ColourRamp rampFor(GroundColouring colouring, const Terrain& terrain, const Wetness* wetness);

}  // namespace fieldlight
