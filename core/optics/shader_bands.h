#pragma once

#include "core/optics/leaf_model.h"

#include <span>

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

/// PROSPECT-D at one wavelength, in a form that is quick to evaluate and holds over the sliders' ranges. With
/// `k` the absorption of one plate, each row has the weights of 1, x, x² and x³ in the factor of one power of
/// `k`.
struct PileFit {
    static constexpr double kMostAbsorption = 10.0;
    using Polynomial = std::array<glm::dvec4, 6>;

    Polynomial perReflectance;    ///< Without the surface's. The powers are of k, and x is 1 / N.
    Polynomial perTransmittance;  ///< The powers are of k N, and x is N.
};

/// The fit for the mean of some neighbouring bands, which differ only a little in their refractive index.
[[nodiscard]] PileFit fitPile(std::span<const ShaderBand> bands);

}  // namespace fieldlight
