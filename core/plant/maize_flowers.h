#pragma once

#include "core/plant/growth_stage.h"
#include "core/plant/plant_mesh.h"

namespace fieldlight {

/// `detail` runs from 0, the finest, to this.
inline constexpr int kCoarsestMaizeDetail = 4;

/// A tassel on its stalk: a central spike and side branches, with spikelets at the finest details.
void addTassel(PlantMesh& mesh, const glm::vec3& foot, float lengthM, std::uint32_t seed, int detail);

/// An ear in its husk, with silks from R1 on. `outward` is level, and points the way its leaf does.
void addEar(PlantMesh& mesh, const glm::vec3& node, const glm::vec3& outward, GrowthStage stage, float scale,
            const PartTag& leaf, std::uint32_t seed, int detail);

/// The same ear without its husks, from the origin toward +x. A small one has a longer bare tip.
[[nodiscard]] PlantMesh huskedEar(float scale);

}  // namespace fieldlight
