#include "core/scouting/mission_plan.h"

#include "core/base/error.h"

#include <map>
#include <span>

namespace fieldlight {
namespace {

constexpr float kDroneGapM = 3.0F;
constexpr float kRoverLaneM = 0.74F;
constexpr float kRoverGapM = 1.5F;  // In a group
constexpr float kTurningRoomM = 2.0F;
constexpr double kLongestMissionS = 72.0 * 3600.0;

/// The crop as seen along a bearing: x across, and y along it.
class CropFrame {
public:
    CropFrame(const CropArea& crop, double bearingDeg)
        : m_toMap(onMap(compassDirection(bearingDeg + 90.0)), onMap(compassDirection(bearingDeg))),
          m_cellM(crop.cellM()) {
        const Grid<float>& distances = crop.distances();
        for (int y = 0; y < distances.rows(); ++y) {
            for (int x = 0; x < distances.columns(); ++x) {
                if (distances(x, y) >= 0.0F)
                    continue;
                const glm::vec2 at = fromMap(crop.origin() + glm::vec2(x, y) * m_cellM);
                m_strips[floorToInt(at.x / m_cellM)].add(atHeight(at, 0.0F));
                m_whole.add(atHeight(at, 0.0F));
            }
        }
    }

    [[nodiscard]] glm::vec2 toMap(const glm::vec2& at) const { return m_toMap * at; }
    [[nodiscard]] glm::vec2 fromMap(const glm::vec2& place) const { return place * m_toMap; }
    [[nodiscard]] bool empty() const { return m_whole.empty(); }
    [[nodiscard]] glm::vec2 low() const { return onMap(m_whole.low) - 0.5F * m_cellM; }
    [[nodiscard]] glm::vec2 size() const { return onMap(m_whole.size()) + m_cellM; }

    /// The least and the most y of the crop between two values of x.
    [[nodiscard]] std::optional<glm::vec2> span(float fromX, float toX) const {
        Box box;
        const auto end = m_strips.upper_bound(floorToInt(std::max(fromX, toX) / m_cellM) + 1);
        for (auto strip = m_strips.lower_bound(floorToInt(std::min(fromX, toX) / m_cellM) - 1); strip != end;
             ++strip) {
            box.add(strip->second.low);
            box.add(strip->second.high);
        }
        return box.empty() ? std::nullopt
                           : std::optional(glm::vec2(box.low.z - m_cellM, box.high.z + m_cellM));
    }

private:
    glm::mat2 m_toMap;
    float m_cellM;
    std::map<int, Box> m_strips;
    Box m_whole;
};

/// The place of one of `count` in a square block about the origin.
glm::vec2 placeInBlock(int index, int count, const glm::vec2& gapM) {
    const int side = static_cast<int>(std::ceil(std::sqrt(count)));
    return glm::vec2(glm::ivec2(index % side, index / side) - glm::ivec2(side / 2, (count - 1) / side / 2)) *
           gapM;
}

float blockReachM(int count, float gapM) {
    return std::ceil(0.5F * std::sqrt(static_cast<float>(count))) * gapM;
}

/// Consecutive parts, as equal as they can be.
template <typename T>
std::span<const T> partOf(const std::vector<T>& all, int part, int parts) {
    return {all.begin() + std::ssize(all) * part / parts, all.begin() + std::ssize(all) * (part + 1) / parts};
}

[[noreturn]] void refuseLargeMission() {
    throw Error(Text::tr("The mission would take more than %1 pictures or %2 hours. Fly higher, overlap "
                         "less, use more vehicles, or draw a smaller boundary.")
                    .arg(kMostMissionPictures)
                    .arg(kLongestMissionS / 3600.0));
}

class Planner {
public:
    Planner(const Mission& mission, const World& world)
        : m_mission(mission), m_world(world), m_rows(*world.crop, world.recipe.planting.rowBearingDeg),
          m_alleyM(static_cast<float>(world.recipe.planting.rowSpacingM)),
          m_altitudeM(static_cast<float>(mission.altitudeM)) {
        if (m_rows.empty())
            throw Error(Text::tr("No crop grows here, so there is nothing to scout. Draw a boundary, or "
                                 "allow steeper slopes."));
        m_plan.groundResolutionM = groundResolutionM(mission);
        m_plan.bearingDeg = static_cast<float>(world.recipe.planting.rowBearingDeg);
    }

