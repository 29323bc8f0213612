#pragma once

#include "core/figure/panel.h"

namespace fieldlight {

/// The leaf that shows a plant's sign best.
struct CloseUp {
    Scene scene;                       ///< Of that blade, laid flat
    QString words;                     ///< Its rank, and what to see on it
    std::optional<glm::vec3> onPlant;  ///< Where it is, unless the plant's leaves have no ranks

    /// `plant` must have its world.
    [[nodiscard]] static CloseUp of(const Panel& plant);
    /// Width over height of its picture.
    static constexpr float kShape = 3.8F;
    /// Frames the part of the blade that shows the sign. `blade` has the world of `scene`.
    [[nodiscard]] static CameraPose poseFor(const Panel& blade);
};

}  // namespace fieldlight
