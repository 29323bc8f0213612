#include "core/figure/measured_area.h"

#include "core/base/text.h"

namespace fieldlight {
namespace {

constexpr int kMeasuredSidePx = 448;
/// Pixels in line with the rows would meet the same part of each one. This slope is far from any simple
/// ratio.
constexpr float kAcrossRowsDeg = 31.7F;

bool hasCrop(const World& world) {
    return world.isStand() && !world.isGlobe() && !world.crop->bounds().empty();
}

CameraPose overWholeCrop(const World& world) {
    const Box& crop = world.crop->bounds();
    CameraPose pose{.target = world.terrain().groundAt(onMap(crop.centre())),
                    .headingDeg = static_cast<float>(world.recipe.planting.rowBearingDeg) + kAcrossRowsDeg,
                    .pitchDeg = -90.0F,
                    .orthographic = true};
    const glm::vec2 right = glm::abs(onMap(pose.right()));
    const glm::vec2 half = 0.5F * onMap(crop.size());
    pose.distanceM = std::max(glm::dot(half, right), glm::dot(half, glm::vec2(right.y, right.x))) /
                     std::tan(glm::radians(0.5F * pose.fieldOfViewDeg));
    return pose;
}

}  // namespace

Panel measuredPicture(const Scene& scene, const std::shared_ptr<const World>& world) {
    Panel panel{.scene = scene, .world = world, .area = {0, 0, kMeasuredSidePx, kMeasuredSidePx}};
    panel.scene.camera = hasCrop(*world) ? std::optional(overWholeCrop(*world)) : std::nullopt;
    panel.scene.view = world->isStand() ? View::Overhead : scene.view;
    panel.scene.quality = Quality::Balanced;
    panel.scene.colouring = GroundColouring::Natural;
    panel.scene.contourIntervalM = 0.0;
    panel.scene.relief = 0.0;
    panel.scene.wireframe = false;
    return panel;
}

void keepOnlyCrop(Grid<glm::vec4>& identity, const Panel& measured) {
    if (!measured.world->isStand())
        return;
    const Camera camera = measured.camera();
    for (int y = 0; y < identity.rows(); ++y) {
        for (int x = 0; x < identity.columns(); ++x) {
            const glm::vec2 screen =
                glm::vec2(2.0F, -2.0F) * ((glm::vec2(x, y) + 0.5F) / glm::vec2(identity.size()) - 0.5F);
            if (measured.world->crop->distanceM(onMap(camera.pointAt(screen, 0.0F))) >= 0.0F)
                identity(x, y).y = static_cast<float>(Organ::Sky);
        }
    }
}

QString measuredAreaKey(const World& world) {
    if (world.isStand())
        return "crop";
    return world.recipe.subject == Subject::Blade ? "blade" : "plant";
}

QString describeMeasuredArea(const World& world, Units units) {
    if (!world.isStand())
        return world.recipe.subject != Subject::Blade ? Text::tr("The whole plant, from the side")
                                                      : Text::tr("The whole blade");
    return Text::tr("The whole crop (%1), from above").arg(areaText(world.crop->areaM2(), units));
}

}  // namespace fieldlight
