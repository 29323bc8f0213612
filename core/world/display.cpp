#include "core/world/display.h"
#include "core/world/display_rules.h"

namespace fieldlight {

float exposureOf(const Scene& scene, const World& world) {
    if (scene.display == DisplayMode::Colorimetric)
        return 1.0F;
    // A camera opens up for a crop, which is darker than the grey card that it expects, and further under
    // cloud. A blade that fills the picture and faces the lamp needs less.
    const float outdoors = scene.sky == Sky::Overcast ? 5.4F : 2.7F;
    return (world.recipe.isLaidFlat() ? 1.4F : outdoors) * static_cast<float>(std::exp2(scene.exposureEv));
}

float reliefStopsOf(const Scene& scene, const World& world) {
    // Seen aslant, the land shows some of its shape without help.
    const float stops = scene.view == View::Field ? 0.65F : 0.95F;
    return world.isStand() && !world.isGlobe() ? stops * static_cast<float>(scene.shownRelief()) : 0.0F;
}

QRgb overBackdrop(QRgb colour, float covered, float backdrop) {
    const glm::ivec3 codes(glm::mix(glm::vec3(255.0F * backdrop),
                                    glm::vec3(qRed(colour), qGreen(colour), qBlue(colour)),
                                    saturate(covered)) +
                           0.5F);
    return qRgb(codes.r, codes.g, codes.b);
}

QRgb displayed(const glm::vec3& exposed, DisplayMode mode) {
    const glm::vec3 colour = mode == DisplayMode::Photo ? rules::photoCurve(exposed) : exposed;
    const glm::ivec3 codes(255.0 * encodeSrgb(LinearRgb::from(colour)) + 0.5);
    return qRgb(codes.r, codes.g, codes.b);
}

}  // namespace fieldlight
