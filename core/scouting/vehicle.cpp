#include "core/scouting/vehicle.h"
#include "core/scouting/vehicle_models.h"

namespace fieldlight {
namespace {

constexpr float kRoverMastM = 0.3F;

struct Body {
    std::array<BodySphere, 3> parts;
    float radiusM = 0.0F;
};

/// Each sphere is as wide as a third of the mesh: a sector of a drone, or a length of a rover.
Body fitBody(VehicleKind kind) {
    const std::vector<PropVertex>& hull = modelOf(kind).levels.back();
    const float lengthM =
        2.0F * std::ranges::max(hull, {}, [](const PropVertex& each) { return each.position.z; }).position.z;
    std::array<Box, 3> boxes;
    Body body;
    for (const PropVertex& vertex : hull) {
        const glm::vec3& at = vertex.position;
        const float share = kind == VehicleKind::Drone ? 0.5F + std::atan2(at.x, -at.z) / (2.0F * kPiF)
                                                       : 0.5F + at.z / lengthM;
        boxes[static_cast<std::size_t>(std::clamp(floorToInt(3.0F * share), 0, 2))].add(at);
        body.radiusM = std::max(body.radiusM, glm::length(at));
    }
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const glm::vec3 centre = kind == VehicleKind::Drone
                                     ? atHeight(onMap(boxes[i].centre()), 0.0F)
                                     : glm::vec3(0.0F, 0.0F, (static_cast<float>(i) - 1.0F) * lengthM / 3.0F);
        const glm::vec3 reach = glm::max(boxes[i].high - centre, centre - boxes[i].low);
        body.parts[i] = {centre, std::max({reach.x, reach.y, reach.z})};
        body.radiusM = std::max(body.radiusM, glm::length(centre) + body.parts[i].radiusM);
    }
    return body;
}

const Body& bodyOf(VehicleKind kind) {
    static const std::array bodies{fitBody(VehicleKind::Drone), fitBody(VehicleKind::Rover)};
    return bodies[static_cast<std::size_t>(kind)];
}

/// From `point` to the nearest place on a path, unless that is its start: moving apart is always allowed.
std::optional<glm::vec3> nearestApproach(const glm::vec3& from, const glm::vec3& to, const glm::vec3& point) {
    const glm::vec3 path = to - from;
    const float toward = glm::dot(point - from, path);
    if (toward <= 0.0F)
        return std::nullopt;
    return from - point + path * std::min(1.0F, toward / glm::dot(path, path));
}

}  // namespace

float Vehicle::radiusM() const {
    return bodyOf(kind).radiusM;
}

std::array<BodySphere, 3> Vehicle::spheres() const {
    const glm::vec3 ahead = compassDirection(headingDeg);
    std::array<BodySphere, 3> parts = bodyOf(kind).parts;
    for (BodySphere& part : parts)
        part.centre = position + part.centre.x * glm::cross(ahead, kUp) - part.centre.z * ahead;
    return parts;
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
