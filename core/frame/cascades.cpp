#include "core/frame/cascades.h"

namespace fieldlight {
namespace {

/// A low sun's rays are spent before they have crossed this much crop.
constexpr float kLongestShadowM = 25.0F;

struct Sphere {
    glm::vec3 centre;
    float radiusM;
};

Sphere around(const Box& box) {
    return {box.centre(), 0.5F * glm::length(box.size())};
}

Sphere aroundSlice(const Camera& camera, float fromM, float toM) {
    const float corner = std::hypot(1.0F, camera.aspect());
    const float nearCorner = corner * camera.halfHeightAt(fromM);
    const float farCorner = corner * camera.halfHeightAt(toM);
    const float middleM =
        std::min(toM, 0.5F * (fromM + toM) +
                          0.5F * (square(farCorner) - square(nearCorner)) / std::max(toM - fromM, 1e-3F));
    return {camera.eye + middleM * camera.forward, std::hypot(farCorner, toM - middleM)};
}

/// A map's slice is as deep as the terrain is high, but only the ground in view matters.
Sphere aroundMapView(const World& world, const Camera& camera) {
    Box box;
    for (int i = 0; i < 25; ++i) {
        const glm::vec3 ground =
            world.terrain().groundAt(onMap(camera.pointAt(0.5F * glm::vec2(i % 5, i / 5) - 1.0F, 0.0F)));
        box.add(ground);
        box.add(ground + 1.2F * world.plantHeightM * kUp);
    }
    const Sphere sphere = around(box);
    return {sphere.centre, std::exp2(std::ceil(4.0F * std::log2(sphere.radiusM)) / 4.0F)};
}

Box cropBounds(const World& world) {
    const Box& crop = world.crop->bounds();
    Box box;
    for (int i = 0; i < 25; ++i) {
        const glm::vec3 ground =
            world.terrain().groundAt(onMap(crop.low) + 0.25F * glm::vec2(i % 5, i / 5) * onMap(crop.size()));
        box.add(ground - atHeight(glm::vec2(world.plantRadiusM), 0.0F));
        box.add(ground + atHeight(glm::vec2(world.plantRadiusM), 1.2F * world.plantHeightM));
    }
    return box;
}

Camera lightCamera(const Sphere& sphere, const glm::vec3& toSun, float reachM, int texels) {
    Camera light;
    light.forward = -toSun;
    light.right = unitOr(glm::cross(light.forward, kUp), {1.0F, 0.0F, 0.0F});
    light.up = glm::cross(light.right, light.forward);
    light.pixels = glm::ivec2(texels);
    light.halfHeightM = 1.02F * sphere.radiusM;  // Room for the snapping and the filter
    const double texelM = 2.0 * light.halfHeightM / texels;
    glm::dvec3 eye = sphere.centre;
    for (const glm::dvec3 axis : {glm::dvec3(light.right), glm::dvec3(light.up)})
        eye -= axis * std::remainder(glm::dot(eye, axis), texelM);
    light.eye = eye;
    light.nearM = -light.halfHeightM - reachM;
    light.farM = light.halfHeightM;
    return light;
}

/// Whether any of the ground may rise as steeply as the sun's rays. Only what is held whole can be ruled out.
bool mayShadeItself(const World& world, const glm::vec3& toSun) {
    if (!world.recipe.hasGround() || world.isGlobe() || toSun.y <= 0.0F)
        return false;
    const Terrain& terrain = world.terrain();
    if (terrain.windows() != nullptr || terrain.context() != nullptr)
        return true;
    const Grid<float>& heights = terrain.heights();
    const glm::vec2 perM = glm::abs(onMap(toSun)) / terrain.cellM();
    std::atomic<bool> steep = false;
    tbb::parallel_for(1, heights.rows(), [&](int y) {
        for (int x = 1; x < heights.columns(); ++x) {
            const glm::vec2 rise = heights(x, y) - glm::vec2(heights(x - 1, y), heights(x, y - 1));
            if (std::abs(rise.x) * perM.x + std::abs(rise.y) * perM.y >
                0.7F * toSun.y) {  // With room for the other triangle
                steep = true;
                return;
            }
        }
    });
    return steep;
}

/// The part of a view that one cascade serves, and the light on it.
struct LitSlice {
    const World& world;
    const Camera& camera;
    Frustum volume;
    glm::vec3 toSun;
    float reachM;
    float texelM;

