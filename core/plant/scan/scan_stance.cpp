#include "core/plant/scan/scan_stance.h"

#include "core/base/random.h"
#include "core/base/statistics.h"

#include <glm/gtx/quaternion.hpp>

#include <bitset>
#include <map>
#include <set>

namespace fieldlight {
namespace {

struct StalkLine {
    glm::vec3 through{0.0F};
    glm::vec3 direction = kUp;
    float merit = 0.0F;

    [[nodiscard]] float distanceOf(const glm::vec3& point) const {
        return glm::length(glm::cross(point - through, direction));
    }
};

const glm::vec3& anyOf(const std::vector<glm::vec3>& points, Random& random) {
    return points[random.bits() % points.size()];
}

/// The steep line along which there are points for the longest way, low down most of all. `leastRise` is the
/// cosine of its greatest lean.
StalkLine stalkLineOf(const Cloud& cloud, float leastRise) {
    constexpr int kTrials = 1500;
    constexpr float kNear = 0.016F;
    std::vector<glm::vec3> some;
    Box box;
    for (std::size_t i = 0; i < cloud.points.size(); i += 1 + cloud.points.size() / 5000)
        box.add(some.emplace_back(cloud.points[i]));
    const glm::vec3 middle = Spread::of(some).centre;
    // About as many as a slice of a thin stalk has.
    const float full = 0.06F * StalkAxis::kStep / square(cloud.spacing) * static_cast<float>(some.size()) /
                       static_cast<float>(cloud.points.size());
    Random random(1);
    StalkLine best;
    for (int trial = 0, tries = 0; trial < kTrials && tries < 100 * kTrials; ++tries) {
        const glm::vec3 low = anyOf(some, random);
        const glm::vec3 way = anyOf(some, random) - low;
        if (low.y > box.low.y + 0.45F * box.size().y || way.y < 0.1F || way.y < leastRise * glm::length(way))
            continue;
        ++trial;
        StalkLine line{.through = low, .direction = glm::normalize(way)};
        std::array<glm::vec2, 150> steps{};  // Each one's count of points, and their weight
        for (const glm::vec3& point : some) {
            const int step =
                std::clamp(75 + floorToInt(glm::dot(point - low, line.direction) / StalkAxis::kStep), 0, 149);
            if (line.distanceOf(point) < kNear)
                steps[static_cast<std::size_t>(step)] +=
                    glm::vec2(1.0F, point.y < box.centre().y ? 2.0F : 1.0F);
        }
        for (const glm::vec2& step : steps)
            line.merit += step.x > 0.0F ? std::min(2.0F, step.x / full) * step.y / step.x : 0.0F;
        line.merit *= 1.0F - 2.0F * line.distanceOf(middle);
        best = line.merit > best.merit ? line : best;
    }
    return best;
}

/// Whether the points on a floor fill an area. A plant whose leaves all arch in one plane is flat too, but
/// only has strips in it.
bool isSolid(const Cloud& cloud, const ScanFloor& floor) {
    const float cell = std::max(0.035F, 2.0F * cloud.spacing);
    const glm::quat level = glm::rotation(floor.up, kUp);
    std::set<std::pair<int, int>> filled;
    for (const glm::vec3& point : cloud.points) {
        if (const glm::vec3 at = level * point; at.y <= floor.height)
            filled.emplace(floorToInt(at.x / cell), floorToInt(at.z / cell));
    }
    const auto inner = std::ranges::count_if(filled, [&](const std::pair<int, int>& each) {
        int around = 0;
        for (int i = 0; i < 9; ++i)
            around += filled.contains({each.first + i % 3 - 1, each.second + i / 3 - 1}) ? 1 : 0;
        return around == 9;
    });
    return 5 * inner > 2 * std::ssize(filled);
}

/// Leaves rise as they leave the stalk. A pot's walls and its soil say nothing either way.
bool leavesRise(const Cloud& cloud, const StalkLine& line) {
    const std::vector<glm::vec3> normals = cloud.normals();
    float rising = 0.0F;
    for (std::size_t i = 0; i < normals.size(); ++i) {
        const glm::vec3 out =
            glm::cross(line.direction, glm::cross(cloud.points[i] - line.through, line.direction));
        if (const float distance = glm::length(out); distance > 0.025F && distance < 0.1F)
            rising -= glm::dot(normals[i], line.direction) * glm::dot(normals[i], out) / distance;
    }
    return rising >= 0.0F;
}

/// A pot, or the soil, is all round the stalk at one height. Leaves never are. The lowest float for none.
float topOfPot(const Cloud& cloud, const glm::vec2& axis, const Box& box) {
    constexpr int kSectors = 16;
    const float slice = std::max(0.01F, 1.5F * cloud.spacing);
    std::map<int, std::bitset<kSectors>> sectors;
    for (const glm::vec3& point : cloud.points) {
        const glm::vec2 out = onMap(point) - axis;
        if (point.y < box.low.y + 0.4F * box.size().y && glm::length(out) > 0.04F)
            sectors[floorToInt(point.y / slice)].set(static_cast<std::size_t>(
                0.999F * kSectors * (0.5F + 0.5F * std::atan2(out.y, out.x) / kPiF)));
    }
    float top = std::numeric_limits<float>::lowest();
    for (const auto& [level, filled] : sectors) {
        // Its rim may be tilted, so that the slices above the last whole ring have part of one.
        if (filled.count() >= 13 ||
            (filled.count() >= 7 && static_cast<float>(level) * slice < top + 0.5F * slice))
            top = static_cast<float>(level + 1) * slice;
    }
    return top;
}

/// Follows the stalk up from the origin, a slice at a time.
StalkAxis followStalk(const Cloud& cloud, const glm::vec3& direction) {
    std::vector<std::vector<glm::vec2>> slices;
    for (const glm::vec3& point : cloud.points) {
        const auto level = static_cast<std::size_t>(std::max(0, roundToInt(point.y / StalkAxis::kStep)));
        slices.resize(std::max(slices.size(), level + 1));
        slices[level].push_back(onMap(point));
    }
    const glm::vec2 lean = StalkAxis::kStep * onMap(direction) / direction.y;
    StalkAxis stalk;
    float window = 0.04F;
    for (int pass = 0; pass < 3; ++pass) {
        std::vector<double> radii;
        stalk.centres.clear();
        glm::vec2 centre = -lean;
        for (const std::vector<glm::vec2>& slice : slices) {
            const glm::vec2 expected = centre += lean;
            std::vector<glm::vec2> ring;
            for (int shift = 0; shift < 3; ++shift) {
                ring.clear();
                std::ranges::copy_if(slice, std::back_inserter(ring), [&](const glm::vec2& point) {
                    return glm::distance(point, centre) < window;
                });
                if (ring.size() >= 3)
                    centre = std::reduce(ring.begin(), ring.end(), glm::vec2(0.0F)) /
                             static_cast<float>(ring.size());
            }
            std::vector<double> distances;
            distances.reserve(ring.size());
            for (const glm::vec2& point : ring)
                distances.push_back(glm::distance(point, centre));
            if (ring.size() >= 3 && 3 * stalk.centres.size() < slices.size())
                radii.push_back(quantile(distances, 0.5));
            // A leaf that leaves the stalk must not lead the axis away with it.
            const auto beside = std::ranges::count_if(
                slice, [&](const glm::vec2& point) { return glm::distance(point, centre) < 2.0F * window; });
            const float most = stalk.centres.empty()
                                   ? window
                                   : StalkAxis::kStep * (4 * beside > 5 * std::ssize(ring) ? 0.03F : 0.3F);
            centre = expected +
                     (centre - expected) * std::min(1.0F, most / (glm::distance(centre, expected) + 1e-9F));
            stalk.centres.push_back(
                atHeight(centre, StalkAxis::kStep * static_cast<float>(stalk.centres.size())));
        }
        stalk.radius = std::max(0.003F, static_cast<float>(quantile(radii, 0.3)));
        stalk.reach = 1.5F * stalk.radius + 0.5F * std::min(cloud.spacing, 0.005F);
        window = 1.3F * stalk.reach;
    }
    return stalk;
}

}  // namespace

glm::vec3 StalkAxis::at(float height) const {
    const float place = std::clamp(height / kStep, 0.0F, static_cast<float>(centres.size() - 1));
    const auto below = static_cast<std::size_t>(place);
    return atHeight(
        onMap(glm::mix(centres[below], centres[std::min(below + 1, centres.size() - 1)], glm::fract(place))),
        height);
}

std::optional<ScanFloor> findFloor(const Cloud& cloud) {
    constexpr float kRoughness = 0.015F;
    std::vector<glm::vec3> some;
    for (std::size_t i = 0; i < cloud.points.size(); i += 1 + cloud.points.size() / 3000)
        some.push_back(cloud.points[i]);
    Random random(2);
    ScanFloor best;
    for (int trial = 0; trial < 400; ++trial) {
        const glm::vec3 on = anyOf(some, random);
        const glm::vec3 first = anyOf(some, random) - on;
        const glm::vec3 normal = unitOr(glm::cross(first, anyOf(some, random) - on), kUp);
        glm::vec3 shares(0.0F);  // Below, on and above
        for (const glm::vec3& point : some) {
            const float height = glm::dot(point - on, normal);
            shares[height < -kRoughness ? 0 : (height > kRoughness ? 2 : 1)] +=
                1.0F / static_cast<float>(some.size());
        }
        const glm::vec3 up = shares.z > shares.x ? normal : -normal;
        if (shares.y > best.share && std::min(shares.x, shares.z) < 0.02F)
            best = {.up = up, .height = glm::dot(on, up) + kRoughness, .share = shares.y};
    }
    return best.share > 0.25F && isSolid(cloud, best) ? std::optional(best) : std::nullopt;
}

/// From the foot, the way along the plant to any point is nearly straight. From any other end, much of it
/// turns back.
glm::vec3 roughUpOf(const Cloud& cloud) {
    constexpr int kEnds = 24;
    PointGraph graph(cloud.points, cloud.spacing);
    graph.bridgeGaps();
    const glm::vec3 middle = Spread::of(cloud.points).centre;
    std::vector<float> fromEnds = graph.distancesFrom(0);
    glm::vec3 best = kUp;
    float bestMerit = 0.0F;
    for (int i = 0; i < kEnds; ++i) {
        const glm::vec3 end = cloud.points[farthestOf(fromEnds)];
        const std::vector<float> along = graph.distancesFrom(farthestOf(fromEnds));
        const glm::vec3 up = unitOr(middle - end, kUp);
        float merit = 0.0F;
        for (std::size_t k = 0; k < along.size(); ++k) {
            merit += (glm::dot(cloud.points[k] - end, up) + 0.02F) / (along[k] + 0.02F) /
                     static_cast<float>(along.size());
            fromEnds[k] = i == 0 ? along[k] : std::min(fromEnds[k], along[k]);
        }
        // A stalk ends bluntly, and a leaf in a point.
        const auto nearEnd =
            static_cast<float>(std::ranges::count_if(along, [](float each) { return each < 0.06F; }));
        merit += 0.15F * saturate(nearEnd * square(cloud.spacing) / 0.004F);
        // Most files have z or y up.
        merit += 0.08F * glm::smoothstep(0.85F, 0.97F, std::max(up.y, up.z));
        if (merit > bestMerit)
            std::tie(bestMerit, best) = std::pair(merit, up);
    }
    return best;
}

std::optional<ScanStance> standScanUp(Cloud& cloud, const glm::mat3& turn, bool straighten) {
    ScanStance stance{.turn = turn, .stalk = {}};
    for (glm::vec3& point : cloud.points)
        point = turn * point;
    StalkLine line = stalkLineOf(cloud, straighten ? 0.5F : 0.8F);
    if (line.merit <= 0.0F)
        return std::nullopt;
    if (straighten && !leavesRise(cloud, line)) {
        const glm::mat3 over(glm::rotation(-line.direction, kUp));
        stance.turn = over * turn;
        for (glm::vec3& point : cloud.points)
            point = over * point;
        line = stalkLineOf(cloud, 0.8F);
    }
    const glm::mat3 tilt = straighten ? glm::mat3(glm::rotation(line.direction, kUp)) : glm::mat3(1.0F);
    stance.turn = tilt * stance.turn;
    line = {.through = tilt * line.through, .direction = tilt * line.direction};
    Box box;
    for (glm::vec3& point : cloud.points)
        box.add(point = tilt * point);
    const auto onLineAt = [&](float height) {
        return line.through + line.direction * (height - line.through.y) / line.direction.y;
    };

    const float potTop = topOfPot(cloud, onMap(onLineAt(box.low.y)), box);
    stance.hasPot = potTop > box.low.y;
    std::map<int, glm::ivec2> ofLabel;  // In the pot, and in all
    for (std::size_t i = 0; i < cloud.points.size(); ++i)
        ofLabel[cloud.labels[i]] += glm::ivec2(cloud.points[i].y < potTop ? 1 : 0, 1);
    const bool potIsLabelled =
        std::ranges::any_of(ofLabel, [](const auto& each) { return 5 * each.second.x > 4 * each.second.y; });
    cloud = cloud.where([&](std::size_t i) {
        const glm::ivec2 counts = ofLabel[cloud.labels[i]];
        return potIsLabelled ? 5 * counts.x <= 4 * counts.y : cloud.points[i].y >= potTop;
    });
    float foot = INFINITY;
    for (const glm::vec3& point : cloud.points)
        foot = line.distanceOf(point) < 0.04F ? std::min(foot, point.y) : foot;
    if (std::isinf(foot))
        return std::nullopt;
    stance.foot = onLineAt(foot);
    for (glm::vec3& point : cloud.points)
        point -= stance.foot;
    stance.stalk = followStalk(cloud, line.direction);
    const glm::vec3 off = stance.stalk.centres.front();
    stance.foot += off;
    for (std::vector<glm::vec3>* points : {&cloud.points, &stance.stalk.centres}) {
        for (glm::vec3& point : *points)
            point -= off;
    }
    return stance;
}

}  // namespace fieldlight
