#include "core/scouting/spectator.h"

#include <glm/gtx/spline.hpp>

namespace fieldlight {
namespace {

CameraPose fromBehind(const Vehicle& vehicle, const World& world) {
    CameraPose pose{.target = vehicle.position + (vehicle.flies() ? -0.3F : 0.15F) * kUp,
                    .headingDeg = vehicle.headingDeg,
                    .pitchDeg = vehicle.flies() ? -24.0F : -16.0F,
                    .distanceM = vehicle.flies() ? 4.0F : 1.3F,
                    .fieldOfViewDeg = 55.0F};
    while (pose.pitchDeg > -85.0F && pose.eye().y < world.terrain().heightAt(onMap(pose.eye())) + 0.3F)
        pose.pitchDeg -= 2.0F;
    return pose;
}

CameraPose fromAbove(const std::vector<Vehicle>& vehicles, const World& world) {
    Box box;
    for (const Vehicle& vehicle : vehicles) {
        box.add(vehicle.position);
        box.add(world.terrain().groundAt(onMap(vehicle.position)));
    }
    CameraPose pose{.target = box.centre(), .headingDeg = 20.0F, .pitchDeg = -50.0F};
    pose.distanceM =
        std::max(8.0F, 0.55F * glm::length(box.size())) / std::sin(glm::radians(0.5F * pose.fieldOfViewDeg));
    return pose;
}

}  // namespace

CameraPose watchPose(Watch watch, const Simulation& simulation, std::size_t vehicle, const Mission& mission,
                     const World& world) {
    if (watch == Watch::Group)
        return fromAbove(simulation.vehicles(), world);
    const Vehicle& watched = simulation.vehicles()[vehicle];
    return watch == Watch::Behind ? fromBehind(watched, world)
                                  : cameraOn(watched, simulation.plan().bearingDeg, mission, world);
}

CameraPose poseAlong(const std::vector<CameraPose>& poses, float share) {
    const auto last = static_cast<int>(poses.size()) - 1;
    const float place = share * static_cast<float>(last);
    const int leg = std::clamp(floorToInt(place), 0, last - 1);
    std::array<glm::vec3, 4> targets{};
    std::array<glm::vec4, 4> looks{};
    for (std::size_t i = 0; i < looks.size(); ++i) {
        const CameraPose& pose =
            poses[static_cast<std::size_t>(std::clamp(leg + static_cast<int>(i) - 1, 0, last))];
        const float before = i == 0 ? pose.headingDeg : looks[i - 1].x;  // It turns the short way round.
        targets[i] = pose.target;
        looks[i] = {before + std::remainder(pose.headingDeg - before, 360.0F), pose.pitchDeg,
                    std::log(pose.distanceM), pose.fieldOfViewDeg};
    }
    const float within = place - static_cast<float>(leg);
    const glm::vec4 look = glm::catmullRom(looks[0], looks[1], looks[2], looks[3], within);
    return {.target = glm::catmullRom(targets[0], targets[1], targets[2], targets[3], within),
            .headingDeg = std::remainder(look.x, 360.0F),
            .pitchDeg = std::clamp(look.y, -90.0F, 90.0F),
            .distanceM = std::exp(look.z),
            .fieldOfViewDeg = std::clamp(look.w, 1.0F, 150.0F),
            .orthographic = std::ranges::all_of(poses, &CameraPose::orthographic)};
}

}  // namespace fieldlight
