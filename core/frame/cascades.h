#pragma once

#include "core/frame/frame_plan.h"
#include "core/frame/props.h"

#include <unordered_map>

namespace fieldlight {

inline constexpr int kCascadeCount = 3;

/// A shadow map of the plants, for one range of depths (Zhang, Sun and Nyman 2007).
struct Cascade {
    Camera light;
    float untilDepthM = 0.0F;
    PlantBatches casters;
    bool addsToLast = false;  ///< The map is the last one, and these casters are all that it lacks
};

/// Each cascade encloses a sphere whose size does not change as the camera moves or turns, and moves in whole
/// texels. So shadow edges stay still.
[[nodiscard]] std::array<Cascade, kCascadeCount> planCascades(const World& world, const FramePlan& plan,
                                                              const glm::vec3& toSun);

/// While the view moves, keeps maps that are twice as wide as they need be, and only adds plants to them.
class CascadeKeeper {
public:
    /// Turns newly planned cascades into what has to be drawn.
    void reuse(std::array<Cascade, kCascadeCount>& cascades);
    /// Follows a change of the sun or the plants, or the drawing of other maps.
    void forget() { m_kept = {}; }

private:
    struct Kept {
        std::optional<Camera> light;
        std::unordered_map<std::uint32_t, int> levelOfPlant;

        [[nodiscard]] bool serves(const Cascade& cascade) const;
    };

    std::array<Kept, kCascadeCount> m_kept;
};

/// The last cascade holds the hills. It covers all of a terrain that is held in memory, and so changes only
/// with the sun. On a larger one it covers some kilometres about the camera, and follows that in large steps.
[[nodiscard]] Camera hillLightFor(const World& world, const Landmarks* landmarks, const Camera& camera,
                                  const glm::vec3& toSun, int texels);

/// A cube about the props that are within 50 m of the one nearest to the camera. There must be one.
[[nodiscard]] Camera propLightFor(const std::vector<Prop>& props, const Camera& camera,
                                  const glm::vec3& toSun, int texels);
[[nodiscard]] TerrainCut hillsUnder(const Camera& light, const World& world, bool waits);

}  // namespace fieldlight
