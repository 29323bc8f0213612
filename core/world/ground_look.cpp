#include "core/world/ground_look.h"

#include "core/base/random.h"
#include "core/base/strip_rules.h"
#include "core/terrain/ground/ground_textures.h"
#include "core/terrain/ground/splat_rules.h"

namespace fieldlight {

namespace ground_rules {

using glm::abs;
using glm::clamp;
using glm::dot;
using glm::floor;
using glm::fract;
using glm::max;
using glm::min;
using glm::mix;
using glm::smoothstep;
using glm::step;
using glm::vec2;
using glm::vec3;
using glm::vec4;
using rules::drawOfCell;
using rules::strips;
using std::cos;
using std::exp2;
using std::log2;
using std::sin;

/// The rules, with the textures that they read.
struct Painter {
    const GroundCover& source;
    LandShown shown{};
    vec4 pictureShares{0.0F};

    [[nodiscard]] bool hasScenery() const { return shown.scenery; }
    [[nodiscard]] bool hasUnderfoot() const { return shown.underfoot; }
    [[nodiscard]] bool hasRoads() const { return shown.roads != nullptr; }
    [[nodiscard]] vec2 roadsAt(vec2 place) const {
        const Grid<Texel>& map = shown.roads->roadMap;
        return map.interpolated<vec4>(
                   clamp(shown.roads->roadPlacement.toGrid(place), vec2(0.0F), vec2(map.size() - 1))) /
               255.0F;
    }

    static vec4 patchesAt(vec2 at) { return sampleWrapped(groundTextures().patches, at); }
    static vec4 soilAt(vec2 at) { return sampleWrapped(groundTextures().soil, at); }
    static vec4 coverAt(vec2 at) { return sampleWrapped(groundTextures().cover, at); }

    static vec3 ownTexture(const Grid<Texel>& picture, vec2 first, vec2 second, float share, float perM) {
        return 4.0F * mix(sampleWrapped(picture, 2.0F * perM * first),
                          sampleWrapped(picture, 2.0F * perM * second), share);
    }

    [[nodiscard]] vec3 layerPictures(vec2 first, vec2 second, float share) const {
        vec3 own(0.0F);
        for (int i = 0; i < static_cast<int>(source.pictures.size()); ++i)
            own += pictureShares[i] * ownTexture(source.pictures[static_cast<std::size_t>(i)], first, second,
                                                 share, source.picturesPerM[i]);
        return own;
    }

    [[nodiscard]] vec4 soilPictureAt(vec2 first, vec2 second, float share) const {
        return source.soil.empty() ? vec4(0.0F)
                                   : vec4(ownTexture(source.soil, first, second, share, 0.5F), 1.0F);
    }

