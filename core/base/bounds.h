#pragma once

#include "core/base/maths.h"

#include <array>
#include <limits>

namespace fieldlight {

/// An axis-aligned box, empty until something is added.
struct Box {
    glm::vec3 low{std::numeric_limits<float>::max()};
    glm::vec3 high{std::numeric_limits<float>::lowest()};

    void add(const glm::vec3& point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    [[nodiscard]] bool empty() const { return low.x > high.x; }
    [[nodiscard]] glm::vec3 centre() const { return 0.5F * (low + high); }
    [[nodiscard]] glm::vec3 size() const { return high - low; }
    [[nodiscard]] float distanceTo(const glm::vec3& point) const {
        return glm::distance(point, glm::clamp(point, low, high));
    }
};

/// A convex volume between six planes, whose normals point inward.
struct Frustum {
    std::array<glm::vec4, 6> planes{};

    /// False only if the box is wholly outside.
    [[nodiscard]] bool touches(const Box& box) const {
        const glm::vec3 centre = box.centre();
        const glm::vec3 half = 0.5F * box.size();
        return std::all_of(planes.begin(), planes.end(), [&](const glm::vec4& plane) {
            const glm::vec3 normal(plane);
            return glm::dot(normal, centre) + plane.w + glm::dot(glm::abs(normal), half) >= 0.0F;
        });
    }

    /// Grown to hold every point that `movement`, or part of it, carries into this volume.
    [[nodiscard]] Frustum reachedBy(const glm::vec3& movement) const {
        Frustum grown = *this;
        for (glm::vec4& plane : grown.planes)
            plane.w += std::max(0.0F, glm::dot(glm::vec3(plane), movement));
        return grown;
    }
};

}  // namespace fieldlight
