#include "core/scouting/simulation.h"

#include "core/base/error.h"

namespace fieldlight {
namespace {

constexpr float kFastestMps = 25.0F;
constexpr float kForesightS = 2.5F;
constexpr float kHomingPerS = 1.5F;  // Speed for each metre that is left
constexpr float kRestitution = 0.3F;
constexpr int kStepsOfPatience = 80;

template <typename Vector>
Vector limited(const Vector& vector, float longest) {
    const float length = glm::length(vector);
    return length > longest ? vector * (longest / length) : vector;
}

float accelerationOf(const Vehicle& vehicle) {
    return vehicle.flies() ? kDroneAccelerationMps2 : 3.0F;
}

float bearingOf(const glm::vec2& direction) {
    return glm::degrees(std::atan2(direction.x, -direction.y));
}

/// How far apart two try to stay. Rovers pass each other in neighbouring alleys.
float berthM(const Vehicle& first, const Vehicle& second) {
    return first.radiusM() + second.radiusM() + (first.flies() && second.flies() ? 1.0F : 0.04F);
}

}  // namespace

Simulation::Simulation(MissionPlan plan, const Terrain& terrain, std::uint32_t seed)
    : m_plan(std::move(plan)), m_terrain(terrain), m_random(seed), m_expectedS(m_plan.durationS()),
      m_pilots(m_plan.itineraries.size()) {
    for (const Itinerary& itinerary : m_plan.itineraries) {
        const std::vector<Waypoint>& route = itinerary.waypoints;
        const auto away =
            std::ranges::find_if(route, [&](const Waypoint& point) { return point.place != route[0].place; });
        Vehicle& vehicle = m_vehicles.emplace_back(
            Vehicle{.kind = itinerary.kind,
                    .position = atHeight(route[0].place, 0.0F),
                    .headingDeg = away == route.end() ? 0.0F : bearingOf(away->place - route[0].place)});
        vehicle.position.y = restingHeight(vehicle, terrain);
    }
}

void Simulation::findNeighbours() {
    for (Pilot& pilot : m_pilots) {
        pilot.inSight.clear();
        pilot.inReach.clear();
    }
    for (std::size_t i = 0; i < m_vehicles.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Vehicle& first = m_vehicles[i];
            const Vehicle& second = m_vehicles[j];
            const glm::vec3 apart = first.position - second.position;
            const glm::vec3 closing = first.velocity - second.velocity;
            if (square(apart.x) + square(apart.z) <
                square(first.radiusM() + second.radiusM() + 2.0F * kFastestMps * kStepS)) {
                m_pilots[i].inReach.push_back(j);
                m_pilots[j].inReach.push_back(i);
            }
            if (glm::dot(apart, apart) < square(2.5F * berthM(first, second)) +
                                             2.0F * square(kForesightS) * glm::dot(closing, closing)) {
                m_pilots[i].inSight.push_back(j);
                m_pilots[j].inSight.push_back(i);
            }
        }
    }
}

/// Along the line between two waypoints, and back onto it.
glm::vec2 Simulation::courseOf(std::size_t index) const {
    const Itinerary& itinerary = m_plan.itineraries[index];
    const std::size_t next = m_pilots[index].next;
    const glm::vec2 left = itinerary.waypoints[next].place - onMap(m_vehicles[index].position);
    const glm::vec2 along = onMap(
        unitOr(atHeight(itinerary.waypoints[next].place - itinerary.waypoints[next - 1].place, 0.0F), {}));
    const float aheadM = glm::dot(left, along);
    const float brakingMps = std::sqrt(1.2F * accelerationOf(m_vehicles[index]) * glm::length(left));
    const bool stops = m_plan.together || !itinerary.runsStraightThrough(next);
    if (aheadM <= 0.0F)
        return limited(kHomingPerS * left, std::min(itinerary.speedMps, brakingMps));
    const float speedMps =
        stops ? std::min({itinerary.speedMps, brakingMps, 2.0F * kHomingPerS * aheadM}) : itinerary.speedMps;
    return limited(speedMps * along +
                       limited(kHomingPerS * (left - aheadM * along), 0.5F * itinerary.speedMps),
                   itinerary.speedMps);
}

/// Adds the climb that keeps a drone at its height, begun early enough for the hill ahead. One that is too
/// low holds back.
glm::vec3 Simulation::overTerrain(std::size_t index, const glm::vec2& course) const {
    const Vehicle& drone = m_vehicles[index];
    const Waypoint& goal = m_plan.itineraries[index].waypoints[m_pilots[index].next];
    const glm::vec2 here = onMap(drone.position);
    const float leftM = glm::distance(here, goal.place);
    float wantedY = m_terrain.heightAt(here) + goal.heightM;
    for (const float aheadS : {0.7F, 1.5F, 2.5F, 4.0F})
        wantedY = std::max(wantedY, m_terrain.heightAt(here + limited(course * aheadS, leftM)) +
                                        goal.heightM - 0.7F * kClimbMps * (aheadS - 0.7F));
    const float belowM = wantedY - drone.position.y;
    return atHeight(course * saturate(1.0F - (belowM - 1.0F) / (0.1F * goal.heightM + 0.5F)),
                    std::clamp(kHomingPerS * belowM, -kClimbMps, kClimbMps));
}

