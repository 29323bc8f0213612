#include "core/plant/growth_stage.h"

#include <algorithm>
#include <span>

namespace fieldlight {
namespace {

constexpr float kShedWeight = 0.2F;

float interpolatedIn(std::span<const float> values, float place) {
    place = std::clamp(place, 0.0F, static_cast<float>(values.size() - 1));
    const auto below = static_cast<std::size_t>(place);
    return glm::mix(values[below], values[std::min(below + 1, values.size() - 1)], glm::fract(place));
}

}  // namespace

QStringList GrowthStage::names() {
    QStringList names{"VE"};
    for (int leaves = 1; leaves < kTasselling; ++leaves)
        names << 'V' + QString::number(leaves);
    return names + QStringList{"VT", "R1", "R2", "R3", "R4", "R5", "R6"};
}

int GrowthStage::index() const {
    return std::max(0, static_cast<int>(m_development));
}

float GrowthStage::toward(int index) const {
    return std::clamp(m_development - static_cast<float>(index - 1), 0.0F, 1.0F);
}

float GrowthStage::fromTasselling(const std::array<float, 7>& values) const {
    return interpolatedIn(values, m_development - kTasselling);
}

float GrowthStage::collars() const {
    // The last two collars come out together, just before the tassel.
    return std::clamp(m_development + toward(kTasselling), 0.0F, float{kFinalLeafCount});
}

float GrowthStage::top() const {
    return std::min(float{kFinalLeafCount}, collars() + 2.0F + toward(4));
}

float GrowthStage::foot() const {
    return 1.0F + toward(6) + toward(10) + toward(14) + toward(18) + toward(kTasselling + 3);
}

int GrowthStage::highestRank() const {
    return static_cast<int>(std::ceil(top()));
}

float GrowthStage::presenceOf(int rank) const {
    const auto own = static_cast<float>(rank);
    return std::clamp(1.0F + std::min(top() - own, own - foot()), 0.0F, 1.0F);
}

glm::vec2 GrowthStage::rankByYouth() const {
    const float atNoYouth = foot() - kShedWeight * (foot() - 1.0F);
    return {atNoYouth, top() - atNoYouth};
}

float GrowthStage::youthOf(int rank) const {
    const glm::vec2 line = rankByYouth();
    const auto own = static_cast<float>(rank);
    return std::clamp((rank < lowestRank() ? kShedWeight * (own - 1.0F) : own - line.x) / line.y, 0.0F, 1.0F);
}

float GrowthStage::heightM() const {
    constexpr std::array kHeightsM{0.03F, 0.065F, 0.11F, 0.16F, 0.22F, 0.31F, 0.44F, 0.59F, 0.75F, 0.92F,
                                   1.09F, 1.25F,  1.41F, 1.56F, 1.70F, 1.82F, 1.93F, 2.03F, 2.12F, 2.33F};
    // The spike comes up on the last days before VE. Until then it is too small to see, since a world needs a
    // plant.
    return interpolatedIn(kHeightsM, m_development) * std::clamp(1.0F + 3.0F * m_development, 0.1F, 1.0F);
}

float GrowthStage::senescence() const {
    return fromTasselling({0.0F, 0.0F, 0.12F, 0.22F, 0.35F, 0.55F, 0.93F});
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
