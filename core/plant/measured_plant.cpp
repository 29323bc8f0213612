#include "core/plant/measured_plant.h"

#include "core/base/random.h"
#include "core/plant/maize_flowers.h"
#include "core/plant/stalk.h"
#include "core/plant/symptom.h"

namespace fieldlight {
namespace {

glm::vec3 onAxisAt(const std::vector<glm::vec3>& axis, float heightM) {
    const auto nearest =
        std::ranges::min_element(axis, {}, [&](const glm::vec3& each) { return std::abs(each.y - heightM); });
    return nearest == axis.end() ? heightM * kUp : atHeight(onMap(*nearest), heightM);
}

}  // namespace

MeasuredPlant MeasuredPlant::fromRuler(const std::vector<BladeMeasure>& measures) {
    const int highest = measures.back().rank;
    const double longestM = std::ranges::max(measures, {}, &BladeMeasure::lengthM).lengthM;
    // Blades shorten again above the ear, so a table that has those is of a plant in flower.
    const bool isGrown = measures.back().lengthM < 0.75 * longestM && longestM > 0.45 && measures.size() >= 8;
    const GrowthStage stage(isGrown ? GrowthStage::kSilking
                                    : std::min(highest, GrowthStage::kTasselling - 1));
    const std::vector<BladeShape> usual = maizeBlades(stage, {}, 1);
    const float size =
        static_cast<float>(longestM) / std::ranges::max(usual, {}, &BladeShape::lengthM).lengthM;
    const float heightShare = isGrown ? std::clamp(size, 0.6F, 1.2F) : std::max(1.0F, std::sqrt(size));
    const float topCollarM = heightShare * usual.back().collar.y;
    MeasuredPlant plant{
        .blades = {}, .axis = {}, .footRadiusM = stalkRadiusM(stage, {}, 0.0F) * std::sqrt(heightShare)};
    for (const BladeMeasure& measure : measures) {
        const float youth = static_cast<float>(measure.rank - measures.front().rank) /
                            static_cast<float>(highest - measures.front().rank);
        BladeShape blade{.lengthM = static_cast<float>(measure.lengthM),
                         .widthM = static_cast<float>(measure.widthM),
                         .tag = {.organ = Organ::Blade, .rank = measure.rank, .youth = youth}};
        Random random(hashOf(measure.rank, 39));
        blade.azimuth = kPiF * static_cast<float>(measure.rank) + random.spread(0.25F);
        poseBlade(blade, random);
        blade.collar = topCollarM *
                       std::pow(static_cast<float>(measure.rank) / static_cast<float>(highest), 1.18F) * kUp;
        // An upright blade is stiff, and none may hang into the ground.
        const auto angle = static_cast<float>(glm::radians(measure.angleDeg));
        blade.bend = std::max(0.0F, std::min({blade.bend, 3.0F * angle, 2.8F - angle,
                                              1.5F + 3.0F * blade.collar.y / blade.lengthM - angle}));
        blade.insertion = angle;
        for (int round = 0; round < 3; ++round)
            blade.insertion += angle - angleOfBlade(blade);
        plant.blades.push_back(blade);
    }
    plant.tasselTopM = isGrown ? 1.22F * topCollarM : 0.0F;
    plant.earFootM = isGrown ? 0.5F * topCollarM : 0.0F;
    return plant;
}

std::vector<BladeMeasure> MeasuredPlant::measures() const {
    std::vector<BladeMeasure> all;
    for (const BladeShape& blade : blades)
        all.push_back({blade.tag.rank, blade.lengthM, blade.widthM, glm::degrees(angleOfBlade(blade))});
    return all;
}

PlantModel MeasuredPlant::grown(const Vigour& vigour, const Deficiencies* witheredBy) const {
    const glm::vec3 stretch(1.0F, vigour.height, 1.0F);
    // Its stalk is of the stage that has such a one.
    const GrowthStage stage(tasselTopM > 0.0F
                                ? GrowthStage::kSilking
                                : std::min(blades.size(), std::size_t{GrowthStage::kTasselling - 1}));
    const Vigour stout{.stem = vigour.stem * footRadiusM / stalkRadiusM(stage, {}, 0.0F)};
    std::vector<BladeShape> shapes = blades;
    std::vector<BladeShape> sheaths;
    for (BladeShape& blade : shapes) {
        const float heightM = std::max(
            blade.collar.y, 0.004F + (sheaths.empty() ? 0.0F : sheaths.back().collar.y / vigour.height));
        const float radiusM = stalkRadiusM(stage, stout, saturate(heightM / blades.back().collar.y));
        BladeShape& sheath = sheaths.emplace_back(blade);
        sheath.collar = stretch * onAxisAt(axis, heightM) + 0.8F * radiusM * blade.outward();
        // The stalk thins upward, and a blade must not be left beside it.
        blade.collar = glm::distance(onMap(blade.collar), onMap(sheath.collar)) < 2.0F * footRadiusM
                           ? atHeight(onMap(sheath.collar), vigour.height * blade.collar.y)
                           : stretch * blade.collar;
        for (float* measure : {&blade.lengthM, &blade.widthM, &blade.waveM})
            *measure *= vigour.leaves;
        witherBlade(blade, GrowthStage(), witheredBy != nullptr ? *witheredBy : Deficiencies());
    }
    const BladeShape& earLeaf = *std::ranges::min_element(sheaths, {}, [&](const BladeShape& each) {
        return std::abs(each.collar.y - vigour.height * earFootM);
    });
    std::vector<PlantMesh> levels;
    for (int detail = 0; detail <= kCoarsestMaizeDetail; ++detail) {
        PlantMesh& mesh = levels.emplace_back();
        const glm::vec3 top = sheaths.back().collar - 0.004F * sheaths.back().outward();
        if (tasselTopM > 0.0F)
            addTassel(mesh, top, std::max(0.05F, vigour.height * tasselTopM - top.y), 1, detail);
        if (earFootM > 0.0F)
            addEar(mesh, earLeaf.collar - 0.05F * kUp, earLeaf.outward(), stage,
                   vigour.leaves * vigour.stem * std::min(1.0F, 0.4F + 0.3F * tasselTopM), earLeaf.tag, 2,
                   detail);
        std::for_each(shapes.rbegin(), shapes.rend(), [&](const BladeShape& blade) {
            mesh.append(meshBlade(blade, bladeDetail(blade, detail)));
        });
        addStalk(mesh, sheaths, stage, stout, sheaths.back().tag.rank, 4, detail);
    }
    return PlantModel(std::move(levels));
}

}  // namespace fieldlight
