#include "core/terrain/ground/map_colours.h"

#include "core/base/statistics.h"

namespace fieldlight {
namespace {

/// A round number of degrees that nearly all the ground is within.
float steepestShownDeg(const Terrain& terrain) {
    constexpr int kSide = 40;
    std::vector<double> slopes{0.0};
    for (int i = 0; i < kSide * kSide; ++i) {
        const glm::vec2 place =
            ((glm::vec2(i % kSide, i / kSide) + 0.5F) / float{kSide} - 0.5F) * terrain.extentM();
        if (terrain.isMeasured(place))
            slopes.push_back(terrain.slopeDegAt(place, 2.0F * terrain.cellM().x));
    }
    const double most = quantile(slopes, 0.98);
    for (const float round : {1.0F, 2.0F, 4.0F, 8.0F, 12.0F, 20.0F, 32.0F, 48.0F}) {
        if (most <= round)
            return round;
    }
    return 80.0F;
}

}  // namespace

QColor ColourRamp::at(double share) const {
    const double place = std::clamp(share, 0.0, 0.99999) * static_cast<double>(stops.size() - 1);
    const auto channels = [&](std::size_t stop) {
        return glm::dvec3(stops[stop].red(), stops[stop].green(), stops[stop].blue());
    };
    const auto below = static_cast<std::size_t>(place);
    const glm::ivec3 colour = glm::mix(channels(below), channels(below + 1), glm::fract(place));
    return {colour.r, colour.g, colour.b};
}

ColourRamp rampFor(GroundColouring colouring, const Terrain& terrain, const Wetness* wetness) {
    const DemFacts& dem = terrain.facts();
    // The first three grow lighter or darker all the way, so they can be read without colour vision.
    if (colouring == GroundColouring::Wetness && wetness != nullptr)
        return {{wetness->usual.low, wetness->usual.high},
                {{252, 244, 205}, {190, 220, 170}, {95, 180, 190}, {45, 110, 180}, {25, 35, 110}}};
    if (colouring == GroundColouring::Slope)
        return {{0.0F, steepestShownDeg(terrain)},
                {{250, 246, 200}, {250, 200, 110}, {235, 125, 60}, {180, 50, 60}, {85, 20, 70}}};
    if (colouring == GroundColouring::Elevation)
        return {{dem.lowestM, std::max(dem.highestM, dem.lowestM + 0.1)},
                {{35, 70, 115}, {40, 135, 125}, {125, 180, 90}, {225, 205, 120}, {252, 248, 235}}};
    return {{std::min(dem.lowestM, -1.0), std::max(dem.highestM, 1.0)},
            {{14, 36, 84},
             {20, 54, 112},
             {28, 74, 136},
             {40, 102, 160},
             {74, 144, 186},
             {62, 112, 62},
             {118, 142, 78},
             {170, 152, 100},
             {150, 124, 104},
             {240, 240, 244}}};
}

}  // namespace fieldlight
