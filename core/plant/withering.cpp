#include "core/plant/withering.h"

#include "core/base/noise.h"
#include "core/plant/tissue.h"
#include "core/plant/tissue_rules.h"

#include <map>

namespace fieldlight {
namespace {

/// Radians from the midrib to the margin.
constexpr float kDeadCurl = 2.15F;
constexpr float kThirstyCurl = 3.4F;

/// A blade's midrib, as the mean of its vertices at each place along it.
class MidribLine {
public:
    void add(const PlantVertex& vertex) {
        const float weight = 1.05F - std::abs(vertex.blade.y);
        const float place = saturate(vertex.blade.x) * (kPlaces - 1);
        for (const int side : {0, 1}) {
            const float share =
                square(weight) * std::abs(1.0F - static_cast<float>(side) - glm::fract(place)) + 1e-6F;
            m_sums[static_cast<std::size_t>(std::min(kPlaces - 1, floorToInt(place) + side))] +=
                glm::vec4(vertex.position, 1.0F) * share;
        }
    }
    [[nodiscard]] glm::vec3 at(float along) const {
        const float place = saturate(along) * (kPlaces - 1);
        const glm::vec4& low = m_sums[static_cast<std::size_t>(floorToInt(place))];
        const glm::vec4& high =
            m_sums[static_cast<std::size_t>(std::min(kPlaces - 1, floorToInt(place) + 1))];
        return low.w > 0.0F && high.w > 0.0F
                   ? glm::mix(glm::vec3(low / low.w), glm::vec3(high / high.w), glm::fract(place))
                   : glm::vec3((low + high) / (low.w + high.w));
    }

private:
    static constexpr int kPlaces = 16;
    std::array<glm::vec4, kPlaces> m_sums{};
};

}  // namespace

Withering::Withering(const PartTag& blade, GrowthStage stage, const Deficiencies& deficiencies)
    : m_roll(static_cast<float>(deficiencies[Symptom::drought]) * glm::mix(0.6F, 1.0F, blade.youth)),
      m_seed(static_cast<std::uint32_t>(blade.rank)) {
    const rules::Severities shown =
        Condition{.healthy = {}, .deficiencies = deficiencies, .stage = stage}.shown();
    if (std::ranges::max(shown.of) <= 0.0F)
        return;
    Grid<float> dead(33, 13);
    const glm::vec2 draws = rules::drawsOfLeaf(0, m_seed);
    glm::vec2 sum(0.0F);
    for (int i = 0; i < dead.columns() * dead.rows(); ++i) {
        const glm::ivec2 cell(i % dead.columns(), i / dead.columns());
        const glm::vec2 at = glm::vec2(cell) / glm::vec2(dead.size() - 1);
        // Only the blotches are large enough to bend a blade.
        const rules::TissuePoint point{
            .organ = rules::kBlade,
            .youth = blade.youth,
            .leafOffset = 0.0F,
            .spent = rules::spentAt(blade.youth, shown),
            .along = at.x,
            .outward = std::abs(2.0F * at.y - 1.0F),
            .across = 2.0F * at.y - 1.0F,
            .midrib = 0.0F,
            .nearVein = 0.3F,
            .noise = {0.0F, 2.0F * sampleWrapped(symptomNoise(), at + draws).y - 1.0F, 0.0F, 0.0F}};
        dead(cell.x, cell.y) = saturate(rules::allEffects(point, shown).onBlade.death);
        sum += relativeBladeWidth(at.x) * glm::vec2(dead(cell.x, cell.y), 1.0F);
    }
    m_deadShare = sum.x / sum.y;
    if (m_deadShare > 0.0F)
        m_dead = std::move(dead);
}

float Withering::deadAt(float along, float across) const {
    return m_dead.empty()
               ? 0.0F
               : m_dead.interpolated(glm::vec2(along, 0.5F + 0.5F * across) * glm::vec2(m_dead.size() - 1));
}

float Withering::deadAcross(float along) const {
    float sum = 0.0F;
    for (const float across : {-0.85F, -0.5F, -0.15F, 0.15F, 0.5F, 0.85F})
        sum += deadAt(along, across) / 6.0F;
    return sum;
}

glm::vec2 Withering::section(float along, float across, float lift) const {
    constexpr int kSteps = 6;
    const float lane = across > 0.0F ? 0.5F : 7.5F;
    const float unevenness = 1.0F + 1.1F * gradientNoise({9.0F * along, lane}, m_seed);
    // A dead margin breaks away in notches.
    const float torn = 0.75F * deadAt(along, std::copysign(0.9F, across)) *
                       std::max(0.0F, gradientNoise({43.0F * along, lane + 3.0F}, m_seed) +
                                          0.6F * gradientNoise({7.0F * along, lane + 5.0F}, m_seed) - 0.3F);
    const float length =
        std::abs(across) * (1.0F - std::min(torn, 0.19F) * square(across) * square(across)) / kSteps;
    glm::vec2 end(0.0F);
    for (int step = 0; step < kSteps; ++step) {
        const float dead = deadAt(along, across * (static_cast<float>(step) + 0.5F) / kSteps);
        const float turn = length * m_freedom *
                           std::max(kDeadCurl * dead * unevenness,
                                    kThirstyCurl * m_roll * glm::smoothstep(-0.1F, 0.25F, along));
        end += length * glm::vec2(std::cos(lift + 0.5F * turn), std::sin(lift + 0.5F * turn));
        lift += turn;
    }
    return end;
}

Withering Withering::pressed() const {
    Withering flat = *this;
    flat.m_freedom = 0.55F;
    return flat;
}

float Withering::crumpleAt(float along, float across) const {
    const float dead = deadAt(along, across);
    return dead > 0.0F ? dead * (0.1F + 0.2F * std::abs(across)) *
                             fractalNoise({16.0F * along, 2.4F * across}, m_seed + 40U, 2)
                       : 0.0F;
}

PlantModel withCurledBlades(const PlantModel& plant, const Deficiencies& deficiencies) {
    std::map<std::uint32_t, MidribLine> midribs;
    for (const PlantVertex& vertex : plant.finest().vertices) {
        if (PartTag::unpack(vertex.tag).organ == Organ::Blade)
            midribs[vertex.tag].add(vertex);
    }
    std::map<std::uint32_t, Withering> witherings;
    for (const auto& [tag, midrib] : midribs) {
        PartTag typical = PartTag::unpack(tag);
        typical.plant = 0;
        witherings.try_emplace(typical.packed(), typical, GrowthStage(), deficiencies);
    }
    const float widestM = std::min(
        0.15F,
        0.06F *
            glm::length(plant.bounds().size()));  // Further out, the blade was not told from its neighbours.
    std::vector<PlantMesh> levels = plant.levels();
    for (PlantMesh& level : levels) {
        const float areaM2 = level.leafAreaM2();
        std::vector<glm::vec3> fromMidrib(level.vertices.size(), glm::vec3(0.0F));
        for (std::size_t i = 0; i < level.vertices.size(); ++i) {
            PlantVertex& vertex = level.vertices[i];
            const auto midrib = midribs.find(vertex.tag);
            if (midrib == midribs.end())
                continue;
            const Withering& withering = witherings.at(rules::withNumber(vertex.tag, rules::kPlantBits, 0));
            const glm::vec3 sideways = unitOr(glm::cross(vertex.normal, vertex.tangent), glm::vec3(0.0F));
            const float outM = glm::dot(vertex.position - midrib->second.at(vertex.blade.x), sideways);
            if (!withering.changesShape() || std::abs(outM) > widestM || std::abs(vertex.blade.y) < 0.01F)
                continue;
            const glm::vec2 end =
                withering.section(vertex.blade.x, vertex.blade.y, 0.0F) / std::abs(vertex.blade.y);
            fromMidrib[i] = outM * end.x * sideways + std::abs(outM) * end.y * vertex.normal;
            vertex.position += fromMidrib[i] - outM * sideways;
            const float turn = std::min(1.3F, 2.0F * std::atan2(end.y, end.x));
            vertex.normal =
                vertex.normal * std::cos(turn) - std::copysign(1.0F, outM) * sideways * std::sin(turn);
        }
        // Few triangles cut across a curl, and would lose area.
        const auto widen = [&](float by) {
            for (std::size_t i = 0; i < level.vertices.size(); ++i)
                level.vertices[i].position += by * fromMidrib[i];
            return level.leafAreaM2();
        };
        const float curled = level.leafAreaM2();
        const float gain = widen(0.2F) - curled;
        widen((gain > 0.0F ? std::clamp(0.2F * (areaM2 - curled) / gain, -0.3F, 0.5F) : 0.0F) - 0.2F);
    }
    return PlantModel(std::move(levels));
}

}  // namespace fieldlight
