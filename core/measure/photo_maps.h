#pragma once

#include "core/photo/photo_samples.h"

#include <QImage>

class QPainter;

namespace fieldlight {

/// The chlorophyll over each leaf, to lay over the whole photograph. Null if that has no reference.
[[nodiscard]] QImage chlorophyllLayer(const Photo& photo, const PhotoMarks& marks);

/// In the lower left corner of `area`.
void paintChlorophyllKey(QPainter& painter, const QRect& area);

/// The outlines of the leaves, with their numbers, and of the chart or the card.
void paintMarks(QPainter& painter, const QTransform& fromPhoto, const PhotoMarks& marks);

/// The photograph with all three.
[[nodiscard]] QImage mappedPhoto(const Photo& photo, const PhotoMarks& marks);

}  // namespace fieldlight
