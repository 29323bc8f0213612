#pragma once

#include "core/base/bounds.h"

namespace fieldlight {

/// A camera that turns about a target, as the user steers it.
struct CameraPose {
    glm::vec3 target{0.0F};
    float headingDeg = 0.0F;  ///< The compass bearing it looks along
    float pitchDeg = 0.0F;    ///< Negative looks down
    float distanceM = 1.0F;
    float fieldOfViewDeg =
        45.0F;  ///< Vertical. Without perspective, it still sets the width seen at the target
    bool orthographic = false;

    [[nodiscard]] static CameraPose lookingAt(const glm::vec3& eye, const glm::vec3& target);
    [[nodiscard]] glm::vec3 forward() const { return compassDirection(headingDeg, pitchDeg); }
    [[nodiscard]] glm::vec3 right() const { return compassDirection(headingDeg + 90.0); }
    [[nodiscard]] glm::vec3 eye() const { return target - distanceM * forward(); }
    bool operator==(const CameraPose&) const = default;
};

struct Ray {
    glm::vec3 origin{0.0F};
    glm::vec3 direction{0.0F};
};

/// A projection onto pixels, for the picture or for a shadow map. Depth is metres along `forward`.
struct Camera {
    glm::vec3 eye{0.0F};
    glm::vec3 right{1.0F, 0.0F, 0.0F};
    glm::vec3 up{0.0F, 1.0F, 0.0F};
    glm::vec3 forward{0.0F, 0.0F, -1.0F};
    /// Half the height seen at a depth is `halfHeightM + spread * depth`. One of the two is zero.
    float halfHeightM = 0.0F;
    float spread = 0.0F;
    glm::ivec2 pixels{1};
    float nearM = 0.1F;
    float farM = 1000.0F;

    [[nodiscard]] static Camera from(const CameraPose& pose, glm::ivec2 pixels);

    [[nodiscard]] float aspect() const { return static_cast<float>(pixels.x) / static_cast<float>(pixels.y); }
    [[nodiscard]] float depthOf(const glm::vec3& point) const { return glm::dot(point - eye, forward); }
    [[nodiscard]] float halfHeightAt(float depthM) const { return halfHeightM + spread * depthM; }
    [[nodiscard]] float pixelSizeAt(float depthM) const {
        return 2.0F * halfHeightAt(depthM) / static_cast<float>(pixels.y);
    }

    /// The depth at which a pixel is this wide. Without perspective it is the near or the far plane.
    [[nodiscard]] float depthWithPixelsOf(float sizeM) const {
        return spread > 0.0F ? std::clamp(sizeM / pixelSizeAt(1.0F), nearM, farM)
                             : (pixelSizeAt(0.0F) < sizeM ? farM : nearM);
    }

    /// `screen` runs from -1 to 1, rightward and upward.
    [[nodiscard]] glm::vec3 pointAt(const glm::vec2& screen, float depthM) const;
    [[nodiscard]] glm::vec2 project(const glm::vec3& point) const;
    [[nodiscard]] Ray rayThrough(const glm::vec2& screen) const;
    /// `window` is the lower left corner and the size of a part of the screen.
    [[nodiscard]] Frustum frustum(float fromDepthM, float toDepthM,
                                  const glm::vec4& window = {-1.0F, -1.0F, 2.0F, 2.0F}) const;
    [[nodiscard]] Frustum frustum() const { return frustum(nearM, farM); }

    bool operator==(const Camera&) const = default;
};

}  // namespace fieldlight
