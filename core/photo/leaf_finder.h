#pragma once

#include <QPolygonF>

#include <vector>

namespace fieldlight {

class Photo;

struct FoundLeaves {
    /// In reading order: rows from the top, each from the left.
    std::vector<QPolygonF> outlines;
    /// If it is not, only the leaf in the middle of the picture is looked for.
    bool isBackgroundPlain = false;
    bool looksLikePaper = false;
    int leftOut = 0;  ///< Things of a leaf's colour that are too small, or are shaped like tape or a label
};

/// `chart` has the centres of a colour chart's corner patches, or is empty.
[[nodiscard]] FoundLeaves findLeaves(const Photo& photo, const QPolygonF& chart = {});

/// The outline of whatever lies at this place. Empty if nothing stands out there.
[[nodiscard]] QPolygonF leafAt(const Photo& photo, const QPointF& place);

struct OutlineSize {
    QPointF centre;
    double areaPx = 0.0;

    [[nodiscard]] static OutlineSize of(const QPolygonF& outline);
};

}  // namespace fieldlight
