#include "core/plant/withdrawal.h"

#include <algorithm>
#include <array>

namespace fieldlight {
namespace {

/// From the last whole leaf to the first dead one.
constexpr float kFiringRanks = 3.0F;

/// Of a well-fed plant. Until the grain draws on them, its leaves are shed about as soon as they age.
float agedRank(GrowthStage stage) {
    constexpr std::array kFromBlister{5.6F, 6.7F, 7.9F, 9.6F, 17.0F};
    return stage.sinceTasselling() >= 2 ? kFromBlister[static_cast<std::size_t>(stage.sinceTasselling() - 2)]
                                        : static_cast<float>(stage.lowestRank()) - 0.5F * kFiringRanks;
}

}  // namespace

Withdrawal Withdrawal::at(GrowthStage stage, float shortage, float senescence) {
    // Any shortage soon costs one more leaf. A plant that is very short also grows less, and so the front
    // levels off.
    const float ranks =
        0.9F * (1.0F - std::exp(-shortage / 0.08F)) + 3.5F * glm::smoothstep(0.15F, 0.97F, shortage);
    const float grown = std::min(1.0F, static_cast<float>(stage.collaredLeaves() + 10) / 18.0F);
    const float front = agedRank(stage) + grown * ranks;
    const float allDead = static_cast<float>(stage.highestRank()) + 0.8F * kFiringRanks;
    return {.stage = stage, .frontRank = glm::mix(front, std::max(front, allDead), senescence)};
}

bool Withdrawal::shows() const {
    return frontRank + 0.5F * kFiringRanks > static_cast<float>(stage.lowestRank());
}

glm::vec2 Withdrawal::byYouth() const {
    if (!shows())
        return {-1.0F, 0.0F};
    const float lowestYouth = stage.youthOf(stage.lowestRank());
    const float ranksPerYouth = 1.0F / (stage.youthOf(stage.lowestRank() + 1) - lowestYouth);
    const float rankAtNoYouth = static_cast<float>(stage.lowestRank()) - lowestYouth * ranksPerYouth;
    return {0.5F + (frontRank - rankAtNoYouth) / kFiringRanks, ranksPerYouth / kFiringRanks};
}

float Withdrawal::firedLeaves() const {
    return std::max(0.0F, frontRank - static_cast<float>(stage.lowestRank()) + 0.5F);
}

}  // namespace fieldlight
