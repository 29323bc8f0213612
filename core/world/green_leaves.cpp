#include "core/world/green_leaves.h"

namespace fieldlight {

std::map<int, BladeState> bladeStatesOf(const Scene& scene, const Appearance& appearance) {
    Condition condition = scene.condition();
    const GrowthStage stage = condition.stage = scene.stage;
    std::map<int, BladeState> blades;
    for (int rank = stage.lowestRank(); rank <= stage.highestRank(); ++rank)
        blades[rank] = BladeState::of(condition, appearance,
                                      {.organ = Organ::Blade, .rank = rank, .youth = stage.youthOf(rank)});
    return blades;
}

int firedLeavesAmong(const std::map<int, BladeState>& blades, GrowthStage stage) {
    return static_cast<int>(std::ranges::count_if(blades, [&](const auto& blade) {
        return blade.first < readingRank(stage) && blade.second.isFired();
    }));
}

double greenLeafAreaIndex(const Scene& scene, const World& world) {
    std::map<std::uint32_t, double> areas;
    const PlantMesh& plant = world.models->front().measured();
    for (const glm::uvec3& triangle : plant.triangles) {
        if (plant.organOf(triangle) == Organ::Blade)
            areas[rules::withNumber(plant.vertices[triangle.x].tag, rules::kPlantBits, 0)] +=
                glm::length(plant.areaVector(triangle));
    }
    glm::dvec2 sum(0.0);
    for (const auto& [tag, area] : areas)
        sum +=
            area *
            glm::dvec2(BladeState::of(scene.condition(), *world.appearance, PartTag::unpack(tag)).green, 1.0);
    return sum.y > 0.0 ? world.leafAreaIndex * sum.x / sum.y : 0.0;
}

}  // namespace fieldlight