/// Bends its intent until its nearest approach to each neighbour leaves them their berth.
glm::vec3 Simulation::clearOfOthers(std::size_t index) const {
    glm::vec3 wanted = m_pilots[index].intent;
    const Vehicle& self = m_vehicles[index];
    for (const std::size_t neighbour : m_pilots[index].inSight) {
        const Vehicle& other = m_vehicles[neighbour];
        const glm::vec3 apart = self.position - other.position;
        // Half by what both intend, or one that sets off with its neighbours would swerve round them.
        const glm::vec3 closing =
            0.5F * (wanted + self.velocity - m_pilots[neighbour].intent - other.velocity);
        const float whenS =
            std::clamp(-glm::dot(apart, closing) / (glm::dot(closing, closing) + 1e-6F), 0.0F, kForesightS);
        // A rover that will have stopped by then is in no danger.
        const float stopS = glm::distance(onMap(self.position),
                                          m_plan.itineraries[index].waypoints[m_pilots[index].next].place) /
                            (glm::length(onMap(wanted)) + 1e-3F);
        const glm::vec3 miss = apart + closing * (self.flies() ? whenS : std::min(whenS, stopS));
        const float lackM = berthM(self, other) - glm::length(miss);
        if (lackM <= 0.0F)
            continue;
        // Head on, both keep to the right.
        const glm::vec3 right = unitOr(glm::cross(closing, kUp), {1.0F, 0.0F, 0.0F});
        wanted += unitOr(unitOr(miss, right) + 0.3F * right, right) * (1.5F * lackM / std::max(whenS, 0.4F));
    }
    const float speedMps = m_plan.itineraries[index].speedMps;
    return self.flies() ? atHeight(limited(onMap(wanted), 1.1F * speedMps + 0.5F),
                                   std::clamp(wanted.y, -kClimbMps, kClimbMps))
                        : atHeight(limited(onMap(wanted), speedMps), 0.0F);
}

glm::vec3 Simulation::intentOf(std::size_t index) {
    const Vehicle& vehicle = m_vehicles[index];
    Pilot& pilot = m_pilots[index];
    const float speedMps = m_plan.itineraries[index].speedMps;
    if (pilot.waiting) {
        pilot.lastSeen.reset();
        pilot.detour = {};
    } else if (m_steps % kStepsOfPatience == 0) {
        const bool jammed = pilot.lastSeen && !pilot.inSight.empty() &&
                            glm::distance(*pilot.lastSeen, vehicle.position) < 0.3F * speedMps;
        pilot.detour =
            jammed ? speedMps * onMap(compassDirection(m_random.between(0.0F, 360.0F))) : glm::vec2(0.0F);
        pilot.lastSeen = vehicle.position;
    }
    const bool detours = pilot.detour != glm::vec2(0.0F) && m_steps % kStepsOfPatience < kStepsOfPatience / 3;
    const glm::vec2 course = detours ? pilot.detour : courseOf(index);
    if (!vehicle.flies()) {  // A rover all but stops to turn.
        const glm::vec3 wanted = atHeight(course, 0.0F);
        return wanted * std::max(0.1F, glm::dot(unitOr(wanted, {}), compassDirection(vehicle.headingDeg)));
    }

    if (pilot.waiting && m_plan.itineraries[index].waypoints[pilot.next].heightM == 0.0F)
        return -0.5F * kUp;
    pilot.gust = 0.98F * pilot.gust + glm::vec2{m_random.spread(0.05F), m_random.spread(0.05F)};
    return overTerrain(index, course + pilot.gust);
}

