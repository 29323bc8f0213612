#pragma once

#include <opencv2/core.hpp>

#include <array>

namespace fieldlight {

/// A picture that is straightened along a midrib. Its pixels are square, and the midrib is its middle row.
struct Strip {
    cv::Mat3f rgb;    ///< sRGB, 0 to 1
    cv::Mat1b shown;  ///< 0 beyond the photograph's edge

    [[nodiscard]] int middle() const { return rgb.rows / 2; }
};

/// For each column, the rows of the upper and the lower margin.
using Margins = std::array<std::vector<float>, 2>;

/// The two unbroken edges that best part the blade from what lies round it, even if that is other leaves.
[[nodiscard]] Margins findMargins(const Strip& strip);

/// The same, where a strip's mask of the blade is known.
[[nodiscard]] Margins marginsOf(const cv::Mat1b& inside);

[[nodiscard]] std::vector<float> smoothed(std::vector<float> path, double sigma);

/// For each column, the row of the pale line near the middle. A hand seldom follows it exactly.
[[nodiscard]] std::vector<float> findMidrib(const Strip& strip, const Margins& margins);

}  // namespace fieldlight
