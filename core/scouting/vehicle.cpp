#include "core/scouting/vehicle.h"

namespace fieldlight {
namespace {

constexpr float kRoverMastM = 0.3F;

/// From `point` to the nearest place on a path, unless that is its start: moving apart is always allowed.
std::optional<glm::vec3> nearestApproach(const glm::vec3& from, const glm::vec3& to, const glm::vec3& point) {
    const glm::vec3 path = to - from;
    const float toward = glm::dot(point - from, path);
    if (toward <= 0.0F)
        return std::nullopt;
    return from - point + path * std::min(1.0F, toward / glm::dot(path, path));
}

}  // namespace

std::array<BodySphere, 3> Vehicle::spheres() const {
    const glm::vec3 ahead = compassDirection(headingDeg);
    if (!flies())
        return {{{position + 0.16F * ahead, 0.16F}, {position, 0.16F}, {position - 0.16F * ahead, 0.16F}}};
    const glm::vec3 aside = 0.19F * glm::cross(ahead, kUp);
    return {{{position + 0.22F * ahead, 0.33F},
             {position - 0.11F * ahead + aside, 0.33F},
             {position - 0.11F * ahead - aside, 0.33F}}};
}

std::optional<glm::vec3> contactNormal(const Vehicle& from, const Vehicle& to, const Vehicle& other) {
    const glm::vec3 nearest =
        nearestApproach(from.position, to.position, other.position).value_or(from.position - other.position);
    if (glm::length(nearest) > from.radiusM() + other.radiusM())
        return std::nullopt;

    const std::array<BodySphere, 3> before = from.spheres();
    const std::array<BodySphere, 3> after = to.spheres();
    for (const BodySphere& part : other.spheres()) {
        for (std::size_t i = 0; i < before.size(); ++i) {
            const std::optional<glm::vec3> gap =
                nearestApproach(before[i].centre, after[i].centre, part.centre);
            if (gap && glm::length(*gap) < before[i].radiusM + part.radiusM)
                return unitOr(before[i].centre - part.centre, kUp);
        }
    }
    return std::nullopt;
}

float restingHeight(const Vehicle& vehicle, const Terrain& terrain) {
    float height = std::numeric_limits<float>::lowest();
    for (const BodySphere& sphere : vehicle.spheres()) {
        // The highest ground under any corner of a square about the sphere, which is right on any plane.
        for (const glm::vec2 corner : {glm::vec2(0, 0), {-1, -1}, {1, -1}, {-1, 1}, {1, 1}})
            height = std::max(height, terrain.heightAt(onMap(sphere.centre) + corner * sphere.radiusM) +
                                          sphere.radiusM);
    }
    return height;
}

CameraPose cameraOn(const Vehicle& vehicle, float bearingDeg, const Mission& mission, const World& world) {
    const double spread =
        std::tan(glm::radians(0.5 * mission.fieldOfViewDeg)) * mission.heightPx / mission.widthPx;
    CameraPose pose{
        .headingDeg = vehicle.flies() ? bearingDeg : vehicle.headingDeg,
        .pitchDeg = vehicle.flies() ? -90.0F
                                    : glm::mix(-18.0F, 8.0F, glm::smoothstep(0.3F, 1.5F, world.plantHeightM)),
        .distanceM = vehicle.flies() ? std::max(1.0F, vehicle.position.y -
                                                          world.terrain().heightAt(onMap(vehicle.position)))
                                     : 2.5F,
        .fieldOfViewDeg =
            std::clamp(static_cast<float>(2.0 * glm::degrees(std::atan(spread))), 1.0F, 150.0F)};
    pose.target =
        vehicle.position + (vehicle.flies() ? 0.0F : kRoverMastM) * kUp + pose.distanceM * pose.forward();
    return pose;
}

CameraPose cameraInCrop(VehicleKind kind, Mission mission, const World& world, glm::ivec2 pixels) {
    mission.widthPx = pixels.x;
    mission.heightPx = pixels.y;
    const Planting& planting = world.recipe.planting;
    const glm::vec2 heart = world.crop->innerPoint();
    const auto offAlleyM =
        static_cast<float>(std::remainder(glm::dot(heart, planting.acrossRows()), planting.rowSpacingM));
    Vehicle vehicle{.kind = kind,
                    .position = world.terrain().groundAt(heart - offAlleyM * planting.acrossRows()),
                    .headingDeg = static_cast<float>(planting.rowBearingDeg)};
    vehicle.position.y = vehicle.flies() ? vehicle.position.y + static_cast<float>(mission.altitudeM)
                                         : restingHeight(vehicle, world.terrain());
    return cameraOn(vehicle, 0.0F, mission, world);
}

}  // namespace fieldlight
