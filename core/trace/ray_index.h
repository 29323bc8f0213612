#pragma once

#include "core/base/camera.h"
#include <memory>
#include <optional>
#include <vector>

struct RTCSceneTy;

namespace fieldlight {

struct RayHit {
    float distanceM = 0.0F;
    std::uint32_t instance = 0;
    std::uint32_t triangle = 0;
    glm::vec2 within{0.0F};  ///< The weights of its second and third corners
    glm::vec3 facet{0.0F};   ///< Its normal, of any length, before the instance is placed
};

/// Finds what rays hit, with Embree: among triangles, or among placed instances of such indices.
class RayIndex {
public:
    struct Instance {
        const RayIndex* shape = nullptr;
        glm::mat4x3 placement{1.0F};
    };

    /// No ray slips between the triangles of a `watertight` index, which is a little slower.
    RayIndex(const std::vector<glm::vec3>& points, const std::vector<glm::uvec3>& triangles, bool watertight);
    explicit RayIndex(const std::vector<Instance>& instances);

    [[nodiscard]] std::optional<RayHit> firstHit(const Ray& ray) const;
    [[nodiscard]] bool isBlocked(const Ray& ray) const;

private:
    std::shared_ptr<RTCSceneTy> m_scene;
};

}  // namespace fieldlight