    MissionPlan plan() && {
        if (m_mission.task == Mission::Task::Gather) {
            gather();
        } else {
            scoutFromTheAir();
            scoutTheRows();
        }
        if (m_plan.pictures() > kMostMissionPictures || m_plan.durationS() > kLongestMissionS)
            refuseLargeMission();
        return std::move(m_plan);
    }

private:
    Itinerary& add(VehicleKind kind, int number, const glm::vec2& start) {
        const bool flies = kind == VehicleKind::Drone;
        return m_plan.itineraries.emplace_back(
            Itinerary{.kind = kind,
                      .speedMps = static_cast<float>(flies ? m_mission.speedMps : m_mission.roverSpeedMps),
                      .waypoints = {{start}},
                      .name = (flies ? "drone-" : "rover-") + QString::number(number + 1)});
    }

    int usable(int vehicles, std::size_t shares) {
        const int used = std::min(vehicles, static_cast<int>(shares));
        if (used < vehicles)
            m_plan.warnings
                << Text::tr(
                       "The field has work for only %1 of %2 vehicles of one kind. The others stay at home.")
                       .arg(used)
                       .arg(vehicles);
        return used;
    }

    /// In flight lines, to and fro.
    std::vector<glm::vec2> stations() {
        const glm::vec2 along = m_rows.size();
        m_plan.bearingDeg = std::fmod(m_plan.bearingDeg + (along.y >= along.x ? 0.0F : 90.0F), 360.0F);
        const CropFrame frame(*m_world.crop, m_plan.bearingDeg);
        // The overlap holds at the top of the crop, which is nearer than the ground.
        const glm::dvec2 footprintM = glm::dvec2(m_mission.pixels()) * m_plan.groundResolutionM *
                                      (1.0 - m_world.plantHeightM / m_mission.altitudeM);
        const glm::vec2 stepM =
            footprintM * (1.0 - 0.01 * glm::dvec2(m_mission.sideOverlapPercent, m_mission.overlapPercent));
        const glm::vec2 counts = glm::ceil(frame.size() / stepM);
        if (m_world.crop->areaM2() / (stepM.x * stepM.y) > kMostMissionPictures || counts.x * counts.y > 1e7F)
            refuseLargeMission();

        std::vector<glm::vec2> all;
        bool back = false;
        for (int line = 0; line < roundToInt(counts.x); ++line) {
            const auto first = std::ssize(all);
            for (int i = 0; i < roundToInt(counts.y); ++i) {
                const glm::vec2 place = frame.toMap(frame.low() + 0.5F * frame.size() +
                                                    (glm::vec2(line, i) - 0.5F * (counts - 1.0F)) * stepM);
                if (m_world.crop->distanceM(place) < 0.5F * glm::length(stepM))
                    all.push_back(place);
            }
            if (std::ssize(all) > first && std::exchange(back, !back))
                std::reverse(all.begin() + first, all.end());
        }
        return all;
    }

    /// On the ground beyond the headland, where no rover drives.
    [[nodiscard]] glm::vec2 launchPad(int drone, int drones, float x, float clearM) const {
        return m_rows.toMap(glm::vec2(x, m_rows.low().y - clearM - blockReachM(drones, kDroneGapM)) +
                            placeInBlock(drone, drones, glm::vec2(kDroneGapM)));
    }

    void scoutFromTheAir() {
        if (m_mission.drones == 0)
            return;
        const std::vector<glm::vec2> all = stations();
        const int drones = usable(m_mission.drones, all.size());
        for (int drone = 0; drone < drones; ++drone) {
            const glm::vec2 pad = launchPad(drone, drones, m_rows.low().x + 0.5F * m_rows.size().x,
                                            8.0F + m_world.crop->cellM());
            std::vector<Waypoint>& route = add(VehicleKind::Drone, drone, pad).waypoints;
            route.push_back({pad, m_altitudeM});
            for (const glm::vec2& station : partOf(all, drone, drones))
                route.push_back({.place = station, .heightM = m_altitudeM, .picture = true});
            route.insert(route.end(), {{pad, m_altitudeM}, {pad}});
        }
    }

    /// Rovers in neighbouring lanes can pass each other.
    [[nodiscard]] int narrowestLane() const { return static_cast<int>(std::ceil(kRoverLaneM / m_alleyM)); }

