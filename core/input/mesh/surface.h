#pragma once

#include "core/base/bounds.h"

#include <cstdint>
#include <numeric>
#include <vector>

namespace fieldlight {

/// Bare triangles, before anything is known of what they show.
struct Surface {
    std::vector<glm::vec3> points;
    std::vector<glm::uvec3> triangles;

    [[nodiscard]] Box bounds() const;
    /// As long as the triangle's area, along its normal.
    [[nodiscard]] glm::vec3 areaVector(const glm::uvec3& triangle) const {
        return 0.5F *
               glm::cross(points[triangle.y] - points[triangle.x], points[triangle.z] - points[triangle.x]);
    }
    [[nodiscard]] glm::vec3 centroid(const glm::uvec3& triangle) const {
        return (points[triangle.x] + points[triangle.y] + points[triangle.z]) / 3.0F;
    }
    [[nodiscard]] float area() const;

    /// These triangles, with only the points that they use.
    [[nodiscard]] Surface with(const std::vector<glm::uvec3>& chosen) const;
    /// The parts that share no point.
    [[nodiscard]] std::vector<Surface> pieces() const;
    void append(const Surface& other);
};

/// One side of one triangle, in the direction of its winding.
struct HalfEdge {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t triangle;

    [[nodiscard]] std::uint64_t key() const {
        return std::uint64_t{std::min(from, to)} << 32U | std::max(from, to);
    }
};

/// Sorted so that the halves of an edge are together.
[[nodiscard]] std::vector<HalfEdge> halfEdges(const Surface& surface);
/// The sides that belong to one triangle only.
[[nodiscard]] std::vector<HalfEdge> borderEdges(const Surface& surface);

class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count) {
        std::iota(m_parents.begin(), m_parents.end(), 0U);
    }

    std::uint32_t find(std::uint32_t member) {
        while (m_parents[member] != member)
            member = m_parents[member] = m_parents[m_parents[member]];
        return member;
    }
    void join(std::uint32_t first, std::uint32_t second) { m_parents[find(first)] = find(second); }

private:
    std::vector<std::uint32_t> m_parents;
};

/// Points in one set are joined by triangles.
[[nodiscard]] DisjointSets connectedPoints(const Surface& surface);

}  // namespace fieldlight
