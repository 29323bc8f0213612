#include "core/input/mesh/surface.h"

#include <unordered_map>

namespace fieldlight {

Box Surface::bounds() const {
    Box box;
    for (const glm::vec3& point : points)
        box.add(point);
    return box;
}

float Surface::area() const {
    double sum = 0.0;
    for (const glm::uvec3& triangle : triangles)
        sum += glm::length(areaVector(triangle));
    return static_cast<float>(sum);
}

Surface Surface::with(const std::vector<glm::uvec3>& chosen) const {
    Surface part;
    std::unordered_map<std::uint32_t, std::uint32_t> renumbered;
    for (glm::uvec3 triangle : chosen) {
        for (int corner = 0; corner < 3; ++corner) {
            const auto [entry, added] = renumbered.try_emplace(triangle[corner], part.points.size());
            if (added)
                part.points.push_back(points[triangle[corner]]);
            triangle[corner] = entry->second;
        }
        part.triangles.push_back(triangle);
    }
    return part;
}

std::vector<Surface> Surface::pieces() const {
    DisjointSets sets = connectedPoints(*this);
    std::unordered_map<std::uint32_t, std::size_t> numbers;
    std::vector<std::vector<glm::uvec3>> groups;
    for (const glm::uvec3& triangle : triangles) {
        const std::size_t number = numbers.try_emplace(sets.find(triangle.x), numbers.size()).first->second;
        groups.resize(numbers.size());
        groups[number].push_back(triangle);
    }
    std::vector<Surface> all(groups.size());
    std::transform(groups.begin(), groups.end(), all.begin(),
                   [this](const auto& group) { return with(group); });
    return all;
}

void Surface::append(const Surface& other) {
    const auto offset = static_cast<std::uint32_t>(points.size());
    points.insert(points.end(), other.points.begin(), other.points.end());
    for (const glm::uvec3& triangle : other.triangles)
        triangles.push_back(triangle + offset);
}

DisjointSets connectedPoints(const Surface& surface) {
    DisjointSets sets(surface.points.size());
    for (const glm::uvec3& triangle : surface.triangles) {
        sets.join(triangle.y, triangle.x);
        sets.join(triangle.z, triangle.x);
    }
    return sets;
}

std::vector<HalfEdge> halfEdges(const Surface& surface) {
    std::vector<HalfEdge> edges;
    edges.reserve(3 * surface.triangles.size());
    for (std::uint32_t i = 0; i < surface.triangles.size(); ++i) {
        for (int corner = 0; corner < 3; ++corner)
            edges.push_back({.from = surface.triangles[i][corner],
                             .to = surface.triangles[i][(corner + 1) % 3],
                             .triangle = i});
    }
    std::stable_sort(edges.begin(), edges.end(),
                     [](const HalfEdge& a, const HalfEdge& b) { return a.key() < b.key(); });
    return edges;
}

std::vector<HalfEdge> borderEdges(const Surface& surface) {
    const std::vector<HalfEdge> edges = halfEdges(surface);
    std::vector<HalfEdge> border;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        if ((i == 0 || edges[i - 1].key() != edges[i].key()) &&
            (i + 1 == edges.size() || edges[i + 1].key() != edges[i].key()))
            border.push_back(edges[i]);
    }
    return border;
}

}  // namespace fieldlight
