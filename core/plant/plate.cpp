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

std::map<int, glm::vec3> bladeSizesM(const PlantMesh& plant) {
    constexpr int kPieces = 8;
    // Each piece of each blade: its area, and the sums of its places in space and along the blade, weighted
    // by that.
    struct Piece {
        float areaM2 = 0.0F;
        glm::vec4 sum{0.0F};
    };
    std::map<int, std::array<Piece, kPieces>> blades;
    for (const glm::uvec3& triangle : plant.triangles) {
        const PartTag tag = PartTag::unpack(plant.vertices[triangle.x].tag);
        const float areaM2 = glm::length(plant.areaVector(triangle)) / 6.0F;
        for (int corner = 0; corner < 3 && tag.organ == Organ::Blade && tag.plant == 0; ++corner) {
            const PlantVertex& vertex = plant.vertices[triangle[corner]];
            Piece& piece = blades[tag.rank][static_cast<std::size_t>(
                std::clamp(floorToInt(vertex.blade.x * kPieces), 0, kPieces - 1))];
            piece = {piece.areaM2 + areaM2, piece.sum + areaM2 * glm::vec4(vertex.position, vertex.blade.x)};
        }
    }
    std::map<int, glm::vec3> sizes;
    for (const auto& [rank, pieces] : blades) {
        std::vector<glm::vec4> midrib;
        float areaM2 = 0.0F;
        float walkedM = 0.0F;
        for (const Piece& piece : pieces) {
            if (piece.areaM2 <= 0.0F)
                continue;
            midrib.push_back(piece.sum / piece.areaM2);
            walkedM +=
                midrib.size() > 1 ? glm::length(glm::vec3(midrib.back() - midrib[midrib.size() - 2])) : 0.0F;
            areaM2 += piece.areaM2;
        }
        if (walkedM > 0.0F) {
            const float lengthM = walkedM / std::max(0.3F, midrib.back().w - midrib.front().w);
            const glm::vec3 start(midrib[1] - midrib[0]);
            sizes[rank] = {lengthM, std::min(areaM2 / (0.75F * lengthM), 0.3F * lengthM),
                           glm::degrees(std::atan2(glm::length(onMap(start)), start.y))};
        }
    }
    return sizes;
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
