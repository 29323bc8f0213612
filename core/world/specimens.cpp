#include "core/world/specimens.h"

#include "core/base/random.h"
#include "core/plant/maize_flowers.h"

#include <bit>
#include <numeric>

namespace fieldlight {
namespace {

constexpr int kRoughVariants = 4;
constexpr int kRoughDetail = 2;

/// A mesh cannot be regrown, so it is scaled. A stand keeps its width, and is draped on the
/// ground.
PlantModel fitImported(const World& world, const ImportedPlant& imported) {
    const Vigour& vigour = world.recipe.vigour;
    if (imported.measured)
        return imported.measured->grown(vigour, &world.recipe.witheredBy);
    const bool stand = !world.recipe.mesh.canopyFile.isEmpty();
    const glm::vec3 scale(stand ? 1.0F : vigour.leaves, vigour.height, stand ? 1.0F : vigour.leaves);
    const glm::vec2 centre = world.crop->innerPoint();
    std::vector<PlantMesh> levels = (world.recipe.witheredBy == Deficiencies()
                                         ? imported.model
                                         : withCurledBlades(imported.model, world.recipe.witheredBy))
                                        .levels();
    for (PlantMesh& level : levels) {
        for (PlantVertex& vertex : level.vertices) {
            vertex.position *= scale;
            vertex.normal = glm::normalize(vertex.normal / scale);
            if (stand)
                vertex.position.y += world.terrain().heightAt(centre + onMap(vertex.position)) -
                                     world.terrain().heightAt(centre);
        }
    }
    return PlantModel(std::move(levels));
}

/// A zone has only a few of the stand's variants, and its look must come from its shortage and not from which
/// those are. So they are the few that together are most like the stand, in the ground that their blades hide
/// and in the area of their tassels and other pale parts.
std::vector<std::size_t> typicalVariants(std::uint32_t seed) {
    std::array<glm::dvec2, kMaizeVariants> areas{};
    tbb::parallel_for(std::size_t{0}, areas.size(), [&](std::size_t i) {
        const PlantModel plant = growMaize({}, {}, hashOf(seed, i), {.finestDetail = kRoughDetail});
        const PlantMesh& mesh = plant.finest();
        areas[i] = {mesh.leafAreaM2() * std::cos(glm::radians(mesh.meanLeafAngleDeg())),
                    mesh.areaM2() - mesh.leafAreaM2()};
    });
    const glm::dvec2 usual =
        std::reduce(areas.begin(), areas.end(), glm::dvec2(0.0)) / double{kMaizeVariants};
    std::vector<std::size_t> best;
    double least = INFINITY;
    for (unsigned chosen = 0; chosen < 1U << kMaizeVariants; ++chosen) {
        if (std::popcount(chosen) != kVariantsOfShape)
            continue;
        std::vector<std::size_t> variants;
        glm::dvec2 off(0.0);
        for (std::size_t i = 0; i < areas.size(); ++i) {
            if ((chosen >> i & 1U) != 0) {
                variants.push_back(i);
                off += areas[i] / usual - 1.0;
            }
        }
        if (glm::length(off) < least)
            std::tie(least, best) = std::pair(glm::length(off), variants);
    }
    return best;
}

std::vector<PlantModel> standingPlants(const World& world) {
    const WorldRecipe& recipe = world.recipe;
    if (world.imported) {
        std::vector<PlantModel> models{fitImported(world, *world.imported)};
        for (std::size_t i = 0; recipe.subject == Subject::Rows && i < world.mixedIn.size(); ++i)
            models.push_back(fitImported(world, *world.mixedIn[i]));
        return models;
    }

    const std::size_t usual = recipe.isRough                    ? kRoughVariants
                              : recipe.subject == Subject::Rows ? kMaizeVariants
                                                                : 1;
    std::vector<std::optional<PlantModel>> grown(
        usual + (world.shapeOfClass.empty() ? 0 : kFiredShapes.size() * kVariantsOfShape));
    const std::vector<std::size_t> typical =
        grown.size() > usual ? typicalVariants(recipe.seed) : std::vector<std::size_t>();
    tbb::parallel_for(std::size_t{0}, grown.size(), [&](std::size_t i) {
        Deficiencies witheredBy = recipe.witheredBy;
        if (i >= usual)
            witheredBy[Symptom::nitrogen] = kFiredShapes[(i - usual) / kVariantsOfShape];
        grown[i] = growMaize(recipe.stage, recipe.vigour,
                             hashOf(recipe.seed, i < usual ? i : typical[(i - usual) % kVariantsOfShape]),
                             {.leafAngleDeg = recipe.leafAngleDeg,
                              .witheredBy = &witheredBy,
                              .finestDetail = recipe.isRough ? kRoughDetail : 0,
                              .defersFinest = recipe.subject == Subject::Rows && !recipe.isRough});
    });
    std::vector<PlantModel> models;
    models.reserve(grown.size());
    for (std::optional<PlantModel>& model : grown)
        models.push_back(std::move(*model));
    return models;
}

PlantMesh bladeOf(const World& world, const Scene& scene, int rows) {
    const WorldRecipe& recipe = world.recipe;
    const PartTag tag = chosenBlade(scene, world.imported ? &world.imported->facts : nullptr);
    return flatBlade(tag, recipe.vigour, !recipe.textures.uniform,
                     scene.withering ? Withering(tag, scene.condition().stage, recipe.witheredBy).pressed()
                                     : Withering(),
                     rows);
}

PlantMesh plateOf(World& world, Scene scene, const PlantMesh& plant) {
    const GrowthStage stage = scene.condition().stage;
    const MeshFacts* imported = world.imported ? &world.imported->facts : nullptr;
    const std::map<int, glm::vec3> ownSizesM = imported != nullptr && imported->leaves > imported->plants
                                                   ? bladeSizesM(plant)
                                                   : std::map<int, glm::vec3>();
    std::vector<PlantMesh> blades;
    for (int rank = imported != nullptr ? imported->lowestRank : stage.lowestRank();
         rank <= highestRankOf(scene, imported); ++rank) {
        scene.rank = rank;
        PlantMesh& blade = blades.emplace_back(bladeOf(world, scene, 161));
        glm::vec3 scale(imported != nullptr ? 1.0F : whorlShare(rank, stage));
        if (const auto own = ownSizesM.find(rank); own != ownSizesM.end()) {
            const glm::vec2 shares = glm::vec2(own->second) / (bladeLengthM(rank, world.recipe.vigour) *
                                                               glm::vec2(1.0F, widthPerLength(rank)));
            scale = {shares.x, shares.y, shares.y};
        }
        for (PlantVertex& vertex : blade.vertices)
            vertex.position *= scale;
    }
    PlateLayout layout{.markedRank = imported != nullptr ? 0 : readingRank(stage)};
    const PlantModel healthy = imported != nullptr
                                   ? world.imported->model
                                   : growMaize(stage, {}, hashOf(world.recipe.seed, std::size_t{0}),
                                               {.leafAngleDeg = world.recipe.leafAngleDeg});
    PlantMesh plate = layOutPlate(plant, healthy.finest(), blades, world.recipe.vigour, layout);
    if (imported == nullptr && stage.sinceTasselling() >= 3) {
        // It lies beside the short blades at the top.
        PlantMesh ear = huskedEar(world.recipe.vigour.leaves * world.recipe.vigour.stem);
        for (PlantVertex& vertex : ear.vertices)
            vertex.position += layout.rows.back().collar +
                               glm::vec3(0.75F * bladeLengthM(kEarRank, {}), 0.0F, 0.5F * layout.rowM);
        plate.append(ear);
    }
    world.plate = layout;
    return plate;
}

void measurePlants(World& world, std::span<const PlantModel> models) {
    const auto count = static_cast<float>(models.size());
    float leafAreaM2 = 0.0F;
    for (const PlantModel& model : models) {
        world.plantHeightM += model.bounds().high.y / count;
        world.plantRadiusM = std::max(
            world.plantRadiusM, PlantInstance::kLargestScale *
                                    (model.radiusM() + PlantInstance::kLargestLean * model.bounds().high.y));
        leafAreaM2 += model.measured().leafAreaM2() / count;
        world.leafAngleDeg += model.measured().meanLeafAngleDeg() / count;
    }
    world.leafAreaIndex = leafAreaM2 * static_cast<float>(world.recipe.planting.standingPerM2());
    if (world.recipe.subject == Subject::Canopy) {
        world.plantHeightM = static_cast<float>(world.imported->facts.heightM) * world.recipe.vigour.height;
        world.leafAreaIndex = leafAreaM2 / static_cast<float>(std::max(0.1, world.crop->areaM2()));
        world.leafProfileM = leafAreaProfile(world.imported->model.finest()) * world.recipe.vigour.height;
    }
}

}  // namespace

void makeModels(World& world, const Scene& scene) {
    if (!world.models)
        world.models = std::make_shared<const std::vector<PlantModel>>(
            world.recipe.subject == Subject::Blade ? std::vector{PlantModel({bladeOf(world, scene, 321)})}
                                                   : standingPlants(world));
    measurePlants(world, std::span(*world.models).first(world.usualModels()));
    if (world.recipe.subject == Subject::Plate) {
        const PlantModel plate({plateOf(world, scene, world.models->front().finest())});
        world.models = std::make_shared<const std::vector<PlantModel>>(1, plate);
        world.plantRadiusM = plate.radiusM();
    }
}

PlantInstance placeSpecimen(const World& world) {
    if (!world.recipe.hasGround())
        return {};
    const glm::vec2 place = world.crop->innerPoint();
    PlantInstance specimen{.foot = world.terrain().groundAt(place)};
    if (!world.recipe.isLaidFlat())
        return specimen;
    const Box& box = world.models->front().bounds();
    for (int i = 0; i < 25; ++i)
        specimen.foot.y = std::max(
            specimen.foot.y, world.terrain().heightAt(place + onMap(box.low) +
                                                      0.25F * glm::vec2(i % 5, i / 5) * onMap(box.size())));
    specimen.foot.y += 0.01F * box.size().x - box.low.y;
    return specimen;
}

}  // namespace fieldlight
