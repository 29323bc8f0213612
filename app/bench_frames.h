#pragma once

#include "app/bench_scenes.h"

#include <QJsonObject>

#include <future>

namespace fieldlight {

inline constexpr glm::ivec2 kBenchSize{1280, 720};

using ComingWorld = std::shared_future<std::shared_ptr<const World>>;

/// Draws as the window does, and times what a user waits for. Each time is the median of `frames`, or of
/// three where it is long. The frames are saved in `folder`, unless that is empty.
[[nodiscard]] QJsonObject timeFrames(const BenchScene& scene, const ComingWorld& coming, int frames,
                                     bool flies, const QString& folder);

[[nodiscard]] inline double tenths(double value) {
    return std::round(10.0 * value) / 10.0;
}

}  // namespace fieldlight
