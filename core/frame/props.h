#pragma once

#include "core/base/camera.h"

#include <array>
#include <vector>

namespace fieldlight {

struct PropVertex {
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec3 albedo;
};

/// A small matt object, with x to its right, y up and z behind it.
struct PropModel {
    std::array<std::vector<PropVertex>, 3> levels;  ///< Lists of triangles, the finest first
    float radiusM = 0.0F;
};

/// One that stands or flies in the scene, such as a vehicle. The model outlives it.
struct Prop {
    const PropModel* model = nullptr;
    glm::vec3 position{0.0F};
    float headingDeg = 0.0F;

    bool operator==(const Prop&) const = default;
};

/// All their triangles, from the camera's eye, each prop at the level that suits its size on screen. One that
/// holds the eye is left out.
[[nodiscard]] std::vector<PropVertex> verticesOf(const std::vector<Prop>& props, const Camera& camera);

}  // namespace fieldlight
