#pragma once

#include "core/input/leaves/photo.h"

namespace fieldlight {

/// The patches of the ColorChecker Classic, row by row from dark skin to black.
[[nodiscard]] const std::array<LinearRgb, 24>& chartColours();

/// Turns a photograph's colours into those of the surfaces in it.
class ColourReference {
public:
    /// Changes nothing.
    ColourReference() = default;

    /// Corrects exposure and white balance.
    [[nodiscard]] static ColourReference fromGreyCard(const Photo& photo, const QPolygonF& outline,
                                                      double reflectance);
    /// Corrects the camera's tone curve and colour matrix too. `corners` are the centres of the four corner
    /// patches, or the chart's own corners, in order round it from any of them.
    [[nodiscard]] static ColourReference fromChart(const Photo& photo, const QPolygonF& corners);

    [[nodiscard]] LinearRgb apply(const glm::dvec3& photographed) const;
    /// The mean error that is left in the chart's own patches.
    [[nodiscard]] double chartDe00() const { return m_chartDe00; }

private:
    [[nodiscard]] static std::optional<ColourReference> fitted(const Photo& photo,
                                                               const QTransform& fromChart);
    [[nodiscard]] glm::dvec3 straightened(const glm::dvec3& photographed) const;

    /// For each channel, the logarithms of photographed and true greys, darkest first.
    std::array<std::vector<glm::dvec2>, 3> m_curves;
    glm::dmat3 m_matrix{1.0};
    double m_chartDe00 = 0.0;
};

struct PatchColour {
    glm::dvec3 colour{0.0};  ///< As photographed
    double glareShare = 0.0;
};

/// The mean inside an outline, without glare. Empty if nothing else is in it.
[[nodiscard]] std::optional<PatchColour> measurePatch(const Photo& photo, const QPolygonF& outline);

}  // namespace fieldlight
