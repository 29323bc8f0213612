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
            const float flare = random.between(0.25F, 0.65F);
            const glm::vec3 reach =
                0.012F * tilted(glm::normalize(run), flare, random.between(0.0F, 2.0F * kPiF));
            addTube(mesh, {{foot, 0.0F}, {foot + 0.45F * reach, 0.0017F}, {foot + reach, 0.0F}}, 3, tag);
        }
    }
}

/// The share of a cob's length that has no kernels: 1.3 of 21.3 cm when well fed, and 2.9 of 13.7 cm with no
/// nitrogen (Wang et al., ChinaXiv 201711.01868).
float bareShareOf(float scale) {
    return glm::mix(1.3F / 21.3F, 2.9F / 13.7F, saturate((1.0F - scale) / (1.0F - 13.7F / 21.3F)));
}

/// Husks wrap the ear one over another, the outer ones shorter. Their points stand off it, more so as they
/// dry.
void addHusks(PlantMesh& mesh, const std::vector<TubeRing>& ear, const PartTag& tag, float looseness,
              Random& random) {
    const glm::vec3 axis = glm::normalize(ear.back().centre - ear.front().centre);
    const float first = random.between(0.0F, 2.0F * kPiF);
    for (int husk = 0; husk < 4; ++husk) {
        const float reach = 1.06F - 0.11F * static_cast<float>(husk);
        const float around = first + 2.5F * static_cast<float>(husk);
        const float flareM = random.between(0.004F, 0.016F) * (1.0F + 2.0F * looseness);
        addSheet(
            mesh, {0.0F, 0.12F, 0.25F, 0.4F, 0.55F, 0.7F, 0.82F, 0.92F, 1.0F}, 7, tag,
            [&](float along, float across) {
                const float place = along * reach * static_cast<float>(ear.size() - 1);
                const auto ring = std::min(ear.size() - 2, static_cast<std::size_t>(place));
                const float share = place - static_cast<float>(ring);
                const float radiusM =
                    glm::mix(ear[ring].radiusM, ear[ring + 1].radiusM, std::min(share, 1.0F)) *
                        (1.04F + 0.025F * static_cast<float>(husk)) +
                    flareM * square(square(along)) * square(along);
                return glm::mix(ear[ring].centre, ear[ring + 1].centre, share) +
                       radiusM *
                           tilted(axis, 0.5F * kPiF, around - across * 1.7F * (1.0F - along * square(along)));
            },
            [](float along, float across) {
                return glm::vec2(0.1F + 0.6F * along, 0.2F + 0.8F * std::abs(across));
            });
    }
}

}  // namespace

void addTassel(PlantMesh& mesh, const glm::vec3& foot, float lengthM, std::uint32_t seed, int detail) {
    const PartTag tag{.organ = Organ::Tassel, .rank = kFinalLeafCount, .youth = 1.0F};
    Random random(seed);
    const glm::vec3 axis = glm::normalize(glm::vec3{random.spread(0.14F), 1.0F, random.spread(0.14F)});
    const int sideBranches = 9 + random.below(7);
    // Far away, a few thick branches stand for all.
    const int stride = PerDetail{1, 1, 2, 3, 6}[detail];
    const int segments = PerDetail{8, 5, 3, 2, 1}[detail];
    constexpr float kTipRadius = 0.4F;
    // Every level has the same area, or a ring would show where the crop's top changes colour.
    const int drawnBranches = sideBranches / stride;
    const float evening = 0.9F / (1.0F - 0.5F * (1.0F - kTipRadius) / static_cast<float>(segments));
    const float sideRadiusM = 0.0021F * static_cast<float>(sideBranches) / static_cast<float>(drawnBranches);
    for (int branch = 0; branch <= sideBranches; ++branch) {
        const bool spike = branch == 0;
        const float start = spike ? 0.25F : random.between(0.22F, 0.42F);
        const float length = lengthM * (spike ? 0.75F : random.between(0.36F, 0.56F));
        const glm::vec3 direction =
            spike ? axis : tilted(axis, random.between(0.35F, 0.95F), 2.4F * static_cast<float>(branch));
        const float droop = spike ? 0.0F : random.between(0.1F, 0.9F);
        if (branch % stride != 0)
            continue;
        const float radiusM = detail == 0 ? 0.0011F : evening * (spike ? 0.0036F : sideRadiusM);
        const std::vector<TubeRing> rings =
            saggingRings(foot + axis * (start * lengthM), direction, length, droop, segments,
                         [&](float along) { return radiusM * (along < 1.0F ? 1.0F : kTipRadius); });
        addTube(mesh, rings, 3, tag);
        if (detail == 0)
            addSpikelets(mesh, rings, spike ? 0.0016F : 0.004F, tag, Random(hashOf(seed, branch)));
    }
    if (detail < kCoarsestMaizeDetail)
        addTube(mesh, {{foot - 0.02F * kUp, 0.004F}, {foot + axis * (0.43F * lengthM), 0.0022F}},
                PerDetail{6, 5, 3, 3, 3}[detail],
                {.organ = Organ::Stem, .rank = kFinalLeafCount, .youth = 1.0F});
}

