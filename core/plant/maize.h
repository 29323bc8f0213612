#pragma once

#include "core/plant/blade.h"
#include "core/plant/growth_stage.h"
#include <optional>

namespace fieldlight {

/// The size of a plant's parts, as shares of those of a well-fed one.
struct Vigour {
    float height = 1.0F;
    float leaves = 1.0F;
    float stem = 1.0F;  ///< Thickness

    bool operator==(const Vigour&) const = default;
};

/// The blades of one seeded plant, lowest first.
[[nodiscard]] std::vector<BladeShape> maizeBlades(GrowthStage stage, const Vigour& vigour,
                                                  std::uint32_t seed);

/// One seeded plant at every level of detail. With an angle, its blades have that mean from level.
[[nodiscard]] PlantModel growMaize(GrowthStage stage, const Vigour& vigour, std::uint32_t seed,
                                   std::optional<double> leafAngleDeg = {});

/// A full-grown blade pressed flat: its collar at the origin, its tip toward +x and its upper face up. A
/// `puckered` one keeps a trace of its waves in its normals, which is what shows its sheen.
[[nodiscard]] PlantModel flatBlade(const PartTag& tag, const Vigour& vigour, bool puckered);

}  // namespace fieldlight
