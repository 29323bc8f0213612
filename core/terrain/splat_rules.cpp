#include "core/terrain/splat_rules.h"

namespace fieldlight {

std::vector<GroundLayer> defaultGroundLayers(const DemFacts& dem) {
    const auto upTheRelief = [&](double share) {
        return static_cast<float>(glm::mix(dem.lowestM, dem.highestM, share));
    };
    std::vector<GroundLayer> layers{
        {.pattern = GroundPattern::Grass, .colour = {0.088, 0.118, 0.036}},
        {.pattern = GroundPattern::Grass,
         .colour = {0.062, 0.104, 0.028},
         .highestM = upTheRelief(0.2),
         .steepestDeg = 10.0F},
        {.pattern = GroundPattern::Grass, .colour = {0.125, 0.125, 0.052}, .gentlestDeg = 16.0F},
        {.pattern = GroundPattern::Soil, .colour = {0.165, 0.125, 0.085}, .gentlestDeg = 27.0F},
        {.pattern = GroundPattern::Rock, .colour = {0.175, 0.165, 0.150}, .gentlestDeg = 36.0F},
    };
    if (dem.highestM - dem.lowestM > 2000.0) {
        layers.push_back(
            {.pattern = GroundPattern::Rock, .colour = {0.16, 0.15, 0.14}, .lowestM = upTheRelief(0.42)});
        layers.push_back({.pattern = GroundPattern::Smooth,
                          .colour = {0.78, 0.80, 0.84},
                          .lowestM = upTheRelief(0.55),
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

}  // namespace fieldlight
