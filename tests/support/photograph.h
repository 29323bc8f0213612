#pragma once

#include "core/input/leaves/photo_samples.h"

namespace fieldlight::test {

/// A made-up photograph of a colour chart, a grey card and three leaves with glare on them.
struct SyntheticPhoto {
    /// `camera` turns a surface's colour into linear sRGB as the camera records it.
    explicit SyntheticPhoto(const std::function<glm::dvec3(glm::dvec3)>& camera);

    QImage picture{640, 400, QImage::Format_RGB32};
    PhotoMarks marks;
    std::vector<LinearRgb> leaves;
};

}  // namespace fieldlight::test