    /// Where the point's shadow is sure to be under the ground, even as that is drawn from afar.
    [[nodiscard]] glm::vec3 endOfShadow(const glm::vec3& point, float groundM, float slackM) const {
        const glm::vec3 end = point - std::min(reachM, (point.y - groundM + 2.0F * slackM) / toSun.y) * toSun;
        return end.y + slackM < world.terrain().heightAt(onMap(end)) ? end : point - reachM * toSun;
    }

    /// `box` is about the plant's mesh, as yet unturned.
    [[nodiscard]] bool mayBeShadedBy(const PlantInstance& plant, const Box& box) const {
        const float pixelM = camera.pixelSizeAt(glm::distance(plant.foot, camera.eye));
        // Room for the filter and the jitter, and for a stunted plant, which leans as far as a tall one.
        const float marginM =
            4.0F * texelM + pixelM + (world.field ? glm::length(plant.lean) * box.high.y : 0.0F);
        std::array<glm::vec3, 8> corners{};
        for (std::size_t i = 0; i < corners.size(); ++i)
            corners[i] = plant.placed(box.low + glm::vec3(i & 1U, i >> 1U & 1U, i >> 2U) * box.size());
        return std::ranges::all_of(volume.planes, [&](const glm::vec4& plane) {
            const auto isInside = [&](const glm::vec3& point) {
                return glm::dot(plane, glm::vec4(point, 1.0F)) > -marginM;
            };
            return std::ranges::any_of(corners, isInside) ||
                   std::ranges::any_of(corners, [&](const glm::vec3& corner) {
                       return isInside(endOfShadow(corner, plant.foot.y, 0.1F + 2.0F * pixelM));
                   });
        });
    }
};

/// Much of a slice is under the ground, and most plants are far thinner one way than the other.
void dropIdleCasters(PlantBatches& casters, const LitSlice& slice) {
    for (std::size_t model = 0; model < casters.size(); ++model) {
        for (std::size_t level = 0; level < casters[model].size(); ++level) {
            if (casters[model][level].empty())
                continue;
            Box box = (*slice.world.models)[model].level(level).bounds();
            box.add(glm::vec3(0.0F));  // A stunted plant shrinks toward its foot.
            std::erase_if(casters[model][level],
                          [&](const PlantInstance& plant) { return !slice.mayBeShadedBy(plant, box); });
        }
    }
}

}  // namespace

std::vector<Cascade> planCascades(const World& world, const FramePlan& plan, const glm::vec3& toSun) {
    const Camera& camera = plan.camera;
    const float reachM = std::min(kLongestShadowM, 1.3F * world.plantHeightM / std::max(toSun.y, 0.01F));
    const bool map = camera.spread == 0.0F;
    // A specimen has no mesh depth to split, and its own sphere takes over where that is the smaller.
    // So does that of a crop that is all meshes.
    const bool whole = !plan.hasFarField() && (world.specimen || !map);
    const Box all = world.specimen ? world.specimenBounds() : cropBounds(world);
    const std::array untilM =
        whole ? std::array{2.5F, 9.0F, camera.farM}
              : std::array{plan.meshDepthM / 7.0F, plan.meshDepthM / 2.6F, plan.meshDepthM};
    std::vector<Cascade> cascades(kCascadeCount);
    for (std::size_t i = 0; i < cascades.size(); ++i) {
        Cascade& cascade = cascades[i];
        const float fromM = i == 0 ? 0.0F : cascades[i - 1].untilDepthM;
        cascade.untilDepthM = map && i + 1 < cascades.size() ? 0.0F : untilM[i];
        Sphere sphere = map ? aroundMapView(world, camera) : aroundSlice(camera, fromM, cascade.untilDepthM);
        if (whole && (map || around(all).radiusM < sphere.radiusM))
            sphere = around(all);
        cascade.light = lightCamera(sphere, toSun, reachM, plan.detail.shadowTexels);
    }
    tbb::parallel_for(std::size_t{0}, cascades.size(), [&](std::size_t i) {
        Cascade& cascade = cascades[i];
        const float fromM = i == 0 ? 0.0F : cascades[i - 1].untilDepthM;
        if (cascade.untilDepthM <= std::max(fromM, camera.nearM) || toSun.y <= 0.0F || plan.bare)
            return;
        Box within = sliceBounds(camera, fromM, cascade.untilDepthM);
        within.add(within.low + reachM * toSun);
        within.add(sliceBounds(camera, fromM, cascade.untilDepthM).high + reachM * toSun);
        const Frustum volume = camera.frustum(fromM, cascade.untilDepthM);
        cascade.casters = gatherPlants(world, plan, volume.reachedBy(-reachM * toSun), within, fromM);
        if (!world.specimen)
            dropIdleCasters(cascade.casters,
                            {world, camera, volume, toSun, reachM, cascade.light.pixelSizeAt(0.0F)});
    });
    cascades.erase(cascades.begin(),
                   std::find_if(cascades.begin(), cascades.end() - 1, [](const Cascade& cascade) {
                       return std::ranges::any_of(cascade.casters, [](const auto& levels) {
                           return !std::ranges::all_of(levels, &std::vector<PlantInstance>::empty);
                       });
                   }));
    return cascades;
}

bool hasHillShadows(const World& world, const Landmarks* landmarks, const glm::vec3& toSun) {
    return (landmarks != nullptr && !landmarks->bounds.empty()) || mayShadeItself(world, toSun);
}

Camera hillLightFor(const World& world, const Landmarks* landmarks, const Camera& camera,
                    const glm::vec3& toSun, int texels) {
    const Terrain& terrain = world.terrain();
    const Box land = world.tree().bounds();
    Box casters{atHeight(-terrain.reachM(), land.low.y), atHeight(terrain.reachM(), land.high.y)};
    if (landmarks != nullptr && !landmarks->bounds.empty()) {
        casters.add(landmarks->bounds.low);
        casters.add(landmarks->bounds.high);
    }
    const Sphere all = around(casters);
    const float viewM = camera.spread > 0.0F
                            ? 4.0F * (camera.eye.y - terrain.roughHeightAt(onMap(camera.eye)))
                            : 1.5F * camera.halfHeightM * std::hypot(1.0F, camera.aspect());
    const float radiusM = std::exp2(std::ceil(std::log2(std::max(viewM, 2500.0F))));
    if (!world.tree().shadesFromPages() || radiusM > all.radiusM)
        return lightCamera(all, toSun, 0.0F, texels);
    const glm::vec2 middle = glm::round(onMap(camera.eye) / (0.25F * radiusM)) * (0.25F * radiusM);
    const glm::vec3 centre = atHeight(middle, terrain.roughHeightAt(middle));
    // A far hill shades the map for as long as it stands above the sun's rays.
    return lightCamera({centre, radiusM}, toSun,
                       std::min(2.0F * all.radiusM, (land.high.y - centre.y) / std::max(toSun.y, 0.01F)),
                       texels);
}

Camera propLightFor(const std::vector<Prop>& props, const Camera& camera, const glm::vec3& toSun,
                    int texels) {
    const glm::vec3 nearest = std::ranges::min(props, {}, [&](const Prop& prop) {
                                  return glm::distance(prop.position, camera.eye);
                              }).position;
    Box box;
    for (const Prop& prop : props) {
        if (glm::distance(prop.position, nearest) < 50.0F) {
            box.add(prop.position - prop.model->radiusM);
            box.add(prop.position + prop.model->radiusM);
        }
    }
    return lightCamera(around(box), toSun, 0.0F, texels);
}

TerrainCut hillsUnder(const Camera& light, const World& world, bool waits) {
    if (!mayShadeItself(world, -light.forward))
        return {};
    return world.tree().select({light, world.tree().shadesFromPages() ? 3.0F : 1.4F},
                               waits ? std::nullopt : std::optional(Prefetcher::Wish::Shadow));
}

}  // namespace fieldlight