    [[nodiscard]] vec4 aerialAt(vec2 place) const {
        const vec2 cell = source.aerialPlacement.toGrid(place);
        if (!source.aerial.contains(roundToInt(cell.x), roundToInt(cell.y)))
            return vec4(0.0F);
        const vec4 image = source.aerial.interpolated<vec4>(cell) / 255.0F;
        return {glm::pow(vec3(image) / std::max(image.a, 0.01F), vec3(2.2F)), image.a};
    }

#include "core/terrain/ground/ground_rules.h"
};

/// As `splat.glsl`.
void splat(const Terrain& terrain, const vec4& land, Painter& painter, Painter::GroundPoint& at) {

    const vec2 cell = terrain.toGrid(at.place);
    const float measured = land.w;
    const float blendM = layerBlendM(terrain.facts());
    const vec2 noise = measured * (vec2(Painter::patchesAt(cell / rules::kBorderNoiseCells)) - 0.5F);
    const float elevationM = terrain.elevationOf(land.z);
    const float steepnessDeg = glm::degrees(std::atan(glm::length(vec2(land)) / terrain.exaggeration()));
    for (std::size_t i = 0; i < std::min<std::size_t>(painter.source.layers.size(), kMaxGroundLayers); ++i) {
        const GroundLayer& layer = painter.source.layers[i];
        const float weight =
            i == 0 ? 1.0F
                   : rules::layerWeight({layer.lowestM, layer.highestM, layer.gentlestDeg, layer.steepestDeg},
                                        elevationM, steepnessDeg, noise, blendM);
        const int picture = painter.source.pictureOfLayer[i];
        at.layerColour = mix(at.layerColour, vec3(layer.colour.vector()), weight);
        at.pattern *= 1.0F - weight;
        painter.pictureShares *= 1.0F - weight;
        (picture < 0 ? at.pattern[static_cast<int>(layer.pattern)] : painter.pictureShares[picture]) +=
            weight;
    }
    at.measured = measured;
    at.steepness = glm::length(vec2(land)) / terrain.exaggeration();
}

Painter::GroundPoint pointIn(const World& world, const vec3& soil, const vec2& place) {
    const Planting& planting = world.recipe.planting;
    return {.place = place,
            .layerColour = vec3(0.0F),
            .pattern = vec4(0.0F),
            .soil = soil,
            .cropDistance = world.standing->distanceM(place),
            .headland = kHeadlandM,
            .acrossRows = planting.acrossRows(),
            .rowSpacing = static_cast<float>(planting.rowSpacingM),
            .pixelSize = 0.0F,
            .water = 0.0F,
            .measured = 1.0F,
            .steepness = 0.0F,
            .parcels = parcelGridOf(world),
            .cropBox = cropBoxOf(world),
            .followsTerrain = world.boundary->parts.empty() ? 1.0F : 0.0F};
}

}  // namespace ground_rules

LandShown LandShown::of(const Scene& scene, const World& world) {
    const Landmarks* landmarks = world.landmarksIn(scene);
    const bool scenery = world.hasSceneryIn(scene);
    return {.scenery = scenery && world.recipe.cover.layers.empty(),
            .underfoot =
                scenery && (!scene.showsWholeField() || (scene.camera && scene.camera->distanceM < 60.0F)),
            .roads = landmarks != nullptr && !landmarks->roadMap.empty() && world.cover->hasRoomForRoads()
                         ? landmarks
                         : nullptr};
}

glm::vec4 cropBoxOf(const World& world) {
    const Box& crop = world.crop->bounds();
    return crop.empty() ? glm::vec4(1.0F)
                        : glm::vec4(onMap(crop.centre()), 0.5F * onMap(crop.size()) + 0.01F);
}

glm::vec4 parcelGridOf(const World& world) {
    constexpr float kMarginM = 4.0F;
    const Box& crop = world.crop->bounds();
    if (crop.empty())
        return {0.0F, 0.0F, 400.0F, 400.0F};
    const glm::vec2 sizeM = onMap(crop.size()) + 2.0F * kMarginM;
    const glm::vec2 cellM = glm::max(sizeM / glm::ceil(sizeM / 600.0F), 260.0F);
    // Each terrain starts at a cell of its own, so that two fields do not have the same neighbours.
    const glm::ivec2 own =
        (glm::ivec2(world.terrain().facts().columns, world.terrain().facts().rows) - 1) % 8;
    return {onMap(crop.high) + kMarginM - cellM * (glm::ceil(sizeM / 600.0F) + glm::vec2(own)), cellM};
}

GroundSurface groundSurfaceAt(const World& world, const LandShown& shown, const glm::vec3& soil,
                              const glm::vec2& place, const glm::vec4& land) {

    ground_rules::Painter painter{*world.cover, shown};
    auto at = ground_rules::pointIn(world, soil, place);
    if (const Grid<std::uint8_t>& water = world.ground->water; !water.empty())
        at.water = water.interpolated<float>(world.terrain().toGrid(place)) / 255.0F;
    if (at.cropDistance > 0.0F)  // Under the crop all is tilled.
        ground_rules::splat(world.terrain(), land, painter, at);
    const auto look = painter.groundLook(at);
    return {glm::clamp(look.albedo, 0.0F, 1.0F),
            glm::normalize(atHeight(-glm::vec2(land) - look.slope, 1.0F)), at.water > 0.5F};
}

std::vector<GroundSurface> sampleTilth(const World& world, const glm::vec3& soil) {
    constexpr float kSpanM = 470.0F;  // The period of the broadest noise
    const Planting& planting = world.recipe.planting;
    const glm::mat2 toMap(planting.acrossRows(), planting.alongRows());
    ground_rules::Painter painter{*world.cover};
    auto at = ground_rules::pointIn(world, soil, {});
    at.cropDistance = -kSpanM;
    std::vector<GroundSurface> points(400);
    Random random(1);
    for (GroundSurface& point : points) {
        at.place = kSpanM * glm::vec2{random.uniform(), random.uniform()};
        const auto look = painter.groundLook(at);
        point = {look.albedo, glm::normalize(atHeight(-look.slope * toMap, 1.0F))};
    }
    return points;
}

}  // namespace fieldlight
