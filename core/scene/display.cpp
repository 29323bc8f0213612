#include "core/scene/display.h"

namespace fieldlight {

float exposureOf(const Scene& scene, const World& world) {
    if (scene.display == DisplayMode::Colorimetric)
        return 1.0F;
    // A camera opens up for a crop, which is darker than the grey card that it expects, and further under
    // cloud. A blade that fills the picture and faces the lamp needs less.
    const float outdoors = scene.sky == Sky::Overcast ? 5.4F : 2.7F;
    return (world.recipe.subject == Subject::Blade ? 2.0F : outdoors) *
           static_cast<float>(std::exp2(scene.exposureEv));
}

QRgb displayed(const glm::vec3& exposed, DisplayMode mode) {
    glm::vec3 colour = exposed;
    if (mode == DisplayMode::Photo) {
        colour = glm::max(glm::mix(glm::vec3(luminance(colour)), colour, 1.14F), 0.0F);
        colour = glm::mix(colour, glm::vec3(luminance(colour)), 0.03F);
        const glm::vec3 toe = colour * (colour + 0.012F) / (colour + 0.022F);
        colour = 1.02F * toe / glm::sqrt(0.55F + toe * (0.45F + toe));
    }
    const glm::ivec3 codes(255.0 * encodeSrgb(LinearRgb::from(colour)) + 0.5);
    return qRgb(codes.r, codes.g, codes.b);
}

}  // namespace fieldlight
