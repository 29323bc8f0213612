#include "core/frame/frame_changes.h"

#include "core/scene/parameters.h"
#include "core/world/lighting.h"

namespace fieldlight {

namespace {

auto leavesApartFromSliders(const Scene& scene) {
    return std::tie(scene.calibration, scene.treatments, scene.edited, scene.layout.drivers,
                    scene.layout.stated);
}

}  // namespace

FrameChanges changesBetween(const FrameRequest& last, const FrameRequest& next, bool hasDraftTables) {
    const Scene& before = last.scene;
    const Scene& after = next.scene;
    const bool newWorld = next.world != last.world;
    const bool otherGeometry =
        newWorld || differAt(Redo::Geometry, before, after) || before.hidesLand != after.hidesLand;
    const bool otherRelief = after.shownRelief() != before.shownRelief();
    const bool moved = otherGeometry || after.camera != before.camera || next.size != last.size ||
                       next.detail != last.detail || next.props != last.props;
    const bool sunMoved =
        newWorld || directionToSun(after, *next.world) != directionToSun(before, *last.world);
    const bool otherPlan = moved || next.tile != last.tile;
    const bool otherSamples = otherPlan || next.oneSurfacePerSample != last.oneSurfacePerSample;
    const bool otherSky = sunMoved || std::tie(after.sky, after.haze) != std::tie(before.sky, before.haze);
    const bool otherLeaves = otherSky || (hasDraftTables && !next.detail.isDraft) ||
                             after.showsWholeField() != before.showsWholeField() ||
                             differAt(Redo::Shade, before, after) ||
                             leavesApartFromSliders(after) != leavesApartFromSliders(before);
    return {.world = newWorld,
            .land = newWorld || next.world->landmarksIn(after) != next.world->landmarksIn(before),
            .mapStyle = otherGeometry || otherRelief,
            .plan = otherPlan,
            .shadows = moved || sunMoved,
            .daylight = otherSky,
            .leaves = otherLeaves,
            .keptLight = otherSky || otherSamples || otherRelief,
            .radiance = otherLeaves || otherSamples || next.samples != last.samples};
}

bool isLitAlike(const Scene& first, const std::vector<Treatment>& firstClasses, const Scene& second,
                const std::vector<Treatment>& secondClasses) {
    return std::tie(first.light, first.lighting, first.anisotropy, first.soilWetness) ==
               std::tie(second.light, second.lighting, second.anisotropy, second.soilWetness) &&
           std::ranges::equal(firstClasses, secondClasses, {}, &Treatment::roughness, &Treatment::roughness);
}

}  // namespace fieldlight