/// Unless that would take it into another. Both then rebound, by their speeds along the line of contact.
bool Simulation::tryMove(std::size_t index, float headingDeg) {
    Vehicle& vehicle = m_vehicles[index];
    Vehicle moved = vehicle;
    moved.headingDeg = headingDeg;
    moved.position += limited(vehicle.velocity, kFastestMps) * kStepS;
    if (!moved.flies() || moved.position.y < m_terrain.heightAt(onMap(moved.position)) + 30.0F) {
        const float restingY = restingHeight(moved, m_terrain);
        if (moved.flies() &&
            restingY > vehicle.position.y + 2.0F * kClimbMps * kStepS) {  // A bank that is too steep to skim.
            vehicle.velocity =
                atHeight(-kRestitution * onMap(vehicle.velocity), std::max(vehicle.velocity.y, 0.0F));
            return false;
        }
        if (!moved.flies() || moved.position.y < restingY) {
            moved.position.y = restingY;
            moved.velocity.y = std::max(moved.velocity.y, 0.0F);
        }
    }

    for (const std::size_t neighbour : m_pilots[index].inReach) {
        Vehicle& other = m_vehicles[neighbour];
        const std::optional<glm::vec3> normal = contactNormal(vehicle, moved, other);
        if (!normal)
            continue;
        const glm::vec3 impulse = 0.5F * (1.0F + kRestitution) *
                                  std::max(0.0F, glm::dot(other.velocity - vehicle.velocity, *normal)) *
                                  *normal;
        vehicle.velocity += impulse;
        other.velocity -= impulse;
        vehicle.velocity -=
            std::min(0.0F, glm::dot(vehicle.velocity, *normal) - 0.02F) * *normal;  // It slides along.
        ++m_contacts;
        return false;
    }
    vehicle = moved;
    return true;
}

void Simulation::move(std::size_t index, const glm::vec3& wanted) {
    constexpr float kTurnDegPerS = 120.0F;
    Vehicle& vehicle = m_vehicles[index];
    const float offDeg =
        glm::length(onMap(wanted)) > (vehicle.flies() ? 0.6F : 0.015F) && !m_pilots[index].waiting
            ? std::remainder(bearingOf(onMap(wanted)) - vehicle.headingDeg, 360.0F)
            : 0.0F;
    vehicle.velocity += limited(wanted - vehicle.velocity, accelerationOf(vehicle) * kStepS);
    const float turnedDeg =
        vehicle.headingDeg + std::clamp(offDeg, -kTurnDegPerS * kStepS, kTurnDegPerS * kStepS);
    if (!tryMove(index, std::remainder(turnedDeg, 360.0F)))
        static_cast<void>(tryMove(index, vehicle.headingDeg));
}

void Simulation::passWaypoint(std::size_t index) {
    const Vehicle& vehicle = m_vehicles[index];
    const Itinerary& itinerary = m_plan.itineraries[index];
    Pilot& pilot = m_pilots[index];
    const Waypoint& goal = itinerary.waypoints[pilot.next];
    const glm::vec2 left = goal.place - onMap(vehicle.position);
    const bool through = !m_plan.together && itinerary.runsStraightThrough(pilot.next) &&
                         glm::dot(left, goal.place - itinerary.waypoints[pilot.next - 1].place) <= 0.0F;
    if (pilot.waiting || glm::length(left) > (through ? 3.0F : vehicle.flies() ? 0.3F : 0.06F))
        return;
    const float offM = goal.heightM > 0.0F
                           ? vehicle.position.y - m_terrain.heightAt(onMap(vehicle.position)) - goal.heightM
                           : vehicle.position.y - restingHeight(vehicle, m_terrain);
    if (std::abs(offM) > (through ? 0.3F : 0.03F) * goal.heightM + 0.2F)
        return;

    if (goal.picture)
        m_shots.push_back({.vehicle = index, .timeS = timeS(), .state = vehicle});
    const bool last = pilot.next + 1 == itinerary.waypoints.size();
    m_arrived += last ? 1 : 0;
    pilot.waiting = last || m_plan.together;
    pilot.next += pilot.waiting ? 0 : 1;
}

void Simulation::step() {
    findNeighbours();
    for (std::size_t i = 0; i < m_pilots.size(); ++i)
        m_pilots[i].intent = intentOf(i);
    std::vector<glm::vec3> wanted(m_vehicles.size());
    for (std::size_t i = 0; i < wanted.size(); ++i)
        wanted[i] = clearOfOthers(i);
    // One at a time, so that each is tried against where the others really are.
    for (std::size_t i = 0; i < wanted.size(); ++i)
        move(i, wanted[i]);
    ++m_steps;
    for (std::size_t i = 0; i < wanted.size(); ++i)
        passWaypoint(i);

    if (!m_plan.together || !std::ranges::all_of(m_pilots, &Pilot::waiting))
        return;
    for (std::size_t i = 0; i < m_pilots.size(); ++i) {
        m_pilots[i].waiting = m_pilots[i].next + 1 == m_plan.itineraries[i].waypoints.size();
        m_pilots[i].next += m_pilots[i].waiting ? 0 : 1;
    }
}

void Simulation::runUntil(double untilS, const Progress& progress) {
    while (!isFinished() && timeS() + 0.5 * kStepS < untilS) {
        if (timeS() > 10.0 * m_expectedS + 600.0)
            throw Error(Text::tr(
                "Some vehicles are stuck, and the mission does not end. Use fewer, or another seed."));
        if (m_steps % 200 == 0)
            progress.report(std::min(1.0, timeS() / m_expectedS));
        step();
    }
}

}  // namespace fieldlight
