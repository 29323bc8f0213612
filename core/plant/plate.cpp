#include "core/plant/plate.h"

#include "core/base/camera.h"

namespace fieldlight {

float bestBearingDeg(const PlantMesh& plant, float wantedDeg) {
    glm::vec2 spread(0.0F);
    Box ear;
    glm::vec3 earFoot(0.0F);
    for (const PlantVertex& vertex : plant.vertices) {
        const glm::vec3& at = vertex.position;
        spread += glm::vec2(square(at.x) - square(at.z), 2.0F * at.x * at.z);
        if (PartTag::unpack(vertex.tag).organ == Organ::Husk) {
            earFoot = at.y < ear.low.y ? at : earFoot;
            ear.add(at);
        }
    }
    // The leaves spread in one plane, and the ear leans out in it. Aslant, blades show their faces.
    const glm::vec3 lean = ear.centre() - earFoot;
    const float planeDeg = ear.empty() ? 90.0F + 0.5F * glm::degrees(std::atan2(spread.y, spread.x))
                                       : glm::degrees(std::atan2(lean.x, -lean.z));
    const float aslantDeg = ear.empty() ? 120.0F : 112.0F;
    const auto off = [&](float bearing) { return std::abs(std::remainder(bearing - wantedDeg, 360.0F)); };
    return std::fmod(720.0F + (off(planeDeg + aslantDeg) < off(planeDeg - aslantDeg) ? planeDeg + aslantDeg
                                                                                     : planeDeg - aslantDeg),
                     360.0F);
}

PlantMesh layOutPlate(const PlantMesh& plant, const PlantMesh& healthy, const std::vector<PlantMesh>& blades,
                      const Vigour& vigour, PlateLayout& layout) {
    constexpr float kPressed = 0.12F;
    const Camera side =
        Camera::from({.headingDeg = bestBearingDeg(healthy, 0.0F), .pitchDeg = -16.0F}, {1, 1});
    const glm::mat3 layDown = glm::transpose(glm::mat3(side.right, -side.forward, -side.up));
    PlantMesh plate = plant;
    Box wellFed;
    for (const PlantVertex& vertex : healthy.vertices)
        wellFed.add(layDown * vertex.position);
    wellFed.low.z *= 1.06F;  // Rolled blades stand taller.
    for (PlantVertex& vertex : plate.vertices) {
        vertex.position = layDown * vertex.position * glm::vec3(1.0F, kPressed, 1.0F);
        vertex.normal = layDown * vertex.normal;
        vertex.tangent = layDown * vertex.tangent;
    }
    float longestM = 0.0F;
    for (const PlantMesh& blade : blades)
        longestM = std::max(longestM, blade.bounds().high.x / vigour.leaves);
    const auto count = static_cast<float>(blades.size());
    const float heightM = std::max(wellFed.size().z, 0.125F * longestM * count);
    layout.rowM = heightM / count;
    const float labelM = 0.075F * heightM + 0.03F * longestM;
    const float left = wellFed.high.x + labelM;
    for (const PlantMesh& blade : blades) {
        const glm::vec3 collar(
            left, 0.0F, wellFed.high.z - (static_cast<float>(layout.rows.size()) + 0.5F) * layout.rowM);
        layout.rows.push_back({.rank = PartTag::unpack(blade.vertices.front().tag).rank, .collar = collar});
        PlantMesh moved = blade;
        for (PlantVertex& vertex : moved.vertices)
            vertex.position += collar;
        plate.append(moved);
    }
    layout.frame = {
        .low = {wellFed.low.x, 0.0F, wellFed.high.z - heightM},
        .high = {left + longestM + std::max(0.16F * heightM, 0.27F * longestM), 0.0F, wellFed.high.z}};
    return plate;
}

}  // namespace fieldlight
