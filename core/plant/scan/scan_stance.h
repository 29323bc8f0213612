#pragma once

#include "core/plant/scan/cloud.h"

#include <optional>

namespace fieldlight {

// Lengths here are shares of the plant's size, so that nothing depends on the file's unit.

/// The axis of an upright plant whose foot is at height 0.
struct StalkAxis {
    static constexpr float kStep = 0.02F;

    std::vector<glm::vec3> centres;  ///< One for each step of height. Above the stalk they go straight on
    float radius = 0.0F;
    float reach = 0.0F;  ///< Points within this of the axis may be of the stalk

    [[nodiscard]] glm::vec3 at(float height) const;
    [[nodiscard]] float distanceOf(const glm::vec3& point) const {
        return glm::distance(onMap(point), onMap(at(point.y)));
    }
    [[nodiscard]] bool holds(const glm::vec3& point) const { return distanceOf(point) < reach; }
};

/// A level floor with the plant on one side of it.
struct ScanFloor {
    glm::vec3 up{0.0F};
    float height = 0.0F;  ///< Along `up`, clear of its roughness
    float share = 0.0F;   ///< Of the points
};
[[nodiscard]] std::optional<ScanFloor> findFloor(const Cloud& cloud);

/// Roughly, from the way in which the plant branches. Any direction will do.
[[nodiscard]] glm::vec3 roughUpOf(const Cloud& cloud);

struct ScanStance {
    glm::mat3 turn{1.0F};
    glm::vec3 foot{0.0F};  ///< After the turn
    bool hasPot = false;
    StalkAxis stalk;
};

/// Finds the stalk, and turns the cloud so that it stands on the origin. The pot is taken out. `turn` brings
/// it roughly upright, or for good if it is not to `straighten`. Nothing if no stalk is found.
[[nodiscard]] std::optional<ScanStance> standScanUp(Cloud& cloud, const glm::mat3& turn, bool straighten);

}  // namespace fieldlight
