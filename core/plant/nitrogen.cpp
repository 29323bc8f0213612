#include "core/plant/nitrogen.h"

#include "core/optics/leaf_quantities.h"
#include "core/optics/meters.h"
#include "core/plant/maize.h"
#include "core/plant/tissue.h"

#include <map>
#include <mutex>

namespace fieldlight {
namespace {

/// Chlorophyll is in proportion to N% plus this: 32.5 + 145 N µmol/m² on 300 maize leaves (Ge et al. 2019).
constexpr double kNitrogenOffset = 32.5 / 145.0;
constexpr int kSeveritySteps = 20;

using ChlorophyllShares = std::array<double, kSeveritySteps + 1>;

/// The reading leaf's mean chlorophyll at each step of severity, as a share of healthy tissue's.
ChlorophyllShares drawnShares(GrowthStage stage) {
    constexpr glm::ivec2 kPoints{48, 12};
    Appearance plain = uniformAppearance();
    plain.leafToLeaf = 1.0F;  // For the bell over the ranks. The typical plant has no other offset.
    const PartTag blade{
        .organ = Organ::Blade, .rank = readingRank(stage), .youth = stage.youthOf(readingRank(stage))};
    Condition condition{.healthy = {}, .deficiencies = {}, .stage = stage};
    ChlorophyllShares shares{};
    Grid<Pigments> map(kPoints.x, kPoints.y);
    for (std::size_t step = 0; step < shares.size(); ++step) {
        condition.deficiencies[Symptom::nitrogen] = static_cast<double>(step) / kSeveritySteps;
        for (int i = 0; i < kPoints.x * kPoints.y; ++i) {
            const glm::vec2 at = (glm::vec2(i % kPoints.x, i / kPoints.x) + 0.5F) / glm::vec2(kPoints);
            map.cells()[static_cast<std::size_t>(i)] =
                pigmentsAt(condition, plain, PartTag::unpack(blade.packed()), {at.x, 2.0F * at.y - 1.0F});
        }
        shares[step] = meanOverBlade(map).x / condition.healthy.chlorophyll;
    }
    return shares;
}

ChlorophyllShares sharesAt(GrowthStage stage) {
    static std::mutex guard;
    static std::map<int, ChlorophyllShares> known;
    const std::scoped_lock lock(guard);
    const auto found = known.find(stage.index());
    return found != known.end() ? found->second
                                : known[stage.index()] = drawnShares(GrowthStage(stage.index()));
}

}  // namespace

double NitrogenReading::totalKgHa() const {
    double total = value;
    for (const Application& each : applications)
        total += each.kgHa;
    return total;
}

double NitrogenReference::yieldLossAt(double kgHa) const {
    return (1.0 - 0.01 * soilPercent) * square(std::max(0.0, 1.0 - kgHa / optimumKgHa));
}

int readingRank(GrowthStage stage) {
    return stage.sinceTasselling() >= 0 ? kEarRank : std::max(1, stage.collaredLeaves());
}

double NitrogenModel::wellFedNitrogen() const {
    // The median of the Michigan trial's well-fed ear leaves; and where the index of Ziadi et al. 2009 is 1.
    return m_stage.sinceTasselling() >= 0 ? 3.3 : 3.7;
}

double NitrogenModel::sufficiencyAt(double severity) const {
    const ChlorophyllShares shares = sharesAt(m_stage);
    const double place = std::clamp(severity, 0.0, 1.0) * kSeveritySteps;
    const auto below = std::min(static_cast<std::size_t>(place), shares.size() - 2);
    return glm::mix(shares[below], shares[below + 1], place - static_cast<double>(below)) / shares.front();
}

double NitrogenModel::severityAt(double sufficiency) const {
    const ChlorophyllShares shares = sharesAt(m_stage);
    const double wanted = sufficiency * shares.front();
    for (std::size_t step = 0; step + 1 < shares.size() && sufficiency < 1.0; ++step) {
        if (shares[step + 1] <= wanted)
            return (static_cast<double>(step) + (shares[step] - wanted) / (shares[step] - shares[step + 1])) /
                   kSeveritySteps;
    }
    return sufficiency < 1.0 ? 1.0 : 0.0;
}

double NitrogenModel::severityFor(const NitrogenReading& reading) const {
    switch (reading.unit) {
    case NitrogenUnit::Spad:
        return severityAt(chlorophyllFromSpad(reading.value) / chlorophyllFromSpad(m_reference.spad));
    case NitrogenUnit::LeafN:
        return severityAt((reading.value + kNitrogenOffset) / (wellFedNitrogen() + kNitrogenOffset));
    case NitrogenUnit::Rate:
        return std::min(1.0, kSeverityPerYieldLoss * m_reference.yieldLossAt(reading.totalKgHa()));
    case NitrogenUnit::Fired: {
        // The least severity that fires the last of them well past half way. A well-fed plant may have that
        // many.
        int step = 0;
        while (step < 100 && Withdrawal::at(m_stage, 0.01F * static_cast<float>(step)).firedLeaves() <
                                 reading.value - (step == 0 ? 0.5 : 0.0))
            ++step;
        return 0.01 * step;
    }
    default: return reading.value;
    }
}

double NitrogenModel::healthyChlorophyllFor(double spad) const {
    const double share =
        sharesAt(m_stage).front() * sufficiencyAt(severityFor({.unit = NitrogenUnit::Spad, .value = spad}));
    // To a slider's digits, so that every reading under one reference has the same.
    return std::min(std::round(10.0 * chlorophyllFromSpad(spad) / share) / 10.0,
                    leafQuantity("cab").range.high);
}

double NitrogenModel::leafNitrogenAt(double sufficiency) const {
    return std::max(0.0, sufficiency * (wellFedNitrogen() + kNitrogenOffset) - kNitrogenOffset);
}

double NitrogenModel::readingAt(NitrogenUnit unit, double severity, double healthyChlorophyll) const {
    switch (unit) {
    case NitrogenUnit::Spad:
        return spadFromChlorophyll(healthyChlorophyll * sharesAt(m_stage).front() * sufficiencyAt(severity));
    case NitrogenUnit::LeafN: return leafNitrogenAt(sufficiencyAt(severity));
    case NitrogenUnit::Rate:
        return m_reference.optimumKgHa *
               std::max(0.0, 1.0 - std::sqrt(severity / std::max(kSeverityPerYieldLoss *
                                                                     (1.0 - 0.01 * m_reference.soilPercent),
                                                                 1e-9)));
    case NitrogenUnit::Fired:
        return std::round(Withdrawal::at(m_stage, static_cast<float>(severity)).firedLeaves());
    default: return severity;
    }
}

}  // namespace fieldlight
