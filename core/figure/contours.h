#pragma once

#include "core/figure/panel.h"

#include <QPolygonF>

namespace fieldlight {

struct ContourLine {
    double elevationM = 0.0;
    QPolygonF places;  ///< World x and z
};

/// The contours of the measured ground within a rectangle on the map.
[[nodiscard]] std::vector<ContourLine> traceContours(const Terrain& terrain, const QRectF& area,
                                                     double intervalM);

/// A place on a contour that the camera sees, as far above the ground as the line is drawn.
struct ContourMark {
    double elevationM = 0.0;
    glm::vec3 point{0.0F};
    glm::vec3 along{0.0F};
};

/// Spread over the picture, with those on the heavier lines first.
[[nodiscard]] std::vector<ContourMark> contourMarks(const Panel& panel);

[[nodiscard]] inline bool isHeavyContour(double elevationM, double intervalM) {
    return std::llround(elevationM / intervalM) % 5 == 0;
}

}  // namespace fieldlight
