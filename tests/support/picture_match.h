#pragma once

#include <QImage>

namespace fieldlight::test {

/// How far two pictures are apart, in ΔE00 between the means of blocks of 16 by 16 pixels. The means hide
/// which sample a driver gave to which leaf, and keep colours and shadows.
struct PictureMatch {
    /// Pictures of different sizes are infinitely far apart.
    PictureMatch(const QImage& reference, const QImage& drawn);

    [[nodiscard]] bool passes() const { return mean <= kMostMean && worst <= kMostWorst; }
    [[nodiscard]] QString describe() const;

    static constexpr double kMostMean = 0.8;
    static constexpr double kMostWorst = 1.6;

    double mean = 0.0;
    double worst = 0.0;
    QImage
        diff;  ///< The reference, the drawn picture, and their distance from black (0) to white (kMostWorst)
};

}  // namespace fieldlight::test
