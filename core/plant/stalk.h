#pragma once

#include "core/plant/maize.h"

namespace fieldlight {

/// With its sheaths, at a share of the height of the top collar.
[[nodiscard]] float stalkRadiusM(GrowthStage stage, const Vigour& vigour, float heightShare);

/// The stalk that bears these blades, up to the sheath of `topRank`. At the finest details it has sheaths,
/// collars and brace roots.
void addStalk(PlantMesh& mesh, const std::vector<BladeShape>& blades, GrowthStage stage, const Vigour& vigour,
              int topRank, std::uint32_t seed, int detail);

}  // namespace fieldlight
