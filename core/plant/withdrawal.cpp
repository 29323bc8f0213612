#include "core/plant/withdrawal.h"

#include <algorithm>

namespace fieldlight {
namespace {

/// From the last whole leaf to the first dead one.
constexpr float kFiringRanks = 3.0F;

/// Of a well-fed plant. Until the grain draws on them, its leaves are shed about as soon as they age.
float agedRank(GrowthStage stage) {
    const float shed = std::min(stage.foot(), 5.0F) - 0.5F * kFiringRanks;
    return shed + stage.fromTasselling({0.0F, 0.0F, 2.1F, 3.2F, 4.4F, 6.1F, 13.5F});
}

}  // namespace

Withdrawal Withdrawal::at(GrowthStage stage, float shortage, float senescence, float reachedRank) {
    // Any shortage soon costs one more leaf. A plant that is very short also grows less, and so the front
    // levels off.
    const float ranks =
        0.9F * (1.0F - std::exp(-shortage / 0.08F)) + 3.5F * glm::smoothstep(0.15F, 0.97F, shortage);
    const float grown = std::min(1.0F, (stage.collars() + 10.0F) / 18.0F);
    // By dent the grain takes leaves from any plant, and a well-fed one has lost most of what a mild shortage
    // took early.
    const float overtaken = std::min(0.7F * ranks, 1.2F) * stage.toward(GrowthStage::kBlackLayer - 1);
    const float front = std::max(reachedRank, agedRank(stage) + grown * ranks - overtaken);
    const float allDead = stage.top() + 0.8F * kFiringRanks;
    return {.stage = stage, .frontRank = glm::mix(front, std::max(front, allDead), senescence)};
}

bool Withdrawal::shows() const {
    return frontRank + 0.5F * kFiringRanks > static_cast<float>(stage.lowestRank());
}

glm::vec2 Withdrawal::byYouth() const {
    if (!shows())
        return {-1.0F, 0.0F};
    const glm::vec2 rank = stage.rankByYouth();
    return {0.5F + (frontRank - rank.x) / kFiringRanks, rank.y / kFiringRanks};
}

float Withdrawal::firedLeaves() const {
    return std::max(0.0F, frontRank - static_cast<float>(stage.lowestRank()) + 0.5F);
}

}  // namespace fieldlight
