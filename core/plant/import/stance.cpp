#include "core/plant/import/stance.h"

#include "core/base/random.h"
#include "core/plant/import/point_index.h"

namespace fieldlight {
namespace {

constexpr std::array kAxes{UpAxis::Y, UpAxis::Z, UpAxis::X, UpAxis::MinusY, UpAxis::MinusZ, UpAxis::MinusX};
constexpr int kStoreys = 16;        ///< The lower part of a plant is cut into this many
constexpr float kStemShare = 0.3F;  ///< Of the plant's height

struct Speck {
    glm::vec3 point;
    float uprightness;  ///< 1 on a wall, 0 on a floor
};

struct Pillar {
    glm::vec3 foot;
    float merit;  ///< 1 for an unbroken, upright stem that starts at the very bottom
};

/// Points strewn over the lower part of a mesh, at most `spacing` apart even on long, thin triangles.
std::vector<Speck> strew(const Surface& surface, const glm::mat3& turn, float below, float spacing) {
    std::vector<Speck> specks;
    Random random(1);
    for (const glm::uvec3& triangle : surface.triangles) {
        const glm::mat3 corners = turn * glm::mat3(surface.points[triangle.x], surface.points[triangle.y],
                                                   surface.points[triangle.z]);
        if (std::min({corners[0].y, corners[1].y, corners[2].y}) > below)
            continue;
        const glm::vec3 normal = turn * surface.areaVector(triangle);
        const float longest =
            std::max(glm::distance(corners[0], corners[1]), glm::distance(corners[0], corners[2]));
        const int count = 1 + static_cast<int>(std::min(2000.0F, 2.0F * longest / spacing +
                                                                     glm::length(normal) / square(spacing)));
        for (int i = 0; i < count; ++i) {
            const float out =
                std::sqrt((static_cast<float>(i) + random.uniform()) / static_cast<float>(count));
            const glm::vec3 point =
                glm::mix(corners[0], glm::mix(corners[1], corners[2], random.uniform()), out);
            if (point.y <= below)
                specks.push_back({point, 1.0F - std::abs(unitOr(normal, kUp).y)});
        }
    }
    return specks;
}

Box turnedBounds(const Surface& surface, const glm::mat3& turn) {
    const Box box = surface.bounds();
    Box turned;
    turned.add(turn * box.low);
    turned.add(turn * box.high);
    return turned;
}

/// The places near the bottom from which surface goes straight up, best first, and one for each stem.
std::vector<Pillar> findColumns(const Surface& surface, const glm::mat3& turn) {
    const Box box = turnedBounds(surface, turn);
    const float height = std::max(box.size().y, 0.002F * glm::length(box.size()));
    const float storey = kStemShare * height / kStoreys;
    const float reach = 0.022F * height;
    const std::vector<Speck> specks = strew(surface, turn, box.low.y + kStemShare * height, 0.5F * storey);
    PointIndex index(reach);
    for (std::uint32_t i = 0; i < specks.size(); ++i)
        index.add(atHeight(onMap(specks[i].point), 0.0F), i);

    std::vector<Pillar> columns;
    std::unordered_map<std::uint32_t, bool> tried;
    for (const Speck& seed : specks) {
        const glm::ivec2 cell(glm::floor(onMap(seed.point) / (0.5F * reach)));
        if (seed.point.y > box.low.y + 4.0F * storey || !tried.emplace(hashOf(cell.x, cell.y), true).second)
            continue;
        std::array<float, kStoreys> walls{};
        glm::vec3 sum(0.0F);
        float count = 0.0F;
        float lowest = seed.point.y;
        index.near(atHeight(onMap(seed.point), 0.0F), [&](std::uint32_t i) {
            const Speck& speck = specks[i];
            if (glm::distance(onMap(speck.point), onMap(seed.point)) > reach)
                return;
            float& wall = walls[static_cast<std::size_t>(
                std::clamp(floorToInt((speck.point.y - box.low.y) / storey), 0, kStoreys - 1))];
            wall = std::max(wall, square(speck.uprightness));
            lowest = std::min(lowest, speck.point.y);
            if (std::abs(speck.point.y - seed.point.y) <= storey) {
                sum += speck.point;
                count += 1.0F;
            }
        });
        const float merit =
            (std::accumulate(walls.begin(), walls.end(), 0.0F) + 4.0F * seed.uprightness) / (kStoreys + 4.0F);
        columns.push_back({atHeight(onMap(sum / count), lowest < box.low.y + storey ? box.low.y : lowest),
                           merit - 0.03F * (seed.point.y - box.low.y) / storey});
    }
    std::stable_sort(columns.begin(), columns.end(),
                     [](const Pillar& a, const Pillar& b) { return a.merit > b.merit; });
    std::vector<Pillar> apart;
    for (const Pillar& column : columns) {
        if (std::none_of(apart.begin(), apart.end(), [&](const Pillar& other) {
                return glm::distance(onMap(other.foot), onMap(column.foot)) < 1.7F * reach;
            }))
            apart.push_back(column);
    }
    if (apart.empty())
        apart.push_back({atHeight(onMap(box.centre()), box.low.y), 0.0F});
    return apart;
}

}  // namespace

glm::mat3 standingUp(UpAxis axis) {
    switch (axis) {
    case UpAxis::X: return {0, 1, 0, -1, 0, 0, 0, 0, 1};
    case UpAxis::MinusX: return {0, -1, 0, 1, 0, 0, 0, 0, 1};
    case UpAxis::Z: return {1, 0, 0, 0, 0, -1, 0, 1, 0};
    case UpAxis::MinusZ: return {1, 0, 0, 0, 0, 1, 0, -1, 0};
    case UpAxis::MinusY: return {1, 0, 0, 0, -1, 0, 0, 0, -1};
    default: return {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }
}

std::optional<UpAxis> removeFloor(Surface& surface) {
    for (const UpAxis axis : kAxes) {
        const glm::mat3 turn = standingUp(axis);
        const Box box = turnedBounds(surface, turn);
        std::vector<glm::uvec3> rest;
        float floorArea = 0.0F;
        for (const glm::uvec3& triangle : surface.triangles) {
            const glm::vec3 normal = turn * surface.areaVector(triangle);
            if ((turn * surface.centroid(triangle)).y < box.low.y + 0.03F * box.size().y &&
                std::abs(normal.y) > 0.9F * glm::length(normal))
                floorArea += std::abs(normal.y);
            else
                rest.push_back(triangle);
        }
        const float narrowest = std::min(box.size().x, box.size().z);
        if (floorArea > 0.6F * box.size().x * box.size().z && narrowest > 0.1F * box.size().y &&
            rest.size() > 20) {
            surface = surface.with(rest);
            return axis;
        }
    }
    return std::nullopt;
}

UpAxis detectUpAxis(const Surface& surface, const glm::vec3& origin) {
    // How often files are written each way, in the order of kAxes.
    constexpr std::array kHabit{0.2F, 0.18F, 0.08F, 0.0F, 0.0F, 0.0F};
    UpAxis best = UpAxis::Y;
    float bestMerit = -1.0F;
    for (std::size_t i = 0; i < kAxes.size(); ++i) {
        const glm::mat3 turn = standingUp(kAxes[i]);
        const Box box = turnedBounds(surface, turn);
        const bool grounded = std::abs((turn * origin).y - box.low.y) < 0.04F * box.size().y;
        const float merit = findColumns(surface, turn).front().merit + kHabit[i] + (grounded ? 0.3F : 0.0F);
        if (merit > bestMerit && box.size().y > 1e-4F * glm::length(box.size())) {
            bestMerit = merit;
            best = kAxes[i];
        }
    }
    return best;
}

double detectUnit(float height) {
    for (const double metres : {1.0, 0.01, 0.001, 100.0, 1000.0}) {
        if (height * metres >= 0.04 && height * metres <= 5.0)
            return metres;
    }
    return 2.0 / height;
}

std::vector<glm::vec3> findFeet(const Surface& upright) {
    const std::vector<Pillar> columns = findColumns(upright, glm::mat3(1.0F));
    std::vector<glm::vec3> feet;
    for (const Pillar& column : columns) {
        if (feet.empty() || column.merit > 0.75F * columns.front().merit)
            feet.push_back(column.foot);
    }
    return feet;
}

}  // namespace fieldlight
