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

}  // namespace fieldlight
