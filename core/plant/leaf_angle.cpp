#include "core/plant/leaf_angle.h"

namespace fieldlight {
namespace {

/// From -1, for the flattest blades, through 0, which changes nothing, to 1 for the most upright.
std::vector<BladeShape> erected(std::vector<BladeShape> blades, float erectness) {
    const float raised = std::max(erectness, 0.0F);
    const float lowered = std::max(-erectness, 0.0F);
    for (BladeShape& blade : blades) {
        blade.insertion = glm::mix(blade.insertion * (1.0F - 0.8F * raised), glm::radians(70.0F), lowered);
        blade.bend = glm::mix(blade.bend * (1.0F - 0.9F * raised), glm::radians(35.0F), lowered);
        blade.twist *= 1.0F - 0.7F * lowered;
        blade.fold *= 1.0F - 0.5F * lowered;
    }
    return blades;
}

float meanAngleOf(const std::vector<BladeShape>& blades) {
    PlantMesh mesh;
    for (const BladeShape& blade : blades)
        mesh.append(meshBlade(blade, {.segments = 24, .across = {-1.0F, -0.6F, 0.0F, 0.6F, 1.0F}}));
    return mesh.meanLeafAngleDeg();
}

}  // namespace

std::vector<BladeShape> withMeanAngle(const std::vector<BladeShape>& blades, double angleDeg) {
    float erectness = 0.0F;
    for (int halvings = 1; halvings <= 7; ++halvings)
        erectness += std::ldexp(meanAngleOf(erected(blades, erectness)) < angleDeg ? 1.0F : -1.0F, -halvings);
    return erected(blades, erectness);
}

}  // namespace fieldlight
