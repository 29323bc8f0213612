#include "core/plant/import/surface_repair.h"

#include "core/plant/import/point_index.h"

#include <set>

namespace fieldlight {
namespace {

/// Moves each set of points to its mean.
Surface merged(const Surface& surface, DisjointSets& sets) {
    Surface all{std::vector<glm::vec3>(surface.points.size()), {}};
    std::vector<float> counts(surface.points.size());
    for (std::uint32_t i = 0; i < surface.points.size(); ++i) {
        const std::uint32_t set = sets.find(i);
        counts[set] += 1.0F;
        all.points[set] += (surface.points[i] - all.points[set]) / counts[set];
    }
    std::set<std::array<std::uint32_t, 3>> seen;
    for (const glm::uvec3& old : surface.triangles) {
        const glm::uvec3 triangle(sets.find(old.x), sets.find(old.y), sets.find(old.z));
        std::array key{triangle.x, triangle.y, triangle.z};
        std::sort(key.begin(), key.end());
        if (key[0] != key[1] && key[1] != key[2] && glm::length(all.areaVector(triangle)) > 0.0F &&
            seen.insert(key).second)
            all.triangles.push_back(triangle);
    }
    return all.with(all.triangles);
}

/// A two-sided quad whose faces are split along different diagonals is a flat, closed pillow. One face is
/// enough.
Surface withoutPillows(const Surface& surface) {
    Surface kept;
    for (Surface& piece : surface.pieces()) {
        if (piece.points.size() == 4 && piece.triangles.size() == 4) {
            const glm::vec3 front = piece.areaVector(piece.triangles.front());
            std::erase_if(piece.triangles, [&](const glm::uvec3& triangle) {
                return glm::dot(piece.areaVector(triangle), front) < 0.0F;
            });
        }
        kept.append(piece);
    }
    return kept;
}

}  // namespace

Surface welded(const Surface& surface, float tolerance) {
    DisjointSets sets(surface.points.size());
    PointIndex index(tolerance);
    for (std::uint32_t i = 0; i < surface.points.size(); ++i) {
        std::uint32_t same = i;
        index.near(surface.points[i], [&](std::uint32_t other) {
            if (glm::distance(surface.points[i], surface.points[other]) <= tolerance)
                same = other;
        });
        if (same == i)
            index.add(surface.points[i], i);
        else
            sets.join(i, same);
    }
    return withoutPillows(merged(surface, sets));
}

Surface sewn(const Surface& surface, float widestGap) {
    const std::vector<HalfEdge> border = borderEdges(surface);
    const std::vector<glm::vec3>& points = surface.points;
    DisjointSets pieces = connectedPoints(surface);
    const auto middleOf = [&](const HalfEdge& edge) { return 0.5F * (points[edge.from] + points[edge.to]); };
    const auto inwardOf = [&](const HalfEdge& edge) {
        return unitOr(glm::cross(surface.areaVector(surface.triangles[edge.triangle]),
                                 points[edge.to] - points[edge.from]),
                      kUp);
    };
    const auto opposed = [&](const HalfEdge& a, const HalfEdge& b) {
        return glm::dot(points[a.to] - points[a.from], points[b.to] - points[b.from]) < 0.0F;
    };
    PointIndex index(widestGap);
    for (std::uint32_t i = 0; i < border.size(); ++i)
        index.add(middleOf(border[i]), i);

    std::vector<std::uint32_t> partners(border.size());
    for (std::uint32_t i = 0; i < border.size(); ++i) {
        const HalfEdge& edge = border[i];
        float least = std::min(widestGap, 0.45F * glm::distance(points[edge.from], points[edge.to]));
        partners[i] = i;
        index.near(middleOf(edge), [&](std::uint32_t k) {
            const HalfEdge& other = border[k];
            const bool turned = opposed(edge, other);
            const float gap =
                std::max(glm::distance(points[edge.from], points[turned ? other.to : other.from]),
                         glm::distance(points[edge.to], points[turned ? other.from : other.to]));
            if (gap < least && pieces.find(edge.from) != pieces.find(other.from) &&
                glm::dot(inwardOf(edge), inwardOf(other)) < -0.5F) {
                least = gap;
                partners[i] = k;
            }
        });
    }
    DisjointSets sets(points.size());
    for (std::uint32_t i = 0; i < border.size(); ++i) {
        if (partners[i] <= i || partners[partners[i]] != i)
            continue;
        const HalfEdge& other = border[partners[i]];
        const bool turned = opposed(border[i], other);
        sets.join(border[i].from, turned ? other.to : other.from);
        sets.join(border[i].to, turned ? other.from : other.to);
    }
    return merged(surface, sets);
}

void subdivide(Surface& surface, float longest) {
    // Whether an edge is split depends on that edge alone, so both of its triangles agree and no crack opens.
    std::unordered_map<std::uint64_t, std::uint32_t> middles;
    std::vector<glm::uvec3> pending(surface.triangles.rbegin(), surface.triangles.rend());
    surface.triangles.clear();
    while (!pending.empty()) {
        glm::uvec3 triangle = pending.back();
        pending.pop_back();
        const auto side = [&](int from) {
            return glm::distance(surface.points[triangle[from]], surface.points[triangle[(from + 1) % 3]]);
        };
        const std::array sides{side(0), side(1), side(2)};
        const auto first = static_cast<int>(std::max_element(sides.begin(), sides.end()) - sides.begin());
        if (side(first) <= longest) {
            surface.triangles.push_back(triangle);
            continue;
        }
        triangle = {triangle[first], triangle[(first + 1) % 3], triangle[(first + 2) % 3]};
        const auto [middle, added] = middles.try_emplace(
            HalfEdge{.from = triangle.x, .to = triangle.y, .triangle = 0}.key(), surface.points.size());
        if (added)
            surface.points.push_back(0.5F * (surface.points[triangle.x] + surface.points[triangle.y]));
        pending.emplace_back(triangle.x, middle->second, triangle.z);
        pending.emplace_back(middle->second, triangle.y, triangle.z);
    }
}

void windConsistently(Surface& surface) {
    // Each triangle has two nodes, as it is and flipped. An edge ties together the states that agree.
    const std::vector<HalfEdge> edges = halfEdges(surface);
    DisjointSets states(2 * surface.triangles.size());
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const HalfEdge& a = edges[i - 1];
        const HalfEdge& b = edges[i];
        const std::uint32_t agreeing = 2 * b.triangle + (a.from == b.from ? 1 : 0);
        if (a.key() != b.key() || states.find(2 * a.triangle) == states.find(agreeing ^ 1U))
            continue;
        states.join(agreeing, 2 * a.triangle);
        states.join(agreeing ^ 1U, 2 * a.triangle + 1);
    }
    for (std::uint32_t i = 0; i < surface.triangles.size(); ++i) {
        if (states.find(2 * i) > states.find(2 * i + 1))
            std::swap(surface.triangles[i].y, surface.triangles[i].z);
    }
}

void turnInsideOut(Surface& surface) {
    for (glm::uvec3& triangle : surface.triangles)
        std::swap(triangle.y, triangle.z);
}

}  // namespace fieldlight
