#pragma once

#include "core/frame/frame_plan.h"
#include "core/trace/plant_group.h"
#include <deque>

namespace fieldlight {

/// The plants of a world as instances of groups. Near the camera they are the very plants that the real-time
/// engine draws. Further out a few sown blocks take turns, so that two million plants need some 30,000
/// instances.
struct Stand {
    struct Copy {
        const PlantGroup* group = nullptr;
        glm::mat4x3 placement{1.0F};
        std::uint32_t id =
            0;  ///< Is mixed into those of the members, so that no two copies have the same symptoms
    };

    std::deque<PlantMesh> ownMeshes;
    std::deque<PlantGroup> groups;
    std::vector<Copy> copies;
};

/// Measured from `origin`, as `ground` is.
[[nodiscard]] Stand sowStand(const World& world, const FramePlan& plan, const glm::vec3& toSun,
                             const RayIndex& ground, const glm::vec3& origin, const Progress& progress);

}  // namespace fieldlight
