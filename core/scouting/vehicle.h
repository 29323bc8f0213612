#pragma once

#include "core/world/world.h"

namespace fieldlight {

enum class VehicleKind { Drone, Rover };

struct BodySphere {
    glm::vec3 centre{0.0F};
    float radiusM = 0.0F;
};

struct Vehicle {
    VehicleKind kind = VehicleKind::Drone;
    glm::vec3 position{0.0F};  ///< Of its middle
    glm::vec3 velocity{0.0F};
    float headingDeg = 0.0F;

    [[nodiscard]] bool flies() const { return kind == VehicleKind::Drone; }
    /// Of the one sphere that holds all of it.
    [[nodiscard]] float radiusM() const;
    /// Its shape, fitted to its mesh: a triangle of spheres over a drone's rotors, or a line of them along a
    /// rover.
    [[nodiscard]] std::array<BodySphere, 3> spheres() const;
};

/// Where a vehicle that moves from `from` to `to` would touch another, as the direction away from that.
/// As in Sümengen and Balcısoy, the bounding spheres are tried first, and then each pair of the three.
[[nodiscard]] std::optional<glm::vec3> contactNormal(const Vehicle& from, const Vehicle& to,
                                                     const Vehicle& other);

/// The height of its middle when it stands on the ground where it is.
[[nodiscard]] float restingHeight(const Vehicle& vehicle, const Terrain& terrain);

/// A drone's gimbal looks straight down, with `bearingDeg` at the top of the picture. A rover looks ahead.
[[nodiscard]] CameraPose cameraOn(const Vehicle& vehicle, float bearingDeg, const Mission& mission,
                                  const World& world);

/// The camera of a vehicle at work in the heart of the crop.
[[nodiscard]] CameraPose cameraInCrop(VehicleKind kind, Mission mission, const World& world,
                                      glm::ivec2 pixels);

}  // namespace fieldlight
