#include "core/plant/stalk.h"

#include "core/base/random.h"
#include "core/plant/tube.h"

namespace fieldlight {
namespace {

/// It comes out of the sheath below, and opens toward its blade in a pale collar. Opposite the blade, one
/// edge laps over the other. A young stalk is only a flattened roll of sheaths; a `jointed` one is round, and
/// swells at each node.
void addSheath(PlantMesh& mesh, const TubeRing& below, const TubeRing& collar, const BladeShape& blade,
               const PartTag& tag, float jointed) {
    const glm::vec3 facing = blade.outward();
    const glm::vec3 side = glm::cross(facing, kUp);
    const float lengthM = glm::distance(below.centre, collar.centre);
    const float neck =
        std::min(glm::mix(0.75F, 0.3F, jointed), glm::mix(4.0F, 1.3F, jointed) * collar.radiusM / lengthM);
    addSheet(
        mesh, {0.0F, 0.2F, 0.36F, 0.55F, 0.8F, 0.94F, 1.0F}, 15, tag,
        [&](float along, float across) {
            const float angle = across * (kPiF + 0.5F - 0.9F * square(square(along)));
            const float opening = glm::smoothstep(0.7F, 1.0F, along) * (1.0F - std::abs(across));
            const float radiusM =
                collar.radiusM * (glm::mix(glm::mix(0.9F, 0.84F, jointed), 1.02F, along) +
                                  0.06F * jointed * std::exp(-square((along - 0.36F) / 0.14F)) +
                                  glm::mix(0.3F, 0.16F, jointed) * opening + 0.02F * across);
            return glm::mix(below.centre, collar.centre,
                            glm::mix(-0.4F, 1.04F - neck * std::abs(across), along)) +
                   radiusM * (glm::mix(1.15F, 1.0F, jointed) * facing * std::cos(angle) +
                              glm::mix(0.9F, 1.0F, jointed) * side * std::sin(angle));
        },
        [](float along, float across) {
            return glm::vec2(0.001F + 0.07F * (1.0F - along) * (1.0F + 5.0F * (1.0F - along)),
                             0.2F + 0.8F * std::abs(across));
        });
}

/// From V8 on, a whorl or two of them arch into the soil from the lowest nodes.
void addBraceRoots(PlantMesh& mesh, GrowthStage stage, float stalkM, std::uint32_t seed, int detail) {
    Random random(seed);
    const float grown = glm::smoothstep(7.0F, 16.0F, stage.collars());
    const float second = detail == 0 ? stage.toward(GrowthStage::kTasselling) : 0.0F;
    for (int whorl = 0; whorl < (second > 0.0F ? 2 : 1) && grown > 0.0F; ++whorl) {
        const int count = detail == 0 ? 11 + 2 * whorl : 5;
        const float heightM = grown * (0.035F + 0.035F * static_cast<float>(whorl));
        for (int root = 0; root < count; ++root) {
            const float angle =
                2.0F * kPiF * (static_cast<float>(root) + random.spread(0.3F)) / static_cast<float>(count);
            const glm::vec3 outward(std::cos(angle), 0.0F, std::sin(angle));
            const float lengthM =
                (1.45F * heightM + 0.015F) * (whorl == 0 ? 1.1F : second * random.between(0.55F, 1.1F));
            addTube(mesh,
                    saggingRings(heightM * kUp + 0.7F * stalkM * outward,
                                 glm::normalize(outward - random.between(0.45F, 0.8F) * kUp), lengthM, 2.2F,
                                 detail == 0 ? 4 : 1,
                                 [&](float along) { return stalkM * (0.26F - 0.05F * along); }),
                    detail == 0 ? 5 : 3, {.organ = Organ::Stem, .rank = stage.lowestRank(), .youth = 0.0F});
        }
    }
}

}  // namespace

float stalkRadiusM(GrowthStage stage, const Vigour& vigour, float heightShare) {
    const float grown = std::min(1.0F, 0.07F + 0.085F * stage.collars());
    // Before tasselling the top of the stem is the whorl, a roll of leaves nearly as thick as the foot.
    return vigour.stem * grown * std::min(1.0F, stage.heightM() / GrowthStage(0).heightM()) *
           glm::mix(0.0148F, glm::mix(0.012F, 0.006F, stage.toward(GrowthStage::kTasselling)),
                    heightShare * heightShare * std::sqrt(heightShare));
}

void addStalk(PlantMesh& mesh, const std::vector<BladeShape>& blades, GrowthStage stage, const Vigour& vigour,
              int topRank, std::uint32_t seed, int detail) {
    const int sides = std::array{8, 8, 5, 3, 3}[static_cast<std::size_t>(detail)];
    const int stride = std::array{1, 1, 2, 6, 99}[static_cast<std::size_t>(detail)];
    const float topM = blades.back().collar.y;
    TubeRing below{-std::min(0.03F, stage.heightM()) * kUp,
                   stalkRadiusM(stage, vigour, 0.0F)};  // Into the soil, which may slope.
    if (detail <= 1)
        addBraceRoots(mesh, stage, below.radiusM, seed, detail);
    for (const BladeShape& blade : blades) {
        if (blade.tag.rank > topRank)
            break;
        if (blade.tag.rank % stride != 0 && blade.tag.rank != topRank)
            continue;
        const float radiusM = stalkRadiusM(stage, vigour, blade.collar.y / topM);
        const TubeRing collar{blade.collar - 0.8F * radiusM * blade.outward(), radiusM};
        const PartTag tag{.organ = Organ::Stem,
                          .rank = blade.tag.rank,
                          .youth = blade.tag.youth * (stride > 2 ? 0.6F : 1.0F)};
        const auto between = [&](float along, float swell) {
            return TubeRing{glm::mix(below.centre, collar.centre, along), swell * radiusM};
        };
        if (detail == 0) {
            addSheath(mesh, &blade == &blades.front() ? between(0.28F, 1.0F) : below, collar, blade, tag,
                      glm::smoothstep(6.0F, 14.0F, stage.collars()));
            addTube(mesh, {between(0.0F, &blade == &blades.front() ? 0.85F : 0.75F), between(1.0F, 0.78F)},
                    sides, tag);
        } else if (detail == 1) {
            addTube(mesh,
                    {between(-0.05F, 0.9F), between(0.2F, 1.02F), between(0.85F, 1.0F), between(1.0F, 1.12F)},
                    sides, tag);
        } else {
            addTube(mesh, {below, collar}, sides, tag);
        }
        below = collar;
    }
}

}  // namespace fieldlight
