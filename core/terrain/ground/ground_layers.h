#pragma once

#include "core/optics/colour.h"
#include "core/terrain/dem/dem.h"

namespace fieldlight {

inline constexpr int kMaxGroundLayers = 16;

/// The procedural texture of a layer.
enum class GroundPattern { Grass, Soil, Rock, Smooth };

/// A ground cover, and where it lies. Later layers cover earlier ones, and the first lies everywhere.
struct GroundLayer {
    GroundPattern pattern = GroundPattern::Grass;
    LinearRgb colour;
    float lowestM = -1e6F;  ///< Elevation
    float highestM = 1e6F;
    float gentlestDeg = -90.0F;  ///< Slope
    float steepestDeg = 180.0F;
    QString picture{};  ///< The user's own texture, in place of the pattern
    float pictureSizeM = 2.0F;

    bool operator==(const GroundLayer&) const = default;
};

/// Grass, lusher in hollows, giving way to earth and rock on steep ground, and to snow on high mountains.
[[nodiscard]] std::vector<GroundLayer> defaultGroundLayers(const DemFacts& dem);

/// Tilled soil between dry (0) and wet (1), the two soils of PROSAIL.
[[nodiscard]] LinearRgb soilColour(double wetness);

/// The same soil at one wavelength, from 400 to 850 nm.
[[nodiscard]] double soilReflectance(double wetness, double wavelengthNm);

/// The height over which one layer gives way to another.
[[nodiscard]] inline float layerBlendM(const DemFacts& dem) {
    return static_cast<float>(0.01 + 0.12 * (dem.highestM - dem.lowestM));
}

}  // namespace fieldlight
