#include "core/terrain/ground/ground_layers.h"

namespace fieldlight {

std::vector<GroundLayer> defaultGroundLayers(const DemFacts& dem) {
    const auto upTheRelief = [&](double share) {
        return static_cast<float>(glm::mix(dem.lowestM, dem.highestM, share));
    };
    std::vector<GroundLayer> layers{
        {.pattern = GroundPattern::Grass, .colour = {0.052, 0.078, 0.019}},
        {.pattern = GroundPattern::Grass,
         .colour = {0.038, 0.068, 0.015},
         .highestM = upTheRelief(0.2),
         .steepestDeg = 10.0F},
        {.pattern = GroundPattern::Grass, .colour = {0.078, 0.082, 0.03}, .gentlestDeg = 16.0F},
        {.pattern = GroundPattern::Soil, .colour = {0.12, 0.088, 0.056}, .gentlestDeg = 27.0F},
        {.pattern = GroundPattern::Rock, .colour = {0.14, 0.13, 0.118}, .gentlestDeg = 36.0F},
    };
    if (dem.highestM - dem.lowestM > 2000.0) {
        layers.push_back({.pattern = GroundPattern::Rock,
                          .colour = {0.16, 0.15, 0.14},
                          .lowestM = std::max(1400.0F, upTheRelief(0.42))});
        layers.push_back({.pattern = GroundPattern::Smooth,
                          .colour = {0.78, 0.80, 0.84},
                          .lowestM = std::max(2000.0F, upTheRelief(0.55)),
                          .steepestDeg = 42.0F});
    }
    return layers;
}

LinearRgb soilColour(double wetness) {
    const glm::dvec3 dry(0.306, 0.254, 0.220);
    const glm::dvec3 wet(0.035, 0.027, 0.026);
    // Reflectance falls about exponentially with moisture (Lobell and Asner 2002).
    return LinearRgb::from(dry * glm::pow(wet / dry, glm::dvec3(wetness)));
}

double soilReflectance(double wetness, double wavelengthNm) {
    // At 400, 450, ... 850 nm.
    constexpr std::array kDry{0.238, 0.222, 0.233, 0.259, 0.283, 0.308, 0.336, 0.363, 0.386, 0.408};
    constexpr std::array kWet{0.032, 0.025, 0.026, 0.029, 0.031, 0.036, 0.042, 0.052, 0.060, 0.071};
    const double place = std::clamp((wavelengthNm - 400.0) / 50.0, 0.0, kDry.size() - 1.000001);
    const auto at = [&](std::size_t i) { return kDry[i] * std::pow(kWet[i] / kDry[i], wetness); };
    const auto below = static_cast<std::size_t>(place);
    return glm::mix(at(below), at(below + 1), glm::fract(place));
}

}  // namespace fieldlight
