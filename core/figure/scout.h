#pragma once

#include "core/scene/scene.h"

#include <map>

namespace fieldlight {

/// Says how the built-in maize looks, without drawing it.
class Scout {
public:
    /// A shortage is seen once this much less of a leaf, or of all the leaves, is green.
    static constexpr double kVisibleLoss = 0.15;

    struct Crop {
        std::map<int, BladeState> blades;
        double greenLai = 0.0;
        LinearRgb fromAbove;

        /// By that loss, on any one leaf. Both are at one stage.
        [[nodiscard]] bool hasWorseLeafThan(const Crop& other) const;
    };

    explicit Scout(const Scene& scene);

    /// At the leaves on its sliders.
    [[nodiscard]] Crop lookAt(const Scene& scene) const;

private:
    Appearance m_appearance;
    Daylight m_daylight;
    double m_standPerPlant = 0.0;
};

}  // namespace fieldlight
