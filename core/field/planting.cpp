#include "core/field/planting.h"

#include "core/base/random.h"

namespace fieldlight {

std::optional<PlantInstance> sow(const Planting& planting, std::uint32_t seed, int row, int station) {
    Random random(hashOf(seed, row, station));
    if (100.0 * random.uniform() < planting.missingPercent)
        return std::nullopt;
    PlantInstance plant;
    plant.foot.x = static_cast<float>((row + 0.5) * planting.rowSpacingM) + random.spread(0.025F);
    plant.foot.z = (static_cast<float>(station) + 0.5F + random.spread(0.35F)) * planting.plantSpacingM();
    plant.scale = 1.0F + random.spread(PlantInstance::kLargestScale - 1.0F);
    const float angle = random.between(0.0F, 2.0F * kPiF);
    plant.turn = {std::cos(angle), std::sin(angle)};
    plant.lean =
        glm::vec2{random.spread(PlantInstance::kLargestLean), random.spread(PlantInstance::kLargestLean)};
    plant.id = random.bits();
    return plant;
}

}  // namespace fieldlight
