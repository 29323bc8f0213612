#pragma once

#include "core/scouting/vehicle.h"

namespace fieldlight {

inline constexpr int kMostMissionPictures = 50000;
inline constexpr float kClimbMps = 4.0F;
inline constexpr float kDroneAccelerationMps2 = 4.0F;

struct Waypoint {
    glm::vec2 place{0.0F};
    float heightM = 0.0F;  ///< Above the ground, on the way there too
    bool picture = false;
};

struct Itinerary {
    VehicleKind kind = VehicleKind::Drone;
    float speedMps = 1.0F;
    std::vector<Waypoint> waypoints;  ///< It starts on the ground at the first
    QString name{};                   ///< As "drone-1"

    /// Whether it goes through this waypoint without stopping.
    [[nodiscard]] bool runsStraightThrough(std::size_t waypoint) const;
};

struct MissionPlan {
    std::vector<Itinerary> itineraries;  ///< Drones first
    bool together = false;               ///< All wait for each other at each waypoint
    float bearingDeg = 0.0F;             ///< Of the flight lines
    double groundResolutionM = 0.0;      ///< Of a drone's pixel
    QStringList warnings;

    [[nodiscard]] int pictures() const;
    /// Of the slowest vehicle, if nothing is in its way.
    [[nodiscard]] double durationS() const;
};

[[nodiscard]] double groundResolutionM(const Mission& mission);

/// The scene as vehicles find it: the whole crop on true heights, in plain colours.
[[nodiscard]] Scene sceneForMission(Scene scene);

/// Throws if there is no crop or no vehicle, or if the mission cannot be flown.
[[nodiscard]] MissionPlan planMission(const Mission& mission, const World& world);

}  // namespace fieldlight
