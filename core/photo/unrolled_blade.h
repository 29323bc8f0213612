#pragma once

#include "core/base/grid.h"

#include <QPolygonF>

#include <optional>

namespace fieldlight {

class Photo;

/// A blade in its own coordinates. Columns run from base to tip, and rows from margin to margin, with the
/// midrib half way.
struct UnrolledBlade {
    static constexpr int kColumns = 192;
    static constexpr int kRows = 96;

    Grid<glm::vec3> colours;  ///< sRGB, 0 to 1
    /// For each column, 1 where both edges have a purple thread. It may be too thin to show in `colours`.
    std::vector<float> threads;
    /// For each column, from the midrib to either margin, over the length.
    std::vector<glm::vec2> reaches;
    float widthPx = 0.0F;      ///< Where it is widest
    float blurPx = 0.0F;       ///< The deviation of the picture's blur, as its margins show it
    QPolygonF outline;         ///< In the photograph
    bool showsMargins = true;  ///< False if it is wider than the picture

    bool isBalanced = false;  ///< White paper has taken the light's colour out

    /// The part between two places along it, with no more detail than another blade was photographed with.
    [[nodiscard]] UnrolledBlade part(glm::vec2 span, const UnrolledBlade& seen) const;
};

/// Finds the margins on either side of a line along the midrib. They are those of `outline`, if that is not
/// empty. Nothing comes of a line that is too short, or is outside the picture.
[[nodiscard]] std::optional<UnrolledBlade> unrollBlade(const Photo& photo, const QPolygonF& midrib,
                                                       const QPolygonF& outline = {});

}  // namespace fieldlight
