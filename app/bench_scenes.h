#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// A scene to time, and the camera's path round it.
class BenchScene {
public:
    /// `name` is plot, field or terrain. The plot takes only its plant from `given`.
    BenchScene(const QString& name, const Scene& given);

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    /// Each step turns the camera by ten degrees.
    /// A low flight across the terrain, from 0 to 1.
    [[nodiscard]] static CameraPose poseInFlight(float share, const World& world);
    [[nodiscard]] CameraPose poseAt(int step, const World& world) const;
    [[nodiscard]] qint64 plantsIn(const World& world) const;

private:
    bool m_isPlot;
    Scene m_scene;
};

}  // namespace fieldlight
