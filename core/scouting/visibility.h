#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// How a crop that lacks one nutrient differs from a well-fed one, in a drone's picture.
struct VisibilityCurve {
    struct Point {
        double severity = 0.0;
        double meanDe = 0.0;   ///< ΔE00 of the mean colour
        double patchDe = 0.0;  ///< The 95th percentile of ΔE00 over patches of kPatchPx pixels a side
    };
    static constexpr int kPatchPx = 4;

    Symptom nutrient = Symptom::nitrogen;
    std::vector<Point> points;

    /// The least severity at which a measure reaches the threshold, if it ever does.
    [[nodiscard]] std::optional<double> visibleFrom(double Point::*measure, double thresholdDe) const;
};

/// Gives a scene's radiance at a size.
using RadianceSource = std::function<Grid<glm::vec4>(const Scene&, glm::ivec2)>;

/// From the middle of a drone's picture over the control. Plants keep their size, so only colour counts.
[[nodiscard]] std::vector<VisibilityCurve> measureVisibility(Scene scene, const World& world,
                                                             const RadianceSource& radianceOf,
                                                             const Progress& progress);

[[nodiscard]] QByteArray visibilityTable(const std::vector<VisibilityCurve>& curves, const Scene& scene);
[[nodiscard]] QByteArray visibilityCurvesTable(const std::vector<VisibilityCurve>& curves);
/// As PNG or PDF, by the suffix.
void saveVisibilityPlot(const QString& path, const std::vector<VisibilityCurve>& curves, const Scene& scene);

}  // namespace fieldlight
