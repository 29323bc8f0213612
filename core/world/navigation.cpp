#include "core/world/navigation.h"

namespace fieldlight {

CameraPose Navigator::aboveGround(CameraPose pose) const {
    constexpr float kClearanceM = 0.15F;
    if (m_world.recipe.hasGround() && !pose.orthographic && !m_world.isGlobe())
        pose.target.y +=
            std::max(0.0F, m_world.terrain().heightAt(onMap(pose.eye())) + kClearanceM - pose.eye().y);
    return pose;
}

glm::vec3 Navigator::pointUnder(const CameraPose& pose, const glm::vec2& cursor) const {
    const Camera camera = Camera::from(pose, m_pixels);
    const glm::vec3 besideTarget = camera.pointAt(cursor, pose.distanceM);
    if (m_world.specimen || m_world.isGlobe())
        return besideTarget;
    const Ray ray = camera.rayThrough(cursor);
    const float reachM = 50.0F * pose.distanceM + 500.0F;
    const std::optional<float> crop =
        m_world.terrain().intersect(ray.origin, ray.direction, reachM, 0.7F * m_world.plantHeightM);
    if (crop && m_world.crop->distanceM(onMap(ray.origin + *crop * ray.direction)) < 0.0F)
        return ray.origin + *crop * ray.direction;
    const std::optional<float> ground = m_world.terrain().intersect(ray.origin, ray.direction, reachM);
    return ground ? ray.origin + *ground * ray.direction : besideTarget;
}

CameraPose Navigator::orbit(CameraPose pose, float headingDeg, float pitchDeg) const {
    if (m_world.isGlobe())
        return spin(pose, glm::vec2(headingDeg, -pitchDeg) / 90.0F);
    pose.headingDeg = std::fmod(pose.headingDeg + headingDeg + 360.0F, 360.0F);
    pose.pitchDeg = std::clamp(pose.pitchDeg + pitchDeg, -90.0F, !m_world.recipe.hasGround() ? 90.0F : 60.0F);
    pose.orthographic = pose.orthographic && pose.pitchDeg == -90.0F;  // Only a map is without perspective.
    return aboveGround(pose);
}

/// By about as much as moves the ground this far across the screen.
CameraPose Navigator::spin(CameraPose pose, const glm::vec2& moved) const {
    const Camera camera = Camera::from(pose, m_pixels);
    const float halfHeightDeg = std::min(
        70.0F, glm::degrees(camera.spread * static_cast<float>(pose.distanceM / kPlanetRadiusM - 1.0)));
    pose.headingDeg = std::remainder(
        pose.headingDeg + moved.x * halfHeightDeg / std::max(0.2F, std::cos(glm::radians(pose.pitchDeg))),
        360.0F);
    pose.pitchDeg = std::clamp(pose.pitchDeg - moved.y * halfHeightDeg, -90.0F, 90.0F);
    return pose;
}

CameraPose Navigator::pan(CameraPose pose, const glm::vec2& from, const glm::vec2& to) const {
    if (m_world.isGlobe())
        return spin(pose,
                    (to - from) *
                        glm::vec2(static_cast<float>(m_pixels.x) / static_cast<float>(m_pixels.y), -1.0F));
    const Camera camera = Camera::from(pose, m_pixels);
    const glm::vec3 held = pointUnder(pose, from);
    const Ray ray = camera.rayThrough(to);
    const float depthM = camera.depthOf(held);
    // Over the field the camera slides level; toward the horizon that would fling it, so it moves sideways.
    if (!m_world.specimen && ray.direction.y < -0.15F && held.y < ray.origin.y)
        pose.target += held - (ray.origin + ray.direction * (held.y - ray.origin.y) / ray.direction.y);
    else
        pose.target += camera.pointAt(from, std::min(depthM, 2.0F * pose.distanceM)) -
                       camera.pointAt(to, std::min(depthM, 2.0F * pose.distanceM));
    return aboveGround(pose);
}

CameraPose Navigator::zoom(CameraPose pose, const glm::vec2& cursor, float factor) const {
    if (m_world.isGlobe()) {
        const auto radiusM = static_cast<float>(kPlanetRadiusM);
        const float nearestM =
            m_world.tree().bounds().high.x + 8.0F * static_cast<float>(m_world.tree().lattice().cellM().y);
        const float distanceM = std::clamp(radiusM + (pose.distanceM - radiusM) * factor,
                                           std::min(nearestM, pose.distanceM), 20.0F * radiusM);
        pose =
            pan(pose, cursor * (1.0F - (distanceM - radiusM) / (pose.distanceM - radiusM)), glm::vec2(0.0F));
        pose.distanceM = distanceM;
        return pose;
    }
    const glm::vec3 anchor = pointUnder(pose, cursor);
    const glm::vec3 eye = pose.eye();
    const float depthM =
        pose.orthographic ? pose.distanceM : std::max(0.02F, glm::dot(anchor - eye, pose.forward()));
    const float furthestM = m_world.specimen && m_world.recipe.subject != Subject::Canopy
                                ? 30.0F
                                : 5.0F * glm::length(m_world.terrain().extentM()) + 100.0F;
    const float nearestM = m_world.specimen ? 0.04F : 0.3F;
    factor = std::clamp(factor, std::min(1.0F, nearestM / depthM), std::max(1.0F, furthestM / depthM));
    // The target moves to the anchor's depth, so that the next orbit turns about what was zoomed to.
    const glm::vec3 pivot = eye + pose.forward() * glm::dot(anchor - eye, pose.forward());
    pose.target = glm::mix(anchor, pivot, factor);
    pose.distanceM = depthM * factor;
    return aboveGround(pose);
}

CameraPose Navigator::alight(const CameraPose& pose) const {
    if (m_world.isGlobe())
        return pose;
    const bool low =
        !pose.orthographic && pose.eye().y - m_world.terrain().heightAt(onMap(pose.eye())) < 10.0F;
    CameraPose standing{.headingDeg = pose.headingDeg, .distanceM = 3.0F};
    standing.target =
        (low ? pose.eye() : pointUnder(pose, {0.0F, 0.0F})) + standing.distanceM * standing.forward();
    return walk(standing, 0.0F, 0.0F);
}

CameraPose Navigator::walk(CameraPose pose, float forwardM, float rightM) const {
    if (m_world.isGlobe())
        return pose;
    const glm::vec3 place = pose.eye() + forwardM * compassDirection(pose.headingDeg) + rightM * pose.right();
    pose.target =
        m_world.terrain().groundAt(onMap(place)) + kEyeHeightM * kUp + pose.distanceM * pose.forward();
    return pose;
}

CameraPose Navigator::lookAround(CameraPose pose, float headingDeg, float pitchDeg) {
    const glm::vec3 eye = pose.eye();
    pose.headingDeg = std::fmod(pose.headingDeg + headingDeg + 360.0F, 360.0F);
    pose.pitchDeg = std::clamp(pose.pitchDeg + pitchDeg, -85.0F, 85.0F);
    pose.target = eye + pose.distanceM * pose.forward();
    return pose;
}

}  // namespace fieldlight
