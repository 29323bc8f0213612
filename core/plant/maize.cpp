#include "core/plant/maize.h"

#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/plant/leaf_angle.h"
#include "core/plant/maize_flowers.h"
#include "core/plant/stalk.h"
#include "core/plant/symptom.h"

namespace fieldlight {
namespace {

constexpr float kLongestBladeM = 0.95F;
constexpr float kLeastPresence = 0.04F;  ///< A part that is smaller than this has no triangles worth the name
constexpr float kTasselShare = 0.18F;    ///< Of the plant's height

/// Bows a blade, and draws a whorl leaf back in, until it is no higher than the plant. `inWhorl` is from 0
/// to 1.
void keepBelow(BladeShape& blade, float ceilingM, float inWhorl) {
    const auto bowed = [&](float amount) {
        BladeShape lower = blade;
        lower.bend = std::min(blade.bend + 3.0F * amount, std::max(blade.bend, 2.1F));
        lower.bendAt = std::max(0.35F, blade.bendAt - 0.6F * amount);
        lower.lengthM *= std::exp(-1.5F * amount * inWhorl);
        lower.insertion += 1.2F * amount * (1.0F - inWhorl);
        return lower;
    };
    if (archHeightM(blade) <= ceilingM)
        return;
    float amount = 0.5F;
    for (int halvings = 2; halvings <= 8; ++halvings)
        amount += std::ldexp(archHeightM(bowed(amount)) > ceilingM ? 1.0F : -1.0F, -halvings);
    blade = bowed(amount + std::ldexp(1.0F, -8));
}

/// From 1 at the first leaf to 0 at the eighth. Scanned plants have larger lower blades than the formula for
/// length gives.
float lownessOf(int rank) {
    return 1.0F - glm::smoothstep(1.0F, 8.0F, static_cast<float>(rank));
}

/// The node below the ear bears a second one, which stops growing soon after silking.
void addEars(PlantMesh& mesh, const std::vector<BladeShape>& blades, GrowthStage stage, const Vigour& vigour,
             std::uint32_t seed, int detail) {
    for (const int below : {0, 1}) {
        const BladeShape& leaf = blades[static_cast<std::size_t>(kEarRank - below - stage.lowestRank())];
        const float size =
            below == 0 ? stage.toward(GrowthStage::kTasselling) : 0.75F * stage.toward(GrowthStage::kSilking);
        if (size > kLeastPresence && (below == 0 || detail <= 1))
            addEar(mesh, leaf.collar - (below == 0 ? 0.05F : 0.02F) * vigour.height * kUp, leaf.outward(),
                   below == 0 ? stage : GrowthStage(GrowthStage::kSilking),
                   vigour.leaves * vigour.stem * size, leaf.tag, hashOf(seed, 2 + below), detail);
    }
}

}  // namespace

void poseBlade(BladeShape& blade, Random& random) {
    const float youth = blade.tag.youth;
    const float weight = saturate(blade.lengthM / 0.7F);
    blade.insertion = glm::radians(glm::mix(45.0F, 15.0F, youth) + random.spread(9.0F));
    blade.bend =
        glm::radians(glm::mix(115.0F, 70.0F, youth) * glm::mix(0.65F, 1.0F, weight) + random.spread(48.0F));
    blade.bendAt = random.between(0.45F, 0.75F);
    blade.sweep = random.spread(0.7F);
    // Long blades turn their faces sideways. The short ones at the top are stiffer.
    const float twist = random.spread(1.2F);
    blade.twist =
        (twist + std::copysign(0.75F, twist)) * glm::mix(1.0F, 0.3F, glm::smoothstep(0.6F, 0.85F, youth));
    blade.fold = random.between(0.22F, 0.45F);
    blade.rolledM = 0.012F + 0.055F * blade.lengthM;
    blade.waveM = blade.widthM * random.between(0.1F, 0.19F);
    blade.seed = random.bits();
}

/// A rolled blade is stiff, and stands up.
void witherBlade(BladeShape& blade, GrowthStage stage, const Deficiencies& deficiencies) {
    blade.withering = Withering(blade.tag, stage, deficiencies);
    const float roll = blade.withering.roll();
    blade.insertion *= 1.0F - 0.4F * roll;
    blade.bend *= 1.0F - 0.8F * roll;
    blade.twist *= 1.0F - 0.5F * roll;
    for (BladePose& pose : blade.measured)
        pose.inclination *= 1.0F - 0.6F * roll;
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

float bladeLengthM(int rank, const Vigour& vigour) {
    return kLongestBladeM * vigour.leaves * relativeBladeLength(std::min(rank, kFinalLeafCount)) *
           (1.0F + 0.35F * lownessOf(rank));
}

float widthPerLength(int rank) {
    return 0.101F + 0.022F * lownessOf(rank);
}

float whorlShare(int rank, GrowthStage stage) {
    return std::max(kLeastPresence, stage.presenceOf(rank)) *
           (1.0F - 0.17F * std::max(0.0F, static_cast<float>(rank) - stage.collars()));
}

std::vector<BladeShape> maizeBlades(GrowthStage stage, const Vigour& vigour, std::uint32_t seed) {
    Random ofPlant(seed);
    const float collars = stage.collars();
    const float heightM = stage.heightM() * vigour.height;
    const float topCollarM = heightM * glm::mix(0.27F + 0.029F * collars, 1.0F - kTasselShare,
                                                stage.toward(GrowthStage::kTasselling));
    // Until V2, the first leaves are still coming out of the spike.
    const float size =
        (1.0F + ofPlant.spread(0.05F)) * std::min(1.0F, stage.heightM() / GrowthStage(2).heightM());
    const glm::vec3 bow{ofPlant.spread(0.03F), 0.0F, ofPlant.spread(0.03F)};
    const float spiral = ofPlant.spread(0.13F);
    const float shed = 0.65F * (stage.foot() - 1.0F);
    const float silked = stage.toward(GrowthStage::kSilking);

    std::vector<BladeShape> blades;
    for (int rank = stage.lowestRank(); rank <= stage.highestRank(); ++rank) {
        Random random(hashOf(seed, rank, 0));  // A leaf keeps its own ways as the plant grows.
        const float depth = static_cast<float>(rank) - collars;  // Into the whorl
        const float inWhorl = saturate(depth);
        const float place =
            std::min(static_cast<float>(rank), collars) + saturate(-depth) * random.spread(0.2F);
        const float heightShare = collars > 1.0F ? std::pow((place - shed) / (collars - shed), 1.18F) : 1.0F;

        BladeShape blade;
        blade.tag = {.organ = Organ::Blade, .rank = rank, .youth = stage.youthOf(rank)};
        blade.lengthM = bladeLengthM(rank, vigour) * size * (1.0F + random.spread(0.05F));
        blade.widthM = blade.lengthM * (widthPerLength(rank) + random.spread(0.003F));
        blade.azimuth = static_cast<float>(rank) * (kPiF + spiral) + random.spread(glm::radians(15.0F));
        poseBlade(blade, random);
        // The ear pushes its leaf out, and the second ear the leaf below.
        blade.insertion += silked * (rank == kEarRank ? 0.45F : rank == kEarRank - 1 ? 0.25F : 0.0F);
        const float deep = std::max(depth, 1.0F);
        const float zigzag = stalkRadiusM(stage, vigour, heightShare) * glm::mix(0.95F, 0.7F / deep, inWhorl);
        blade.collar = (kUp * (heightShare - 0.04F * inWhorl) + bow * square(heightShare)) * topCollarM +
                       blade.outward() * zigzag;
        for (float* measure : {&blade.lengthM, &blade.widthM, &blade.waveM})
            *measure *= whorlShare(rank, stage);
        blade.insertion =
            glm::mix(blade.insertion, glm::radians(13.0F - 4.0F * std::min(deep, 3.0F)), inWhorl);
        blade.bend *= std::max(0.3F, 1.35F - 0.35F * deep);
        blade.rolledM = glm::mix(blade.rolledM, blade.lengthM * (0.06F + 0.09F * deep), inWhorl);
        // The whorl's second leaf is the top of the plant.
        keepBelow(blade,
                  heightM *
                      glm::mix(random.between(0.88F, 0.98F), 0.99F, saturate(1.0F - std::abs(depth - 2.0F))),
                  inWhorl);
        // A hanging blade must not go into the ground.
        blade.bend =
            std::min(blade.bend, 1.5F + 3.0F * blade.collar.y / blade.lengthM - 0.4F * blade.insertion);
        blades.push_back(blade);
    }
    return blades;
}

PlantModel growMaize(GrowthStage stage, const Vigour& vigour, std::uint32_t seed, const Habit& habit) {
    std::vector<BladeShape> blades = maizeBlades(stage, vigour, seed);
    if (habit.leafAngleDeg)
        blades = withMeanAngle(blades, *habit.leafAngleDeg);
    for (BladeShape& blade : blades)
        witherBlade(blade, stage, habit.witheredBy != nullptr ? *habit.witheredBy : Deficiencies());
    const auto meshAt = [=](int detail) {
        PlantMesh mesh;
        if (const float tasselled = stage.toward(GrowthStage::kTasselling); tasselled > kLeastPresence) {
            const BladeShape& flag = blades.back();
            addTassel(mesh, flag.collar - 0.004F * flag.outward(),
                      tasselled * kTasselShare * stage.heightM() * vigour.height, hashOf(seed, 1), detail);
            addEars(mesh, blades, stage, vigour, seed, detail);
        }
        // Top first: seen from above, the depth test then rejects more of what follows.
        std::for_each(blades.rbegin(), blades.rend(), [&](BladeShape blade) {
            if (blade.tag.rank == kEarRank)  // Its collar lies on the ear.
                blade.collar += 0.03F * stage.toward(GrowthStage::kSilking) * vigour.leaves * vigour.stem *
                                blade.outward();
            mesh.append(meshBlade(blade, bladeDetail(blade, detail)));
        });
        // The top sheath may still be on its way out of the one below.
        addStalk(mesh, blades, stage, vigour, std::max(1, static_cast<int>(std::ceil(stage.collars()))),
                 hashOf(seed, 4), detail);
        return mesh;
    };
    std::vector<PlantMesh> levels;
    for (int detail = habit.finestDetail + (habit.defersFinest ? 1 : 0); detail <= kCoarsestMaizeDetail;
         ++detail)
        levels.push_back(meshAt(detail));
    return habit.defersFinest ? PlantModel(std::bind_front(meshAt, habit.finestDetail), std::move(levels))
                              : PlantModel(std::move(levels));
}

PlantMesh flatBlade(const PartTag& tag, const Vigour& vigour, bool puckered, const Withering& withering,
                    int rows) {
    const auto rank = static_cast<std::uint32_t>(tag.rank);
    constexpr int kColumns = 25;
    const float lengthM = bladeLengthM(tag.rank, vigour);
    // A dead tip cannot hang here, so it wanders to one side.
    std::vector<float> wanderM(static_cast<std::size_t>(rows), 0.0F);
    for (std::size_t row = 1; row < wanderM.size(); ++row) {
        const float along = static_cast<float>(row) / static_cast<float>(rows - 1);
        wanderM[row] = wanderM[row - 1] + lengthM / static_cast<float>(rows) *
                                              square(withering.deadAcross(along)) * 0.5F * along *
                                              gradientNoise({6.0F * along, 2.5F}, rank);
    }
    const auto pointAt = [&](float along, float across) {
        along = saturate(along);
        // The corners of the blade are rounded where it met the sheath.
        const float halfWidthM = 0.5F * widthPerLength(tag.rank) * lengthM * relativeBladeWidth(along) *
                                 (1.0F - 0.3F * std::exp(-along / 0.02F));
        const float margin = across > 0.0F ? 0.5F : 9.5F;
        const float ripple =
            1.0F + 0.06F * gradientNoise({11.0F * along, margin}, rank) +
            (puckered ? 0.09F * square(across) * gradientNoise({19.0F * along, margin + 3.0F}, rank) : 0.0F);
        const float curveM =
            puckered ? 0.012F * lengthM * along * gradientNoise({2.2F * along, 4.5F}, rank) : 0.0F;
        const glm::vec2 section =
            withering.changesShape()
                ? withering.section(along, across, 0.0F) + glm::vec2(0.0F, withering.crumpleAt(along, across))
                : glm::vec2(std::abs(across), 0.0F);
        return glm::vec3(
            along * lengthM, section.y * halfWidthM,
            std::copysign(1.0F, -across) * section.x * halfWidthM * ripple + curveM +
                wanderM[static_cast<std::size_t>(roundToInt(along * static_cast<float>(rows - 1)))]);
    };
    PlantMesh mesh;
    for (int i = 0; i < rows * kColumns; ++i) {
        const glm::vec2 at = glm::vec2(i / kColumns, i % kColumns) / glm::vec2(rows - 1, kColumns - 1);
        const float along = at.x;
        const float across = 2.0F * at.y - 1.0F;
        const float probe = std::clamp(along, 0.01F, 0.98F);
        const glm::vec3 tangent =
            glm::normalize(pointAt(probe + 0.007F, across) - pointAt(probe - 0.007F, across));
        const glm::vec3 normal = unitOr(glm::cross(tangent, glm::normalize(pointAt(probe, across + 0.03F) -
                                                                           pointAt(probe, across - 0.03F))),
                                        kUp);
        const float groove = 4.0F * (1.0F - along) * across * std::exp(-square(across / 0.11F));
        const float lane = across > 0.0F ? 3.5F : 6.5F;
        const float wave =
            std::sin(62.0F * along + 2.0F * lane + 5.0F * gradientNoise({5.0F * along, lane}, rank) -
                     2.0F * std::abs(across));
        const glm::vec3 tilt((0.16F + 0.2F * gradientNoise({4.0F * along, lane + 9.0F}, rank)) *
                                 std::abs(across) * std::sqrt(std::abs(across)) * wave,
                             0.0F,
                             0.16F * std::sin(kPiF * across) + groove +
                                 0.1F * gradientNoise({5.0F * along, across}, rank));
        mesh.vertices.push_back({.position = pointAt(along, across),
                                 .normal = puckered ? glm::normalize(normal + tilt) : normal,
                                 .tangent = tangent,
                                 .blade = {along, across},
                                 .tag = tag.packed()});
    }
    mesh.stitchSheet(rows, kColumns);
    return mesh;
}

}  // namespace fieldlight
