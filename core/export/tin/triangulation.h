#pragma once

#include <glm/glm.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace fieldlight {

/// A height at whole coordinates, so that which side of a line it lies on is exact.
struct TinPoint {
    glm::ivec2 at{0};
    float height = 0.0F;
};

using TinTriangle = std::array<TinPoint, 3>;

/// Twice the area, positive if the three run anticlockwise with y up.
[[nodiscard]] inline std::int64_t turnOf(glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
    return std::int64_t{b.x - a.x} * (c.y - a.y) - std::int64_t{b.y - a.y} * (c.x - a.x);
}

/// The height of a triangle's plane.
struct TinPlane {
    explicit TinPlane(const TinTriangle& corners);
    [[nodiscard]] double operator()(glm::ivec2 at) const {
        return origin.height + slope.x * (at.x - origin.at.x) + slope.y * (at.y - origin.at.y);
    }

    TinPoint origin;
    glm::dvec2 slope;
};

/// A constrained Delaunay triangulation of a rectangle, grown point by point. Edge `3t + i` runs from corner
/// `i` of triangle `t` to the next, with the triangle on its left. Unlike CGAL's, it says which triangles an
/// insertion changed, and keeps edges that were flipped for their error.
class Triangulation {
public:
    /// Anticlockwise.
    explicit Triangulation(const std::array<TinPoint, 4>& corners);

    [[nodiscard]] const std::vector<TinPoint>& points() const { return m_points; }
    [[nodiscard]] int triangleCount() const { return static_cast<int>(m_edges.size() / 3); }
    [[nodiscard]] glm::ivec3 indicesOf(int triangle) const {
        return {from(3 * triangle), from(3 * triangle + 1), from(3 * triangle + 2)};
    }
    [[nodiscard]] TinTriangle cornersOf(int triangle) const {
        return {start(3 * triangle), start(3 * triangle + 1), start(3 * triangle + 2)};
    }

    [[nodiscard]] static int next(int edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
    [[nodiscard]] static int previous(int edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }
    [[nodiscard]] int from(int edge) const { return m_edges[edge].from; }
    [[nodiscard]] const TinPoint& start(int edge) const { return m_points[from(edge)]; }
    /// The same edge the other way; -1 on the border.
    [[nodiscard]] int twin(int edge) const { return m_edges[edge].twin; }

    /// Returns the point's index, or that of the one that is already there. The search starts from `near`, or
    /// else from the last change.
    int insert(const TinPoint& point, int near = -1);
    /// Makes the line between two points an edge that stays. Returns false if it would cross another such.
    bool constrain(int first, int second);
    void releaseConstraints();
    /// Flips edges until all that are free are Delaunay.
    void relax();

    /// The two triangles that flipping the edge would make, if it may be flipped. They become `edge / 3` and
    /// `twin(edge) / 3`.
    [[nodiscard]] bool flipped(int edge, std::array<TinTriangle, 2>& result) const;
    void flip(int edge);

    /// The triangles that the last `insert` made or changed. Some are named twice.
    [[nodiscard]] const std::vector<int>& changed() const { return m_changed; }

private:
    struct Edge {
        int from = 0;
        int twin = -1;
        bool fixed = false;
    };
    /// An edge of the hollow round a new point.
    struct Rim {
        Edge edge;
        int to = 0;
        int triangle = -1;  ///< The one to reuse for it, if any
    };

    [[nodiscard]] Rim rimOf(int edge, int triangle) const {
        return {.edge = m_edges[edge], .to = from(next(edge)), .triangle = triangle};
    }
    void setEdge(int index, const Edge& edge);
    void fix(int edge);
    void fanOut(std::span<Rim> rim, int centre, bool closed, bool fixedSpokes);
    [[nodiscard]] bool breaksDelaunay(int edge) const;
    [[nodiscard]] int locate(glm::ivec2 at, int triangle) const;
    [[nodiscard]] std::vector<int> edgesFrom(int point) const;
    [[nodiscard]] int edgeBetween(int first, int second) const;
    [[nodiscard]] int cross(int first, int second, std::vector<glm::ivec2>& crossed) const;

    std::vector<TinPoint> m_points;
    std::vector<Edge> m_edges;
    std::vector<int> m_changed;
    std::vector<int> m_suspects;
    int m_latest = 0;
};

}  // namespace fieldlight
