#pragma once

#include "core/base/random.h"
#include "core/scouting/mission_plan.h"

namespace fieldlight {

/// A moment at which a vehicle took a picture.
struct Shot {
    std::size_t vehicle = 0;
    double timeS = 0.0;
    Vehicle state;
};

/// Moves vehicles along their itineraries. They steer clear of each other and of the ground, and where that
/// fails they collide. No step leaves one inside another, or under the ground.
class Simulation {
public:
    static constexpr float kStepS = 0.05F;

    /// The terrain must outlive it. The seed decides the gusts, and how a vehicle gets out of a jam.
    Simulation(MissionPlan plan, const Terrain& terrain, std::uint32_t seed);

    void step();
    /// Steps until that time, or until all have arrived. Throws if some never do.
    void runUntil(double untilS, const Progress& progress = {});

    [[nodiscard]] bool isFinished() const { return m_arrived == m_vehicles.size(); }
    [[nodiscard]] double timeS() const { return m_steps * double{kStepS}; }
    [[nodiscard]] const MissionPlan& plan() const { return m_plan; }
    [[nodiscard]] const std::vector<Vehicle>& vehicles() const { return m_vehicles; }
    [[nodiscard]] const std::vector<Shot>& shots() const { return m_shots; }
    /// Steps in which a vehicle touched another.
    [[nodiscard]] int contacts() const { return m_contacts; }

private:
    struct Pilot {
        std::size_t next = 1;    ///< The waypoint that it is heading for
        bool waiting = false;    ///< There, for the others or for good
        glm::vec3 intent{0.0F};  ///< The velocity that it would want if it were alone
        glm::vec2 gust{0.0F};
        glm::vec2 detour{0.0F};
        std::optional<glm::vec3> lastSeen;  ///< A while ago, if it has been under way since
        std::vector<std::size_t> inSight;
        std::vector<std::size_t> inReach;
    };

    void findNeighbours();
    [[nodiscard]] glm::vec2 courseOf(std::size_t index) const;
    [[nodiscard]] glm::vec3 overTerrain(std::size_t index, const glm::vec2& course) const;
    [[nodiscard]] glm::vec3 clearOfOthers(std::size_t index) const;
    [[nodiscard]] glm::vec3 intentOf(std::size_t index);
    void move(std::size_t index, const glm::vec3& wanted);
    [[nodiscard]] bool tryMove(std::size_t index, float headingDeg);
    void passWaypoint(std::size_t index);

    MissionPlan m_plan;
    const Terrain& m_terrain;
    Random m_random;
    double m_expectedS;
    std::vector<Vehicle> m_vehicles;
    std::vector<Pilot> m_pilots;
    std::vector<Shot> m_shots;
    std::size_t m_arrived = 0;
    int m_steps = 0;
    int m_contacts = 0;
};

}  // namespace fieldlight
