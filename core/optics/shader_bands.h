#pragma once

#include "core/optics/leaf_model.h"

namespace fieldlight {

inline constexpr int kMaxShaderBands = 12;

/// A wavelength that the shader evaluates, and what it adds to red, green and blue.
struct ShaderBand {
    LeafBand band;
    glm::dvec3 weight{0.0};
};

/// The few bands from which the shader gets a model's colour. For PROSPECT-D their weights are a
/// least-squares fit to the whole spectrum over the sliders' ranges; the other models have three bands
/// anyway.
[[nodiscard]] const std::vector<ShaderBand>& shaderBands(LeafModel model);

/// The reciprocal of a polynomial in `k`, which four neighbouring bands share, as their refractive indices
/// differ little.
struct BandCurve {
    /// Each has the weights of 1, x, x² and x³ in the factor of one power of `k`.
    std::array<glm::dvec4, 6> rows{};
    glm::dvec4 stretches{1.0};  ///< Of each band's `k`
    glm::dvec4 heights{1.0};

    [[nodiscard]] double at(int band, double k, double x) const;
};

/// PROSPECT-D in a form that is quick to evaluate, and holds over the sliders' ranges.
struct PileFit {
    static constexpr double kMostAbsorption = 10.0;  ///< Of one plate

    BandCurve reflectance;    ///< Without the surface's. `k` is one plate's absorption, and x is 1 / N.
    BandCurve transmittance;  ///< `k` is the whole leaf's, and x is N.
};

/// One for each four of its `shaderBands`.
[[nodiscard]] const std::array<PileFit, kMaxShaderBands / 4>& pileFits();

/// What those give in each band, as `leaf_model.glsl` computes it.
struct FittedOptics {
    std::array<double, kMaxShaderBands> reflectances;
    std::array<double, kMaxShaderBands> transmittances;
};
[[nodiscard]] FittedOptics fittedOptics(const LeafTissue& tissue);

}  // namespace fieldlight