    [[nodiscard]] std::vector<float> lanes() const {
        const int first = static_cast<int>(std::ceil(m_rows.low().x / m_alleyM));
        const int alleys = std::max(1, floorToInt((m_rows.low().x + m_rows.size().x) / m_alleyM) - first + 1);
        const int stride =
            std::max(narrowestLane(), std::min(m_mission.roverRows, alleys / m_mission.rovers));
        const int count = std::max(1, alleys / stride);
        std::vector<float> all;
        for (int alley = (alleys - 1 - (count - 1) * stride) / 2; alley < alleys && std::ssize(all) < count;
             alley += stride) {
            const float x = static_cast<float>(first + alley) * m_alleyM;
            if (m_rows.span(x, x))
                all.push_back(x);
        }
        return all;
    }

    /// Where a vehicle can turn from one lane into another: beyond the crop at their near end or their far
    /// one.
    [[nodiscard]] float headland(float fromX, float toX, bool farEnd) const {
        const glm::vec2 span = m_rows.span(fromX, toX).value_or(glm::vec2(m_rows.low().y));
        return farEnd ? span.y + kTurningRoomM : span.x - kTurningRoomM;
    }

    void photographLane(std::vector<Waypoint>& route, float x, bool back) const {
        const glm::vec2 span = *m_rows.span(x, x);
        const int count = std::max(1, roundToInt((span.y - span.x) / m_mission.roverIntervalM));
        for (int i = 0; i < count; ++i) {
            const float share =
                (static_cast<float>(back ? count - 1 - i : i) + 0.5F) / static_cast<float>(count);
            const glm::vec2 place = m_rows.toMap({x, glm::mix(span.x, span.y, share)});
            if (m_world.crop->distanceM(place) < 0.0F)
                route.push_back({.place = place, .heightM = 0.0F, .picture = true});
        }
    }

    void scoutTheRows() {
        if (m_mission.rovers == 0)
            return;
        const std::vector<float> all = lanes();
        const int rovers = usable(m_mission.rovers, all.size());
        for (int rover = 0; rover < rovers; ++rover) {
            const std::span<const float> own = partOf(all, rover, rovers);
            std::vector<Waypoint>& route =
                add(VehicleKind::Rover, rover, m_rows.toMap({own[0], headland(own[0], own[0], false)}))
                    .waypoints;
            for (std::size_t i = 0; i < own.size(); ++i) {
                const float next = own[std::min(i + 1, own.size() - 1)];
                const float end = headland(own[i], next, i % 2 == 0);
                photographLane(route, own[i], i % 2 == 1);
                route.push_back({m_rows.toMap({own[i], end})});
                if (next != own[i])
                    route.push_back({m_rows.toMap({next, end})});
            }
            if (m_plan.pictures() > kMostMissionPictures)
                refuseLargeMission();
        }
    }

    /// Of the group's middle, in the rows' frame. With rovers it keeps to the alleys, and changes them on the
    /// headland.
    [[nodiscard]] std::vector<Waypoint> groupRoute(const glm::vec2& reachM) const {
        std::vector<Waypoint> route;
        for (const QPointF& target : m_mission.targets.isEmpty()
                                         ? QPolygonF{toQPoint(m_world.crop->innerPoint())}
                                         : m_mission.targets) {
            if (m_world.crop->distanceM({target.x(), target.y()}) > 5000.0F)
                throw Error(Text::tr("A target lies more than 5 km from the crop. Choose one on the field."));
            glm::vec2 at = m_rows.fromMap({target.x(), target.y()});
            at.x = m_mission.rovers > 0 ? std::round(at.x / m_alleyM) * m_alleyM : at.x;
            if (route.empty())
                route.push_back({{at.x, m_rows.low().y - kTurningRoomM - reachM.y}});
            if (const glm::vec2 last = route.back().place; m_mission.rovers > 0 && last.x != at.x) {
                const glm::vec2 xs(std::min(last.x, at.x) - reachM.x, std::max(last.x, at.x) + reachM.x);
                const glm::vec2 ends(headland(xs.x, xs.y, false) - reachM.y,
                                     headland(xs.x, xs.y, true) + reachM.y);
                const float turn = last.y + at.y < ends.x + ends.y ? ends.x : ends.y;
                route.insert(route.end(), {{{last.x, turn}}, {{at.x, turn}}});
            }
            route.push_back({.place = at, .heightM = 0.0F, .picture = true});
        }
        return route;
    }

