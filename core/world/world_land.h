#pragma once

#include "core/world/world.h"

namespace fieldlight {

/// The steps of `buildWorld` that concern the land. Each fills its part of `world` from the recipe and the
/// parts before it.
void loadGround(World& world, const Progress& progress);
void layOutCrop(World& world);
void mapZones(World& world);
void varyStand(World& world);
void sizeZones(World& world, const Scene& scene);

}  // namespace fieldlight
