#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// How many plants are grown for a stand.
inline constexpr int kMaizeVariants = 12;

/// Grows the world's plants, or fits the imported one, or lays out its blade or its plate.
void makeModels(World& world, const Scene& scene);

/// Where the one thing that is shown stands or lies.
[[nodiscard]] PlantInstance placeSpecimen(const World& world);

}  // namespace fieldlight
