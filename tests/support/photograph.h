#pragma once

#include "core/photo/photo.h"
#include "core/photo/photo_samples.h"
#include "core/plant/symptom.h"

namespace fieldlight::test {

/// A made-up photograph of a colour chart, a grey card and three leaves with glare on them.
struct SyntheticPhoto {
    /// `camera` turns a surface's colour into linear sRGB as the camera records it.
    explicit SyntheticPhoto(const std::function<glm::dvec3(glm::dvec3)>& camera);

    QImage picture{640, 400, QImage::Format_RGB32};
    PhotoMarks marks;
    std::vector<LinearRgb> leaves;
};

/// Made-up leaves on white paper in a bluish light, with shadows, glare, writing and tape.
struct SyntheticScan {
    SyntheticScan();

    QImage picture{900, 640, QImage::Format_RGB32};
    std::vector<QRectF> leaves;  ///< Each is an ellipse. They are in reading order
    std::vector<double> chlorophyll;
};

/// A simulated blade on white, with its base on the left.
[[nodiscard]] QImage bladeOnWhite(Symptom symptom, double severity);

/// A picture as another camera might have taken it: turned, bent, smaller, and in an uneven light of another
/// colour. Each seed gives one such camera.
class Retake {
public:
    Retake(QSize original, std::uint32_t seed);

    [[nodiscard]] QImage of(const QImage& picture) const;
    /// Where a place in the original comes to lie.
    [[nodiscard]] QPointF moved(const QPointF& place) const;

private:
    QSize m_original;
    QTransform m_turn;
    double m_bend = 0.0;  ///< How far the ends move aside, over the length
    glm::dvec3 m_light{1.0};
    double m_falloff = 0.0;
};

}  // namespace fieldlight::test
