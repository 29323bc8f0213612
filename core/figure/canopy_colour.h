#pragma once

#include "core/base/grid.h"
#include "core/optics/colour.h"

#include <QImage>

namespace fieldlight {

/// What a camera with a fixed exposure would measure of the plants in a picture.
struct CanopyColour {
    LinearRgb colour;    ///< The mean of the pixels that show a plant
    double cover = 0.0;  ///< Their share of those that show a plant or the ground

    /// These use the colour's sRGB values, as they are computed from photographs.
    [[nodiscard]] double excessGreen() const;  ///< ExG (Woebbecke et al. 1995)
    [[nodiscard]] double vari() const;         ///< Gitelson et al. 2002
    [[nodiscard]] double dgci() const;         ///< Dark green colour index (Karcher and Richardson 2003)
};

/// The second channel of `identity` is the Organ.
[[nodiscard]] CanopyColour measureCanopy(const Grid<glm::vec4>& radiance, const Grid<glm::vec4>& identity);

/// The ΔE00 at the top of the difference view's scale.
inline constexpr double kDifferenceScale = 30.0;

/// Between evenly spaced sRGB colours, for a share of 0 to 1.
[[nodiscard]] QColor colourOnRamp(const std::array<glm::dvec3, 5>& stops, double share);

/// A colour on a scale that runs from dark to light, for a share of 0 to 1.
[[nodiscard]] QColor scaleColour(double share);

/// The ΔE00 between two pictures at each pixel, in those colours.
[[nodiscard]] QImage differencePicture(const QImage& first, const QImage& second);

}  // namespace fieldlight