void addEar(PlantMesh& mesh, const glm::vec3& node, const glm::vec3& outward, GrowthStage stage, float scale,
            const PartTag& leaf, std::uint32_t seed, int detail) {
    const float lengthM = scale * stage.fromTasselling({0.18F, 0.26F, 0.3F, 0.31F, 0.31F, 0.31F, 0.3F});
    const float radiusM =
        scale * stage.fromTasselling({0.013F, 0.021F, 0.028F, 0.029F, 0.030F, 0.030F, 0.028F});
    Random random(seed);
    const float lean =
        stage.fromTasselling({0.17F, 0.3F, 0.39F, 0.43F, 0.47F, 0.55F, 0.95F}) * random.between(0.88F, 1.15F);
    const glm::vec3 axis = kUp * std::cos(lean) + outward * std::sin(lean);
    const std::vector<TubeRing> husk = saggingRings(
        node + 0.004F * outward, axis, lengthM, 0.08F, PerDetail{14, 8, 4, 3, 2}[detail], [&](float along) {
            // The husks close over a bare tip.
            const float pinched = 2.2F * stage.toward(GrowthStage::kSilking + 1) * bareShareOf(scale) *
                                  glm::smoothstep(0.5F, 0.85F, along);
            return radiusM * (1.0F - pinched) *
                   (0.33F + 0.67F * std::pow(std::max(0.0F, std::sin(kPiF * std::pow(along, 0.9F))), 0.6F));
        });
    const PartTag tag{.organ = Organ::Husk, .rank = leaf.rank, .youth = leaf.youth};
    addTube(mesh, husk, PerDetail{14, 8, 5, 4, 3}[detail], tag);
    if (Random own(hashOf(seed, 1)); detail == 0)
        addHusks(mesh, husk, tag, stage.senescence(), own);
    const float silkScale = scale * stage.fromTasselling({0.0F, 1.0F, 1.0F, 0.65F, 0.65F, 0.65F, 0.65F});
    if (silkScale <= 0.0F)
        return;
    const int strands = PerDetail{110, 20, 5, 1, 0}[detail];
    const float strandM =
        std::array{0.0009F, 0.0018F, 0.004F, 0.009F, 0.0F}[static_cast<std::size_t>(detail)];
    for (int strand = 0; strand < strands; ++strand) {
        const float flare = random.between(0.0F, 0.75F);
        const glm::vec3 direction = tilted(axis, flare, random.between(0.0F, 2.0F * kPiF));
        const float length = silkScale * random.between(0.07F, 0.15F);
        addTube(mesh,
                saggingRings(husk.back().centre - 0.008F * axis + 0.006F * direction, direction, length,
                             random.between(3.0F, 9.0F), PerDetail{6, 4, 2, 2, 1}[detail],
                             [&](float) { return strandM; }),
                3, {.organ = Organ::Silk, .rank = leaf.rank, .youth = leaf.youth});
    }
}

PlantMesh huskedEar(float scale) {
    constexpr float kKernelM = 0.0052F;
    constexpr int kRowsOfKernels = 16;
    const float lengthM = 0.213F * scale;
    const float filled = 1.0F - bareShareOf(scale);
    std::vector<float> rings(static_cast<std::size_t>(4.0F * lengthM / kKernelM));
    for (std::size_t i = 0; i < rings.size(); ++i)
        rings[i] = static_cast<float>(i) / static_cast<float>(rings.size() - 1);
    PlantMesh ear;
    addSheet(
        ear, rings, 4 * kRowsOfKernels + 1, {.organ = Organ::Grain, .rank = 1, .youth = 0.55F},
        [&](float along, float across) {
            const float cobM = 0.016F * std::sqrt(scale) * (1.0F - 0.45F * square(along)) *
                               std::sqrt(saturate(25.0F * along * (1.0F - along)));
            const float bulge = std::sqrt(std::abs(std::sin(kPiF * along * lengthM / kKernelM) *
                                                   std::sin(0.5F * kPiF * kRowsOfKernels * across)));
            const float kernelM = 0.009F * glm::smoothstep(0.0F, 0.04F, along) *
                                  (1.0F - glm::smoothstep(filled - 0.05F, filled, along)) *
                                  (0.8F + 0.2F * bulge);
            return glm::vec3(along * lengthM,
                             glm::vec2(std::cos(kPiF * across), -std::sin(kPiF * across)) * (cobM + kernelM));
        },
        // A blade's midrib has almost no pigment, and so serves for the bare cob.
        [&](float along, float) { return glm::vec2(0.1F, along < filled ? 0.5F : 0.0F); });
    return ear;
}

}  // namespace fieldlight
