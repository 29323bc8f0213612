#include "core/base/camera.h"

namespace fieldlight {

CameraPose CameraPose::lookingAt(const glm::vec3& eye, const glm::vec3& target) {
    const glm::vec3 sight = target - eye;
    CameraPose pose;
    pose.target = target;
    pose.headingDeg = glm::degrees(std::atan2(sight.x, -sight.z));
    pose.pitchDeg = glm::degrees(std::atan2(sight.y, glm::length(onMap(sight))));
    pose.distanceM = glm::length(sight);
    return pose;
}

Camera Camera::from(const CameraPose& pose, glm::ivec2 pixels) {
    Camera camera;
    camera.eye = pose.eye();
    camera.forward = pose.forward();
    camera.right = pose.right();
    camera.up = glm::cross(camera.right, camera.forward);
    camera.pixels = pixels;
    const float spread = std::tan(glm::radians(0.5F * pose.fieldOfViewDeg));
    if (pose.orthographic)
        camera.halfHeightM = spread * pose.distanceM;
    else
        camera.spread = spread;
    return camera;
}

glm::vec3 Camera::pointAt(const glm::vec2& screen, float depthM) const {
    return eye + depthM * forward + halfHeightAt(depthM) * (screen.x * aspect() * right + screen.y * up);
}

glm::vec2 Camera::project(const glm::vec3& point) const {
    return glm::vec2(glm::dot(point - eye, right) / aspect(), glm::dot(point - eye, up)) /
           halfHeightAt(depthOf(point));
}

Ray Camera::rayThrough(const glm::vec2& screen) const {
    const glm::vec3 across = screen.x * aspect() * right + screen.y * up;
    return {eye + halfHeightM * across, glm::normalize(forward + spread * across)};
}

Frustum Camera::frustum(float fromDepthM, float toDepthM, const glm::vec4& window) const {
    const auto plane = [this](const glm::vec3& inward, float slack) {
        return glm::vec4(inward, slack - glm::dot(inward, eye)) / glm::length(inward);
    };
    const auto side = [&](const glm::vec3& inward, float reach) {
        return plane(spread * reach * forward + inward, halfHeightM * reach);
    };
    return {{plane(forward, -fromDepthM), plane(-forward, toDepthM), side(right, -window.x * aspect()),
             side(-right, (window.x + window.z) * aspect()), side(up, -window.y),
             side(-up, window.y + window.w)}};
}

}  // namespace fieldlight
