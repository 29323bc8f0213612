#pragma once

#include "core/plant/plant_mesh.h"
#include "core/plant/withering.h"
#include <glm/gtc/quaternion.hpp>

namespace fieldlight {

/// Where a blade points at one place along it, in radians.
struct BladePose {
    float inclination = 0.0F;  ///< From the vertical, in the plane that the blade arches in
    float aside = 0.0F;        ///< Out of that plane
    float twist = 0.0F;

    /// Turns y onto the midrib, and -x onto the upper face.
    [[nodiscard]] glm::quat turn(float azimuth) const;
};

/// The size and pose of one maize blade. Angles are radians.
struct BladeShape {
    glm::vec3 collar{0.0F};
    float lengthM = 1.0F;
    float widthM = 0.1F;
    float azimuth = 0.0F;
    float insertion = 0.5F;  ///< From the vertical, at the collar
    float bend = 1.5F;       ///< Added to that by the tip
    float bendAt = 0.6F;     ///< Where along the blade it bends most
    float sweep = 0.0F;      ///< Sideways turn by the tip
    float twist = 0.0F;      ///< About the midrib, by the tip
    float fold = 0.35F;      ///< Of each half, up from flat
    float rolledM = 0.05F;   ///< How far from the collar it still wraps the stem
    float waveM = 0.01F;     ///< Height of the waves in the margins
    std::uint32_t seed = 0;
    PartTag tag;
    Withering withering;
    /// Of a real blade, evenly from collar to tip. They take the place of the insertion, bend, sweep and
    /// twist.
    std::vector<BladePose> measured{};

    /// Montgomery's rule for maize.
    [[nodiscard]] float areaM2() const { return 0.75F * lengthM * widthM; }
    /// Level, and away from the stalk.
    [[nodiscard]] glm::vec3 outward() const { return {std::cos(azimuth), 0.0F, -std::sin(azimuth)}; }
};

/// How finely a blade is meshed.
struct BladeDetail {
    int segments = 1;
    std::vector<float> across;  ///< From -1 to 1
};

/// A blade of the same area at any detail, so that a canopy does not thin with distance. Only a rolled one
/// that is meshed as a flat strip has less, since a roll hides half of itself.
[[nodiscard]] PlantMesh meshBlade(const BladeShape& shape, const BladeDetail& detail);

[[nodiscard]] double leafAreaM2(const std::vector<BladeShape>& blades);

/// From the vertical, of the line from its collar to a quarter of the way along it.
[[nodiscard]] float angleOfBlade(const BladeShape& shape);

/// The height of the top of the blade's arch.
[[nodiscard]] float archHeightM(const BladeShape& shape);

}  // namespace fieldlight
