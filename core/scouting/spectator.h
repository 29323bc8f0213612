#pragma once

#include "core/scouting/simulation.h"

namespace fieldlight {

/// From where a mission is watched.
enum class Watch { Camera, Behind, Group };

[[nodiscard]] CameraPose watchPose(Watch watch, const Simulation& simulation, std::size_t vehicle,
                                   const Mission& mission, const World& world);

/// A smooth way through the poses, for a share of 0 to 1. There must be two.
[[nodiscard]] CameraPose poseAlong(const std::vector<CameraPose>& poses, float share);

}  // namespace fieldlight
