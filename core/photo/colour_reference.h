#pragma once

#include "core/photo/photo.h"

#include <bitset>

namespace fieldlight {

/// The patches of the ColorChecker Classic, row by row from dark skin to black.
[[nodiscard]] const std::array<LinearRgb, 24>& chartColours();

/// As photographed, in linear RGB. Empty for a patch that cannot be seen.
using ChartPatches = std::array<std::optional<glm::dvec3>, 24>;

inline constexpr std::size_t kFewestChartPatches = 11;

/// Those whose colours one camera could have made of the chart's. The others are hidden by something.
[[nodiscard]] std::bitset<24> visiblePatches(const ChartPatches& patches);

/// Of office paper, as is assumed.
inline constexpr double kPaperReflectance = 0.85;

/// Turns a photograph's colours into those of the surfaces in it.
class ColourReference {
public:
    /// Changes nothing.
    ColourReference() = default;

    /// Corrects exposure and white balance.
    [[nodiscard]] static ColourReference fromGreyCard(const Photo& photo, const QPolygonF& outline,
                                                      double reflectance);
    /// The same, by the white paper round a leaf, where that is in full light.
    [[nodiscard]] static ColourReference fromPaper(const Photo& photo, const QPolygonF& leaf,
                                                   double reflectance);
    /// Corrects the camera's tone curve and colour matrix too. `corners` are the centres of the four corner
    /// patches, or the chart's own corners, in order round it from any of them.
    [[nodiscard]] static ColourReference fromChart(const Photo& photo, const QPolygonF& corners);

    [[nodiscard]] LinearRgb apply(const glm::dvec3& photographed) const;
    /// The mean error that is left in the chart's own patches.
    [[nodiscard]] double chartDe00() const { return m_chartDe00; }

    [[nodiscard]] bool changesNothing() const { return m_matrix == glm::dmat3(1.0); }
    [[nodiscard]] int chartPatches() const { return m_chartPatches; }
    /// Whether the paper is at the top of the file's range, and so may be brighter than it reads.
    [[nodiscard]] bool isBurnt() const { return m_isBurnt; }

private:
    [[nodiscard]] static std::optional<ColourReference> fitted(const Photo& photo,
                                                               const QTransform& fromChart);
    [[nodiscard]] glm::dvec3 straightened(const glm::dvec3& photographed) const;

    /// For each channel, the logarithms of photographed and true greys, darkest first.
    std::array<std::vector<glm::dvec2>, 3> m_curves;
    glm::dmat3 m_matrix{1.0};
    double m_chartDe00 = 0.0;
    int m_chartPatches = 0;
    bool m_isBurnt = false;
};

struct PatchColour {
    glm::dvec3 colour{0.0};  ///< As photographed
    double glareShare = 0.0;
};

/// Their mean without glare. Empty if there is little else.
[[nodiscard]] std::optional<PatchColour> measurePatch(const std::vector<Photo::Pixel>& pixels);

}  // namespace fieldlight