    void gather() {
        const glm::vec2 roverGapM(std::ceil(kRoverGapM / m_alleyM) * m_alleyM, kRoverGapM);
        const glm::vec2 reachM(blockReachM(m_mission.rovers, roverGapM.x),
                               blockReachM(m_mission.rovers, roverGapM.y));
        const std::vector<Waypoint> middle = groupRoute(reachM);
        const auto follow = [&](Itinerary& itinerary, const glm::vec2& offset, float heightM) {
            for (const Waypoint& point : middle)
                itinerary.waypoints.push_back({.place = m_rows.toMap(point.place + offset),
                                               .heightM = heightM,
                                               .picture = point.picture});
        };

        m_plan.together = true;
        for (int i = 0; i < m_mission.drones; ++i) {
            Itinerary& drone = add(VehicleKind::Drone, i,
                                   launchPad(i, m_mission.drones, middle[0].place.x, 8.0F + 2.0F * reachM.y));
            if (m_mission.rovers > 0)
                drone.speedMps = std::min(drone.speedMps, static_cast<float>(m_mission.roverSpeedMps));
            follow(drone, placeInBlock(i, m_mission.drones, glm::vec2(kDroneGapM)), m_altitudeM);
        }
        for (int i = 0; i < m_mission.rovers; ++i) {
            const glm::vec2 offset = placeInBlock(i, m_mission.rovers, roverGapM);
            follow(add(VehicleKind::Rover, i, m_rows.toMap(middle[0].place + offset)), offset, 0.0F);
        }
    }

    const Mission& m_mission;
    const World& m_world;
    CropFrame m_rows;
    float m_alleyM;
    float m_altitudeM;
    MissionPlan m_plan;
};

}  // namespace

bool Itinerary::runsStraightThrough(std::size_t waypoint) const {
    if (waypoint == 0 || waypoint + 1 >= waypoints.size())
        return false;
    const glm::vec2 in = waypoints[waypoint].place - waypoints[waypoint - 1].place;
    const glm::vec2 out = waypoints[waypoint + 1].place - waypoints[waypoint].place;
    return glm::dot(in, out) > 0.99F * glm::length(in) * glm::length(out);
}

int MissionPlan::pictures() const {
    std::ptrdiff_t count = 0;
    for (const Itinerary& itinerary : itineraries)
        count += std::ranges::count_if(itinerary.waypoints, &Waypoint::picture);
    return static_cast<int>(count);
}

double MissionPlan::durationS() const {
    double longestS = 0.0;
    for (const Itinerary& itinerary : itineraries) {
        double seconds = 0.0;
        for (std::size_t i = 1; i < itinerary.waypoints.size(); ++i) {
            const Waypoint& from = itinerary.waypoints[i - 1];
            const Waypoint& to = itinerary.waypoints[i];
            seconds += glm::distance(from.place, to.place) / itinerary.speedMps +
                       std::abs(to.heightM - from.heightM) / kClimbMps;
            if (together || !itinerary.runsStraightThrough(i))  // To stop, turn and set off again.
                seconds += 1.0 + itinerary.speedMps / kDroneAccelerationMps2;
        }
        longestS = std::max(longestS, seconds);
    }
    return longestS;
}

double groundResolutionM(const Mission& mission) {
    return 2.0 * mission.altitudeM * std::tan(glm::radians(0.5 * mission.fieldOfViewDeg)) / mission.widthPx;
}

Scene sceneForMission(Scene scene) {
    if (scene.showsOneSpecimen()) {
        scene.view = View::Field;
        scene.camera.reset();
    }
    scene.terrain.exaggeration = 1.0;
    scene.comparison.layout = Comparison::Layout::Off;
    scene.colouring = GroundColouring::Natural;
    scene.contourIntervalM = 0.0;
    scene.relief = 0.0;
    scene.variation = false;
    scene.wireframe = false;
    return scene;
}

MissionPlan planMission(const Mission& mission, const World& world) {
    if (!world.isStand() || world.isGlobe())
        throw Error(Text::tr("A mission needs a field. Choose the field view, on the DEM of a field."));
    if (mission.drones + mission.rovers == 0)
        throw Error(Text::tr("The mission has no vehicles. Add a drone or a rover."));
    if (mission.drones > 0 && mission.altitudeM < world.plantHeightM + 1.5)
        throw Error(Text::tr("At this altitude the drones would fly into the crop. Fly higher."));
    if (std::max(mission.widthPx, mission.heightPx) > 2.5 * std::min(mission.widthPx, mission.heightPx))
        throw Error(Text::tr("One side of the camera's picture is more than 2.5 times the other. Set both "
                             "its width and its height."));
    return Planner(mission, world).plan();
}

}  // namespace fieldlight
