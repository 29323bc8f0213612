#pragma once

#include "core/photo/photo.h"
#include "core/photo/tint.h"

#include <opencv2/imgproc.hpp>

namespace fieldlight {

/// A photograph at the size at which things are looked for in it. OpenCV stays within this folder.
struct WorkingPicture {
    WorkingPicture(const Photo& photo, int longestSide);

    cv::Mat3b rgb;       ///< sRGB. What is transparent is white
    double scale = 1.0;  ///< The photograph's pixels in one of these

    [[nodiscard]] QPointF toPhoto(const cv::Point2d& place) const {
        return {(place.x + 0.5) * scale, (place.y + 0.5) * scale};
    }
    [[nodiscard]] cv::Point2d fromPhoto(const QPointF& place) const {
        return {place.x() / scale - 0.5, place.y() / scale - 0.5};
    }
};

/// From 0 to 1.
[[nodiscard]] inline glm::vec3 unitColour(const cv::Vec3f& pixel) {
    return glm::vec3(pixel[0], pixel[1], pixel[2]) / 255.0F;
}

/// How fast the colour changes at each pixel, in levels of 255 for each pixel, in the channel that changes
/// most.
[[nodiscard]] cv::Mat1f steepnessOf(const cv::Mat3b& picture);

[[nodiscard]] cv::Mat1b discOf(int radius);

}  // namespace fieldlight
