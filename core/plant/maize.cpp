#include "core/plant/maize.h"

#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/plant/leaf_angle.h"
#include "core/plant/maize_flowers.h"
#include "core/plant/tube.h"

namespace fieldlight {
namespace {

constexpr float kLongestBladeM = 0.95F;
constexpr float kWidthPerLength = 0.099F;
constexpr float kTasselShare = 0.18F;  ///< Of the plant's height
constexpr int kEarRank = 13;

float fullLengthM(int rank, const Vigour& vigour) {
    return kLongestBladeM * vigour.leaves * relativeBladeLength(rank);
}

float stemRadiusM(GrowthStage stage, const Vigour& vigour, float heightShare) {
    const float grown = std::min(1.0F, 0.07F + 0.085F * static_cast<float>(stage.collaredLeaves()));
    // Before tasselling the top of the stem is the whorl, a roll of leaves nearly as thick as the foot.
    return vigour.stem * grown *
           glm::mix(0.0125F, stage.sinceTasselling() < 0 ? 0.0095F : 0.005F, heightShare * heightShare);
}

glm::vec3 outwardOf(const BladeShape& blade) {
    return {std::cos(blade.azimuth), 0.0F, -std::sin(blade.azimuth)};
}

/// Bows a blade, and draws a whorl leaf back in, until it is no higher than the plant.
void keepBelow(BladeShape& blade, float ceilingM, bool inWhorl) {
    for (int attempt = 0; attempt < 60 && archHeightM(blade) > ceilingM; ++attempt) {
        blade.bend = std::min(blade.bend + 0.05F, std::max(blade.bend, 2.1F));
        blade.bendAt = std::max(0.35F, blade.bendAt - 0.01F);
        if (inWhorl)
            blade.lengthM *= 0.975F;
        else
            blade.insertion += 0.02F;
    }
}

void poseBlade(BladeShape& blade, GrowthStage stage, Random& random) {
    const float youth = blade.tag.youth;
    const float weight = saturate(blade.lengthM / 0.7F);
    blade.insertion = glm::radians(glm::mix(45.0F, 15.0F, youth) + random.spread(9.0F));
    blade.bend =
        glm::radians(glm::mix(115.0F, 70.0F, youth) * glm::mix(0.65F, 1.0F, weight) + random.spread(48.0F));
    blade.bendAt = random.between(0.45F, 0.75F);
    blade.sweep = random.spread(0.7F);
    blade.twist = random.spread(2.0F);
    blade.fold = random.between(0.3F, 0.55F);
    blade.rolledM = 0.012F + 0.055F * blade.lengthM;
    blade.waveM = blade.widthM * random.between(0.07F, 0.14F);
    blade.seed = random.bits();

    // A withered blade hangs from its collar, curled and twisted.
    const float withered = glm::smoothstep(0.1F, 0.45F, 1.35F * stage.senescence() - youth);
    blade.insertion += withered * random.between(0.1F, 0.5F);
    blade.bend = glm::mix(blade.bend, 2.9F - blade.insertion, withered);
    blade.bendAt = glm::mix(blade.bendAt, 0.15F, withered);
    blade.twist *= 1.0F + 1.5F * withered;
    blade.fold += 0.5F * withered;
    blade.widthM *= 1.0F - 0.3F * withered;
}

void addStem(PlantMesh& mesh, const std::vector<BladeShape>& blades, GrowthStage stage, const Vigour& vigour,
             int detail) {
    const int sides = std::array{12, 8, 5, 3, 3}[static_cast<std::size_t>(detail)];
    const float topM = blades.back().collar.y;
    const auto ringAt = [&](const BladeShape& blade) {
        const float radius = stemRadiusM(stage, vigour, blade.collar.y / topM);
        return TubeRing{blade.collar - 0.8F * radius * outwardOf(blade), radius};
    };
    TubeRing below{-0.05F * kUp, stemRadiusM(stage, vigour, 0.0F)};  // Into the soil, which may slope.
    const int stride = std::array{1, 1, 2, 6, 99}[static_cast<std::size_t>(detail)];
    for (const BladeShape& blade : blades) {
        if (blade.tag.rank > stage.collaredLeaves())
            break;
        if (blade.tag.rank % stride != 0 && blade.tag.rank != stage.collaredLeaves())
            continue;
        const TubeRing collar = ringAt(blade);
        std::vector<TubeRing> rings{below, collar};
        if (detail <=
            1) {  // Each sheath comes out of the one below, swells over its node, and flares at the collar.
            const auto between = [&](float along, float swell) {
                return TubeRing{glm::mix(below.centre, collar.centre, along), swell * collar.radiusM};
            };
            rings = {between(-0.05F, 0.9F), between(0.2F, 1.04F), between(0.45F, 0.97F), between(0.85F, 1.0F),
                     between(1.0F, 1.12F)};
        }
        addTube(mesh, rings, sides,
                {.organ = Organ::Stem,
                 .rank = blade.tag.rank,
                 .youth = blade.tag.youth * (stride > 2 ? 0.6F : 1.0F)});
        below = collar;
    }
}

BladeDetail bladeDetail(const BladeShape& blade, int detail) {
    const auto segments = [&](float perMetre, int least) {
        return std::max(least, roundToInt(perMetre * blade.lengthM));
    };
    switch (detail) {
    case 0:
        return {segments(84.0F, 28),
                {-1.0F, -0.85F, -0.68F, -0.5F, -0.3F, -0.1F, 0.0F, 0.1F, 0.3F, 0.5F, 0.68F, 0.85F, 1.0F}};
    case 1: return {segments(34.0F, 14), {-1.0F, -0.65F, -0.15F, 0.15F, 0.65F, 1.0F}};
    case 2: return {segments(14.0F, 6), {-1.0F, 0.0F, 1.0F}};
    case 3: return {segments(8.0F, 3), {-1.0F, 1.0F}};
    default: return {segments(3.6F, 2), {-1.0F, 1.0F}};
    }
}

}  // namespace

std::vector<BladeShape> maizeBlades(GrowthStage stage, const Vigour& vigour, std::uint32_t seed) {
    Random random(seed);
    const int collared = stage.collaredLeaves();
    const float heightM = stage.heightM() * vigour.height;
    const float topCollarM =
        heightM *
        (stage.sinceTasselling() >= 0 ? 1.0F - kTasselShare : 0.27F + 0.029F * static_cast<float>(collared));
    const float size = 1.0F + random.spread(0.05F);
    const glm::vec3 bow{random.spread(0.03F), 0.0F, random.spread(0.03F)};
    const float spiral = random.spread(0.13F);

    std::vector<BladeShape> blades;
    for (int rank = stage.lowestRank(); rank <= stage.highestRank(); ++rank) {
        const int intoWhorl = std::max(0, rank - collared);
        const float shed = 0.65F * static_cast<float>(stage.lowestRank() - 1);
        const float place =
            static_cast<float>(rank - intoWhorl) + (rank < collared ? random.spread(0.2F) : 0.0F);
        const float heightShare = std::pow((place - shed) / (static_cast<float>(collared) - shed), 1.18F);

        BladeShape blade;
        blade.tag = {.organ = Organ::Blade, .rank = rank, .youth = stage.youthOf(rank)};
        blade.lengthM = fullLengthM(rank, vigour) * size * (1.0F + random.spread(0.05F));
        blade.widthM = blade.lengthM * (kWidthPerLength + random.spread(0.006F));
        blade.azimuth = static_cast<float>(rank) * (kPiF + spiral) + random.spread(glm::radians(15.0F));
        poseBlade(blade, stage, random);
        const float zigzag = stemRadiusM(stage, vigour, heightShare) *
                             (intoWhorl > 0 ? 0.7F / static_cast<float>(intoWhorl) : 0.95F);
        blade.collar =
            (kUp * heightShare + bow * square(heightShare)) * topCollarM + outwardOf(blade) * zigzag;
        if (intoWhorl > 0) {
            const auto depth = static_cast<float>(intoWhorl);
            blade.collar.y -= 0.04F * topCollarM;
            blade.lengthM *= 1.0F - 0.17F * depth;
            blade.widthM *= 1.0F - 0.17F * depth;
            blade.insertion = glm::radians(13.0F - 4.0F * depth);
            blade.bend *= 1.35F - 0.35F * depth;
            blade.rolledM = blade.lengthM * (0.06F + 0.09F * depth);
        }
        keepBelow(blade, heightM * (intoWhorl == 2 ? 0.99F : random.between(0.88F, 0.98F)), intoWhorl > 0);
        // A hanging blade must not go into the ground.
        blade.bend =
            std::min(blade.bend, 1.5F + 3.0F * blade.collar.y / blade.lengthM - 0.4F * blade.insertion);
        blades.push_back(blade);
    }
    return blades;
}

PlantModel growMaize(GrowthStage stage, const Vigour& vigour, std::uint32_t seed,
                     std::optional<double> leafAngleDeg) {
    std::vector<BladeShape> blades = maizeBlades(stage, vigour, seed);
    if (leafAngleDeg)
        blades = withMeanAngle(blades, *leafAngleDeg);
    std::vector<PlantMesh> levels(kCoarsestMaizeDetail + 1);
    for (int detail = 0; detail <= kCoarsestMaizeDetail; ++detail) {
        PlantMesh& mesh = levels[static_cast<std::size_t>(detail)];
        if (stage.sinceTasselling() >= 0) {
            const BladeShape& flag = blades.back();
            addTassel(mesh, flag.collar - 0.004F * outwardOf(flag),
                      kTasselShare * stage.heightM() * vigour.height, hashOf(seed, 1), detail);
            const BladeShape& earLeaf = blades[static_cast<std::size_t>(kEarRank - stage.lowestRank())];
            addEar(mesh, earLeaf.collar - 0.07F * vigour.height * kUp, outwardOf(earLeaf), stage,
                   vigour.leaves * vigour.stem, earLeaf.tag, hashOf(seed, 2), detail);
        }
        // Top first: seen from above, the depth test then rejects more of what follows.
        std::for_each(blades.rbegin(), blades.rend(), [&](const BladeShape& blade) {
            mesh.append(meshBlade(blade, bladeDetail(blade, detail)));
        });
        addStem(mesh, blades, stage, vigour, detail);
    }
    return PlantModel(std::move(levels));
}

PlantModel flatBlade(const PartTag& tag, const Vigour& vigour, bool puckered) {
    const auto rank = static_cast<std::uint32_t>(tag.rank);
    constexpr int kRows = 161;
    constexpr int kColumns = 17;
    const float lengthM = fullLengthM(std::min(tag.rank, kFinalLeafCount), vigour);
    PlantMesh mesh;
    for (int row = 0; row < kRows; ++row) {
        const float along = static_cast<float>(row) / (kRows - 1);
        // The corners of the blade are rounded where it met the sheath.
        const float halfWidthM = 0.5F * kWidthPerLength * lengthM * relativeBladeWidth(along) *
                                 (1.0F - 0.3F * std::exp(-along / 0.02F));
        for (int column = 0; column < kColumns; ++column) {
            const float across = 2.0F * static_cast<float>(column) / (kColumns - 1) - 1.0F;
            const float ripple =
                1.0F + 0.035F * gradientNoise({11.0F * along, across > 0.0F ? 0.5F : 9.5F}, rank);
            const glm::vec3 tilt(
                0.3F * across * across * gradientNoise({19.0F * along, across > 0.0F ? 3.5F : 6.5F}, rank),
                0.0F, 0.13F * std::sin(kPiF * across) + 0.1F * gradientNoise({5.0F * along, across}, rank));
            mesh.vertices.push_back({.position = {along * lengthM, 0.0F, -across * halfWidthM * ripple},
                                     .normal = puckered ? glm::normalize(kUp + tilt) : kUp,
                                     .tangent = {1.0F, 0.0F, 0.0F},
                                     .blade = {along, across},
                                     .tag = tag.packed()});
        }
    }
    mesh.stitchSheet(kRows, kColumns);
    return PlantModel({std::move(mesh)});
}

}  // namespace fieldlight
