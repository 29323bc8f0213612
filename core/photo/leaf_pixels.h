#pragma once

#include "core/photo/colour_reference.h"
#include "core/photo/photo_samples.h"

namespace fieldlight {

/// A leaf's colours place by place, corrected by the photograph's reference and with its grain smoothed.
struct LeafPixels {
    QRectF area;
    /// Empty outside the leaf, in glare, under tape, and where the background shows through.
    Grid<std::optional<LinearRgb>> colours;

    [[nodiscard]] static LeafPixels of(const Photo::Selection& leaf, const ColourReference& reference);
    [[nodiscard]] TissueShares shares() const;
};

/// The chart, the grey card or the paper, whichever the marks have first. Paper is read round this leaf.
[[nodiscard]] ColourReference referenceFor(const Photo& photo, const PhotoMarks& marks,
                                           const QPolygonF& leaf);

}  // namespace fieldlight
