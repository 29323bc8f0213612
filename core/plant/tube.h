#pragma once

#include "core/plant/plant_mesh.h"

namespace fieldlight {

struct TubeRing {
    glm::vec3 centre{0.0F};
    float radiusM = 0.0F;
};

/// Adds a tube through the rings. With few sides it is made wider, to hide as much as a round one.
void addTube(PlantMesh& mesh, const std::vector<TubeRing>& rings, int sides, const PartTag& tag);

/// Adds a sheet of any shape. `pointAt` and `placeAt` take a place from 0 to 1 along it and from -1 to 1
/// across, and give its position and its place on a blade's textures.
template <typename Point, typename Place>
void addSheet(PlantMesh& mesh, const std::vector<float>& rows, int columns, const PartTag& tag,
              const Point& pointAt, const Place& placeAt) {
    for (const float along : rows) {
        for (int column = 0; column < columns; ++column) {
            const float across = 2.0F * static_cast<float>(column) / static_cast<float>(columns - 1) - 1.0F;
            const float probe = std::clamp(along, 0.02F, 0.97F);
            const glm::vec3 tangent =
                unitOr(pointAt(probe + 0.02F, across) - pointAt(probe - 0.02F, across), kUp);
            const glm::vec3 sideways = unitOr(pointAt(probe, across + 0.02F) - pointAt(probe, across - 0.02F),
                                              anyPerpendicular(tangent));
            mesh.vertices.push_back({.position = pointAt(along, across),
                                     .normal = unitOr(glm::cross(tangent, sideways), kUp),
                                     .tangent = tangent,
                                     .blade = placeAt(along, across),
                                     .tag = tag.packed()});
        }
    }
    mesh.stitchSheet(static_cast<int>(rows.size()), columns);
}

/// Rings along a curve that starts out in `direction` and sags by `droop`. `radiusAt` takes 0 to 1.
template <typename Radius>
[[nodiscard]] std::vector<TubeRing> saggingRings(glm::vec3 from, const glm::vec3& direction, float lengthM,
                                                 float droop, int segments, const Radius& radiusAt) {
    std::vector<TubeRing> rings;
    const float step = 1.0F / static_cast<float>(segments);
    for (int i = 0; i <= segments; ++i) {
        const float along = static_cast<float>(i) * step;
        rings.push_back({from, radiusAt(along)});
        from += unitOr(direction - kUp * (droop * square(along + 0.5F * step)), direction) * (lengthM * step);
    }
    return rings;
}

}  // namespace fieldlight
