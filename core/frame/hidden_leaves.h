#pragma once

#include "core/frame/frame_plan.h"

namespace fieldlight {

/// Slanting sight seldom gets far down into a crop. This finds how far, from the canopy volume, so that a
/// moving view need not draw the meshes below. They still cast their shadows.
class HiddenLeaves {
public:
    /// Of all lines of sight from one direction, the share that may get below what is drawn.
    static constexpr double kMissedShare = 0.025;
    /// A plant is cut at one of these shares of its height.
    static constexpr std::array kCuts{0.0F, 0.35F, 0.48F, 0.6F};

    explicit HiddenLeaves(const CanopyVolume& volume);

    /// The plan's plants, with a batch for each cut of each level: `[model][level + levels * cut]`. Plants
    /// that are seen from the crop's edge stay whole, as do all where it has zones.
    [[nodiscard]] PlantBatches cut(const World& world, const FramePlan& plan) const;

private:
    [[nodiscard]] float hiddenBelowM(const World& world, const Camera& camera, const glm::vec3& foot) const;

    /// By the bearing from across the rows to along them, and by the descent.
    Grid<float> m_lowestSeenM;
};

/// Those triangles of a batch's level that lie mostly above its cut.
[[nodiscard]] std::vector<glm::uvec3> trianglesOfBatch(const PlantModel& model, std::size_t batch);

}  // namespace fieldlight
