#include "core/frame/frame_plan.h"

#include "core/world/views.h"

namespace fieldlight {
namespace {

/// However large the picture, meshes stop where a view full of crop would pass this many plants.
constexpr double kMostMeshPlants = 40000.0;

/// Depth is kept in 24 bits, so the near plane stands as far out as the nearest thing allows.
void fitDepthRange(Camera& camera, const World& world, const Landmarks* landmarks, const CameraPose& pose) {
    const Box land = world.tree().bounds();
    if (!world.recipe.hasGround()) {
        const float reachM = glm::length(world.specimenBounds().size());
        camera.nearM = pose.orthographic ? pose.distanceM - reachM : 0.01F;
        camera.farM = pose.distanceM + 2.0F * reachM;
    } else if (world.isGlobe()) {
        const float outM = glm::length(camera.eye);
        camera.nearM = std::max(0.8F * (outM - land.high.x), 100.0F);
        camera.farM = outM + 0.3F * land.high.x;
    } else if (pose.orthographic) {
        // Without perspective the eye's height changes nothing, so it goes above everything.
        const float topM = std::max(land.high.y + 2.0F * world.plantHeightM,
                                    landmarks != nullptr ? landmarks->bounds.high.y : land.high.y);
        camera.eye.y = std::max(camera.eye.y, topM + 1.0F);
        camera.nearM = camera.eye.y - topM - 0.5F;
        camera.farM = camera.eye.y - land.low.y + 1.0F;
    } else {
        const float clearanceM =
            camera.eye.y - world.terrain().heightAt(onMap(camera.eye)) - 1.2F * world.plantHeightM;
        camera.nearM = std::max(world.specimen ? 0.02F : 0.05F, 0.1F * clearanceM);
        camera.farM = glm::length(land.size()) + glm::length(camera.eye);
    }
}

/// Where the eye is among the leaves, they hide nearly all that is further than this. The canopy volume fills
/// what gaps there are.
float hiddenBeyondM(const World& world, const Camera& camera) {
    constexpr float kOpticalDepth = 9.0F;
    const glm::vec4& profileM = world.leafProfileM;
    const float aboveM = camera.eye.y - world.terrain().heightAt(onMap(camera.eye));
    // A young crop's alleys stay open.
    if (aboveM > glm::mix(profileM.x, profileM.y, 0.5F) ||
        world.plantRadiusM < world.recipe.planting.rowSpacingM)
        return camera.farM;
    // Near the top, rays rise into thinner leaves.
    const float leafAreaPerM = world.leafAreaIndex / (profileM.x - profileM.w) *
                               saturate(2.0F * rules::shareAbove(profileM, aboveM));
    return std::max(0.0F, -world.crop->distanceM(onMap(camera.eye))) > 2.0F
               ? kOpticalDepth / (0.5F * leafAreaPerM)
               : camera.farM;
}

/// How far a view can reach before it holds this much ground: at most a wedge ahead, or a rectangle below.
float depthHolding(const Camera& camera, double areaM2) {
    if (camera.spread == 0.0F)
        return 4.0F * square(camera.halfHeightM) * camera.aspect() < areaM2 ? camera.farM : camera.nearM;
    return std::sqrt(static_cast<float>(areaM2) /
                     (camera.spread * camera.aspect() * std::max(1.0F, 4.0F * camera.spread)));
}

/// The canopy volume is a few metres of the stand, and in a sparse one that is too few plants to pass for the
/// rest. But so few plants are cheap as meshes, which therefore go on further.
float sparseMeshDepthOf(const World& world, const Camera& camera, const Detail& detail) {
    constexpr double kSparsePerM2 = 3.0;
    const double standingPerM2 = world.recipe.planting.standingPerM2();
    if (standingPerM2 >= kSparsePerM2)
        return camera.nearM;
    const auto further = static_cast<float>(kSparsePerM2 / standingPerM2);
    return std::min(camera.depthWithPixelsOf(further * world.volume->voxelM.x / detail.voxelPx),
                    depthHolding(camera, 4.0 * detail.wholeCropPlants / standingPerM2));
}

float meshDepthOf(const World& world, const Camera& camera, const Detail& detail, float further) {
    const double plantsPerM2 = world.recipe.planting.plantsPerM2;
    if (!world.volume || world.crop->areaM2() * plantsPerM2 <= detail.wholeCropPlants)
        return camera.farM;
    const float resolvedM = camera.depthWithPixelsOf(further * world.volume->voxelM.x / detail.voxelPx);
    const float reachM = depthHolding(camera, std::sqrt(further) * kMostMeshPlants / plantsPerM2);
    const float sparseM = sparseMeshDepthOf(world, camera, detail);
    if (camera.spread == 0.0F)
        return std::max(sparseM, std::min(resolvedM, reachM));
    const float hiddenM = hiddenBeyondM(world, camera) *
                          std::max(detail.resolution, static_cast<float>(camera.pixels.y) / 720.0F) /
                          detail.voxelPx;
    return std::max({camera.nearM, sparseM, std::min({resolvedM, reachM, hiddenM, 150.0F})});
}

/// Of a crop that is drawn. It is seen into from its edge, for some metres.
bool hidesGround(const World& world, const Box& box) {
    return world.leafAreaIndex > 3.5F &&
           world.crop->distanceM(onMap(box.centre())) < -0.5F * glm::length(onMap(box.size())) - 3.0F;
}

std::vector<std::size_t> patchesOverCrop(const World& world, const FramePlan& plan) {
    std::vector<std::size_t> over;
    for (std::size_t i = 0; i < plan.patches.size(); ++i) {
        const Box& box = plan.patches[i].tile->bounds;
        const float radiusM = 0.5F * glm::length(box.size());
        // A ray that is all but level comes down slowly.
        if (world.crop->distanceM(onMap(box.centre())) < radiusM + 100.0F * world.volume->heightM() &&
            plan.camera.depthOf(box.centre()) + 2.0F * (radiusM + world.volume->heightM()) >
                0.65F * plan.meshDepthM)
            over.push_back(i);
    }
    return over;
}

/// By the R2 sequence (Roberts 2018), which is even for any count.
glm::vec2 shiftOfEight(int count) {
    return -0.25F * glm::fract(static_cast<float>(count) * glm::vec2(0.7548777F, 0.5698403F));
}

float nearestOf(const World& world, const FramePlan& plan) {
    float nearestM = plan.camera.farM;
    for (const auto& levels : plan.plants) {
        for (const std::vector<PlantInstance>& batch : levels) {
            for (const PlantInstance& plant : batch)
                nearestM = std::min({nearestM, plan.camera.depthOf(plant.foot),
                                     plan.camera.depthOf(plant.foot + 1.1F * world.plantHeightM * kUp)});
        }
    }
    return nearestM - 0.3F * world.plantRadiusM;
}

/// Every line of sight that is steep enough to reach the land's lowest level within its edge ends on the
/// ground.
float lowestSkyOf(const World& world, const FramePlan& plan) {
    const Camera& camera = plan.camera;
    const Box land = world.tree().bounds();
    const glm::vec2 within = 0.5F * onMap(land.size()) - glm::abs(onMap(camera.eye - land.centre()));
    const float edgeM = std::min(within.x, within.y);
    if (plan.patches.empty() || world.isGlobe() || camera.spread == 0.0F || edgeM <= 0.0F ||
        std::abs(camera.right.y) > 1e-4F || camera.eye.y < world.terrain().heightAt(onMap(camera.eye)) + 1.0F)
        return -1.0F;
    const auto endsOnGround = [&](float screenY) {
        const glm::vec3 sight =
            camera.rayThrough({1.0F, screenY}).direction;  // A row's ends are its least steep.
        return -sight.y * edgeM > (camera.eye.y - land.low.y) * glm::length(onMap(sight));
    };
    float screenY = -1.0F;
    while (screenY < 1.0F && endsOnGround(screenY) && endsOnGround(screenY + 0.02F))
        screenY += 0.02F;
    return screenY;
}

}  // namespace

Box sliceBounds(const Camera& camera, float fromDepthM, float toDepthM) {
    Box box;
    for (int corner = 0; corner < 8; ++corner)
        box.add(camera.pointAt(2.0F * glm::vec2(corner & 1, corner >> 1 & 1) - 1.0F,
                               corner < 4 ? fromDepthM : toDepthM));
    return box;
}

PlantBatches gatherPlants(const World& world, const FramePlan& plan, const Frustum& volume, const Box& within,
                          float fromDepthM) {
    PlantBatches batches;
    for (const PlantModel& model : *world.models)
        batches.emplace_back(model.levelCount());
    if (plan.bare || plan.meshDepthM <= plan.camera.nearM)
        return batches;
    const Camera& camera = plan.camera;
    const Frustum seen = camera.frustum();
    const bool inFull = !world.isStand() && !plan.detail.isDraft;  // One plant needs no levels.
    const float radiusM = world.plantRadiusM;
    const Box& crop = world.crop->bounds();
    if (crop.empty() && !world.specimen)
        return batches;
    world.forEachPlant(
        glm::max(onMap(within.low) - radiusM, onMap(crop.low)),
        glm::min(onMap(within.high) + radiusM, onMap(crop.high)), [&](const PlantInstance& plant) {
            const PlantModel& model = (*world.models)[world.modelOf(plant)];
            const Box box{plant.foot + glm::vec3(-radiusM, model.bounds().low.y, -radiusM),
                          plant.foot + glm::vec3(radiusM, model.bounds().high.y * plant.scale, radiusM)};
            if (!volume.touches(box))
                return;
            const float deepestM =
                camera.depthOf(box.centre()) + 0.5F * glm::dot(box.size(), glm::abs(camera.forward));
            const float distanceM =
                std::max(box.distanceTo(camera.eye), deepestM < fromDepthM ? fromDepthM : 0.0F);
            // Of a plant out of sight only the shadow shows, and that is soft.
            const float facetM =
                plan.detail.facetPx * camera.pixelSizeAt(distanceM) + (seen.touches(box) ? 0.0F : 0.04F);
            const int level = inFull ? 0 : model.levelFor(facetM);
            batches[world.modelOf(plant)][static_cast<std::size_t>(level)].push_back(plant);
        });
    for (auto& levels : batches) {
        for (std::vector<PlantInstance>& batch : levels)
            std::stable_sort(batch.begin(), batch.end(), [&](const auto& a, const auto& b) {
                return camera.depthOf(a.foot) < camera.depthOf(b.foot);
            });
    }
    return batches;
}

FramePlan planFrame(const World& world, const Scene& scene, glm::ivec2 pictureSize, const Detail& detail,
                    const QRect& tile) {
    FramePlan plan;
    plan.detail = detail;
    const CameraPose pose =
        poseOf(scene, world, static_cast<float>(pictureSize.x) / static_cast<float>(pictureSize.y));
    plan.camera = Camera::from(pose, glm::max(glm::ivec2(glm::vec2(pictureSize) * detail.resolution), 1));
    fitDepthRange(plan.camera, world, world.landmarksIn(scene), pose);
    const Camera& camera = plan.camera;
    plan.tileSize = tile.isNull() ? camera.pixels : glm::ivec2(tile.width(), tile.height());
    plan.tileCorner =
        tile.isNull() ? glm::ivec2(0) : glm::ivec2(tile.left(), pictureSize.y - 1 - tile.bottom());
    plan.bare = world.isGlobe() || (world.isStand() && scene.colouring != GroundColouring::Natural);
    // From the roadside the eye follows one wall of plants, in which coarse leaves and the change to the
    // volume would show.
    const bool followsWall = scene.view == View::Roadside && !detail.isDraft;
    plan.detail.facetPx = followsWall ? std::min(detail.facetPx, 3.5F) : detail.facetPx;
    plan.meshDepthM = plan.bare ? camera.farM : meshDepthOf(world, camera, detail, followsWall ? 4.5F : 1.0F);
    if (world.recipe.hasGround() && !(world.specimen && scene.backdrop())) {
        const glm::vec2 jitter = 2.0F / glm::vec2(camera.pixels);
        const TerrainView view{.camera = camera,
                               .errorPx = static_cast<float>(scene.terrainErrorPx) * detail.terrainSlack,
                               .window = plan.window() + glm::vec4(-jitter, 2.0F * jitter),
                               .headroomM = world.volume && !plan.bare ? world.volume->heightM() : 0.0F,
                               .texelPx = world.tree().shadesFromPages() ? kShadingTexelPx : 0.0F,
                               .oneLevel = detail.oneTerrainLevel,
                               .isUnderCrop = [&world](const Box& box) { return hidesGround(world, box); }};
        plan.patches =
            world.tree()
                .select(view, detail.arrivals ? std::optional(Prefetcher::Wish::View) : std::nullopt)
                .patches;
    }
    if (plan.hasFarField())
        plan.cropPatches = patchesOverCrop(world, plan);
    plan.plants = gatherPlants(world, plan, camera.frustum(camera.nearM, plan.meshDepthM, plan.window()),
                               sliceBounds(camera, camera.nearM, plan.meshDepthM));
    plan.nearestPlantM = nearestOf(world, plan);
    plan.lowestSky = lowestSkyOf(world, plan);
    return plan;
}

glm::vec4 FramePlan::window(const glm::vec2& jitter) const {
    const glm::vec2 perPixel = 2.0F / glm::vec2(camera.pixels);
    return {(glm::vec2(tileCorner) + jitter) * perPixel - 1.0F, glm::vec2(tileSize) * perPixel};
}

QRect FramePlan::skyOf(SampleSet samples) const {
    // Layers are read from single samples, where a gap in the ground must show as sky.
    const float lowest = samples.side > 1 || detail.isDraft ? lowestSky : -1.0F;
    const int first = std::clamp(roundToInt(0.5F * (lowest + 1.0F) * static_cast<float>(camera.pixels.y)) -
                                     2 - tileCorner.y,
                                 0, tileSize.y - 1);
    return {0, samples.side * first, samples.side * tileSize.x, samples.side * (tileSize.y - first)};
}

float FramePlan::meshDepthOfSample(int sample) const {
    if (meshDepthM >= camera.farM)
        return meshDepthM;
    return std::max(camera.nearM, meshDepthM * (sample % 8 < 4 ? 1.0F : 0.78F));
}

glm::vec2 SampleSet::jitter() const {
    // Eight samples alone have a row and a column each.
    constexpr std::array<glm::vec2, 8> kEighths{
        {{0, 0}, {-4, -1}, {-1, -4}, {3, 3}, {-3, -3}, {1, -2}, {-2, 2}, {2, 1}}};
    const glm::vec2 ofFour(first % 8 < 4 ? 0.25F : 0.0F);
    return (side > 1 ? ofFour : kEighths[static_cast<std::size_t>(first % 8)] / 8.0F) +
           shiftOfEight(first / 8);
}

}  // namespace fieldlight
