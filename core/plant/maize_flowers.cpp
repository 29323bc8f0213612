#include "core/plant/maize_flowers.h"

#include "core/base/random.h"
#include "core/plant/tube.h"

namespace fieldlight {
namespace {

using PerDetail = std::array<int, kCoarsestMaizeDetail + 1>;

glm::vec3 tilted(const glm::vec3& axis, float angle, float around) {
    const glm::vec3 side = anyPerpendicular(axis);
    return axis * std::cos(angle) +
           (side * std::cos(around) + glm::cross(axis, side) * std::sin(around)) * std::sin(angle);
}

void addSpikelets(PlantMesh& mesh, const std::vector<TubeRing>& branch, float spacingM, const PartTag& tag,
                  Random random) {
    for (std::size_t i = 0; i + 1 < branch.size(); ++i) {
        const glm::vec3 run = branch[i + 1].centre - branch[i].centre;
        const int count = std::max(1, roundToInt(glm::length(run) / spacingM));
        for (int k = 0; k < count; ++k) {
            const glm::vec3 foot =
                branch[i].centre + run * (static_cast<float>(k) / static_cast<float>(count));
            const float flare = random.between(0.2F, 0.55F);
            const glm::vec3 reach =
                0.011F * tilted(glm::normalize(run), flare, random.between(0.0F, 2.0F * kPiF));
            addTube(mesh, {{foot, 0.0F}, {foot + 0.45F * reach, 0.0015F}, {foot + reach, 0.0F}}, 3, tag);
        }
    }
}

}  // namespace

void addTassel(PlantMesh& mesh, const glm::vec3& foot, float lengthM, std::uint32_t seed, int detail) {
    const PartTag tag{.organ = Organ::Tassel, .rank = kFinalLeafCount, .youth = 1.0F};
    Random random(seed);
    const glm::vec3 axis = glm::normalize(glm::vec3{random.spread(0.14F), 1.0F, random.spread(0.14F)});
    const int sideBranches = 6 + random.below(6);
    // Far away, a few thick branches stand for all.
    const int stride = PerDetail{1, 1, 1, 2, 4}[detail];
    const int segments = PerDetail{8, 5, 3, 2, 1}[detail];
    constexpr float kTipRadius = 0.4F;
    // Every level has the same area, or a ring would show where the crop's top changes colour.
    const int drawnBranches = sideBranches / stride;
    const float evening = 0.9F / (1.0F - 0.5F * (1.0F - kTipRadius) / static_cast<float>(segments));
    const float sideRadiusM = 0.0023F * static_cast<float>(sideBranches) / static_cast<float>(drawnBranches);
    for (int branch = 0; branch <= sideBranches; ++branch) {
        const bool spike = branch == 0;
        const float start = spike ? 0.25F : random.between(0.22F, 0.42F);
        const float length = lengthM * (spike ? 0.75F : random.between(0.36F, 0.56F));
        const glm::vec3 direction =
            spike ? axis : tilted(axis, random.between(0.35F, 0.95F), 2.4F * static_cast<float>(branch));
        const float droop = spike ? 0.0F : random.between(0.1F, 0.9F);
        if (branch % stride != 0)
            continue;
        const float radiusM = detail == 0 ? 0.0009F : evening * (spike ? 0.0036F : sideRadiusM);
        const std::vector<TubeRing> rings =
            saggingRings(foot + axis * (start * lengthM), direction, length, droop, segments,
                         [&](float along) { return radiusM * (along < 1.0F ? 1.0F : kTipRadius); });
        addTube(mesh, rings, 3, tag);
        if (detail == 0)
            addSpikelets(mesh, rings, spike ? 0.002F : 0.0045F, tag, Random(hashOf(seed, branch)));
    }
    if (detail < kCoarsestMaizeDetail)
        addTube(mesh, {{foot - 0.02F * kUp, 0.004F}, {foot + axis * (0.43F * lengthM), 0.0022F}},
                PerDetail{6, 5, 3, 3, 3}[detail],
                {.organ = Organ::Stem, .rank = kFinalLeafCount, .youth = 1.0F});
}

void addEar(PlantMesh& mesh, const glm::vec3& node, const glm::vec3& outward, GrowthStage stage, float scale,
            const PartTag& leaf, std::uint32_t seed, int detail) {
    const auto age = static_cast<std::size_t>(stage.sinceTasselling());
    const float lengthM = scale * std::array{0.17F, 0.23F, 0.26F, 0.28F, 0.29F, 0.29F, 0.28F}[age];
    const float radiusM = scale * std::array{0.012F, 0.018F, 0.024F, 0.028F, 0.030F, 0.030F, 0.028F}[age];
    Random random(seed);
    const float lean =
        std::array{0.17F, 0.24F, 0.32F, 0.38F, 0.44F, 0.55F, 0.95F}[age] * random.between(0.8F, 1.25F);
    const glm::vec3 axis = kUp * std::cos(lean) + outward * std::sin(lean);
    const std::vector<TubeRing> husk = saggingRings(
        node + 0.008F * outward, axis, lengthM, 0.08F, PerDetail{14, 8, 4, 3, 2}[detail], [&](float along) {
            return radiusM *
                   (0.3F + 0.7F * std::pow(std::max(0.0F, std::sin(kPiF * std::pow(along, 0.85F))), 0.75F));
        });
    addTube(mesh, husk, PerDetail{14, 8, 5, 4, 3}[detail],
            {.organ = Organ::Husk, .rank = leaf.rank, .youth = leaf.youth});
    if (age == 0)
        return;
    const int strands = PerDetail{70, 20, 5, 1, 0}[detail];
    const float strandM =
        std::array{0.0006F, 0.0014F, 0.0036F, 0.009F, 0.0F}[static_cast<std::size_t>(detail)];
    for (int strand = 0; strand < strands; ++strand) {
        const float flare = random.between(0.0F, 0.75F);
        const glm::vec3 direction = tilted(axis, flare, random.between(0.0F, 2.0F * kPiF));
        const float length = scale * random.between(0.05F, 0.12F) * (age < 3 ? 1.0F : 0.65F);
        addTube(mesh,
                saggingRings(husk.back().centre - 0.008F * axis + 0.006F * direction, direction, length,
                             random.between(2.0F, 6.0F), PerDetail{6, 4, 2, 2, 1}[detail],
                             [&](float) { return strandM; }),
                3, {.organ = Organ::Silk, .rank = leaf.rank, .youth = leaf.youth});
    }
}

}  // namespace fieldlight
