#include "core/plant/growth_stage.h"

#include <array>

namespace fieldlight {

QStringList GrowthStage::names() {
    QStringList names;
    for (int leaves = 2; leaves <= 18; ++leaves)
        names << 'V' + QString::number(leaves);
    return names << "VT"
                 << "R1"
                 << "R2"
                 << "R3"
                 << "R4"
                 << "R5"
                 << "R6";
}

int GrowthStage::collaredLeaves() const {
    return sinceTasselling() < 0 ? m_index + 2 : kFinalLeafCount;
}

int GrowthStage::highestRank() const {
    return std::min(kFinalLeafCount, collaredLeaves() + (collaredLeaves() < 4 ? 2 : 3));
}

int GrowthStage::lowestRank() const {
    return sinceTasselling() >= 3 ? 6 : 1 + std::max(0, (collaredLeaves() - 2) / 4);
}

float GrowthStage::youthOf(int rank) const {
    constexpr float kShedWeight = 0.2F;
    const auto place = [this](int of) {
        return kShedWeight * static_cast<float>(std::min(of, lowestRank()) - 1) +
               static_cast<float>(std::max(0, of - lowestRank()));
    };
    return place(rank) / place(highestRank());
}

float GrowthStage::heightM() const {
    constexpr std::array kHeightsM{0.11F, 0.16F, 0.22F, 0.31F, 0.44F, 0.59F, 0.75F, 0.92F, 1.09F,
                                   1.25F, 1.41F, 1.56F, 1.70F, 1.82F, 1.93F, 2.03F, 2.12F, 2.33F};
    return kHeightsM[static_cast<std::size_t>(std::min(m_index, kTasselling))];
}

float GrowthStage::senescence() const {
    constexpr std::array kShares{0.0F, 0.0F, 0.12F, 0.22F, 0.35F, 0.55F, 0.93F};
    return kShares[static_cast<std::size_t>(std::max(0, sinceTasselling()))];
}

float relativeBladeLength(int rank) {
    constexpr float kLeaves = kFinalLeafCount;
    const float x = static_cast<float>(rank) / (5.93F + 0.33F * kLeaves) - 1.0F;
    return std::exp(0.5F * x * x * ((-10.61F + 0.25F * kLeaves) + (-5.99F + 0.27F * kLeaves) * x));
}

float relativeBladeWidth(float along) {
    return std::max(0.0F, (-2.3F * along + 1.567F) * along + 0.733F);
}

}  // namespace fieldlight
