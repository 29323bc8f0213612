#include "core/export/tin/triangulation.h"

#include "core/base/random.h"

#include <algorithm>

namespace fieldlight {

TinPlane::TinPlane(const TinTriangle& corners) : origin(corners[0]) {
    const glm::dvec2 b(corners[1].at - origin.at);
    const glm::dvec2 c(corners[2].at - origin.at);
    const glm::dvec2 rise = glm::dvec2(corners[1].height, corners[2].height) - double{origin.height};
    slope = glm::dvec2(rise.x * c.y - rise.y * b.y, rise.y * b.x - rise.x * c.x) / (b.x * c.y - b.y * c.x);
}

Triangulation::Triangulation(const std::array<TinPoint, 4>& corners)
    : m_points(corners.begin(), corners.end()), m_edges{{0}, {1}, {2, 3}, {0, 2}, {2}, {3}} {}

void Triangulation::setEdge(int index, const Edge& edge) {
    m_edges[index] = edge;
    if (edge.twin >= 0)
        m_edges[edge.twin].twin = index;
}

void Triangulation::fix(int edge) {
    m_edges[edge].fixed = true;
    if (twin(edge) >= 0)
        m_edges[twin(edge)].fixed = true;
}

int Triangulation::locate(glm::ivec2 at, int triangle) const {
    // Unless it is Delaunay, a walk that always tries the edges in one order may go round for ever.
    for (std::uint32_t step = 0;; ++step) {
        int edge = 3 * triangle + static_cast<int>(hash(step) % 3);
        int tried = 0;
        for (; tried < 3 && turnOf(start(edge).at, start(next(edge)).at, at) >= 0; ++tried)
            edge = next(edge);
        if (tried == 3)
            return triangle;
        triangle = twin(edge) / 3;
    }
}

void Triangulation::fanOut(std::span<Rim> rim, int centre, bool closed, bool fixedSpokes) {
    for (Rim& each : rim) {
        if (each.triangle < 0) {
            each.triangle = triangleCount();
            m_edges.insert(m_edges.end(), 3, Edge());
        }
    }
    for (std::size_t i = 0; i < rim.size(); ++i) {
        const bool last = i + 1 == rim.size();
        const int first = 3 * rim[i].triangle;
        setEdge(first, rim[i].edge);
        m_edges[first + 1] = {.from = rim[i].to,
                              .twin = last && !closed ? -1 : 3 * rim[last ? 0 : i + 1].triangle + 2,
                              .fixed = fixedSpokes && i % 2 == 1};
        m_edges[first + 2] = {.from = centre,
                              .twin = i == 0 && !closed ? -1
                                                        : 3 * rim[(i == 0 ? rim.size() : i) - 1].triangle + 1,
                              .fixed = fixedSpokes && i % 2 == 0};
        m_changed.push_back(rim[i].triangle);
        m_suspects.push_back(first);
    }
}

int Triangulation::insert(const TinPoint& point, int near) {
    m_changed.clear();
    const int home = m_latest = locate(point.at, near < 0 ? m_latest : near);
    int split = -1;
    for (int edge = 3 * home; edge < 3 * home + 3; ++edge) {
        if (start(edge).at == point.at)
            return from(edge);
        if (turnOf(start(edge).at, start(next(edge)).at, point.at) == 0)
            split = edge;
    }
    const auto centre = static_cast<int>(m_points.size());
    m_points.push_back(point);
    if (split < 0) {
        std::array rim{rimOf(3 * home, home), rimOf(3 * home + 1, -1), rimOf(3 * home + 2, -1)};
        fanOut(rim, centre, true, false);
    } else if (const int other = twin(split); other < 0) {
        std::array rim{rimOf(next(split), home), rimOf(previous(split), -1)};
        fanOut(rim, centre, false, false);
    } else {
        std::array rim{rimOf(next(split), home), rimOf(previous(split), -1), rimOf(next(other), other / 3),
                       rimOf(previous(other), -1)};
        fanOut(rim, centre, true, m_edges[split].fixed);
    }
    while (!m_suspects.empty()) {
        const int edge = m_suspects.back();
        m_suspects.pop_back();
        if (!breaksDelaunay(edge))
            continue;
        const int beyond = twin(edge) / 3;
        flip(edge);
        m_changed.push_back(beyond);
        m_suspects.push_back(edge - edge % 3);
        m_suspects.push_back(3 * beyond);
    }
    return centre;
}

bool Triangulation::breaksDelaunay(int edge) const {
    if (twin(edge) < 0 || m_edges[edge].fixed)
        return false;
    const glm::ivec2 far = start(previous(twin(edge))).at;
    const glm::dvec2 a(start(edge).at - far);
    const glm::dvec2 b(start(next(edge)).at - far);
    const glm::dvec2 c(start(previous(edge)).at - far);
    const glm::dvec3 terms(glm::dot(a, a) * (b.x * c.y - b.y * c.x), glm::dot(b, b) * (c.x * a.y - c.y * a.x),
                           glm::dot(c, c) * (a.x * b.y - a.y * b.x));
    // The margin is more than rounding can make of a tie, so that no edge is flipped back and forth.
    return terms.x + terms.y + terms.z > 1e-14 * (std::abs(terms.x) + std::abs(terms.y) + std::abs(terms.z));
}

bool Triangulation::flipped(int edge, std::array<TinTriangle, 2>& result) const {
    if (twin(edge) < 0 || m_edges[edge].fixed)
        return false;
    const TinPoint& near = start(previous(edge));
    const TinPoint& far = start(previous(twin(edge)));
    result = {{{start(edge), far, near}, {far, start(next(edge)), near}}};
    return turnOf(start(edge).at, far.at, near.at) > 0 && turnOf(far.at, start(next(edge)).at, near.at) > 0;
}

void Triangulation::flip(int edge) {
    const int other = twin(edge);
    const int first = edge - edge % 3;
    const int second = other - other % 3;
    const std::array outer{m_edges[next(other)], m_edges[previous(other)], m_edges[next(edge)],
                           m_edges[previous(edge)]};
    setEdge(first, outer[0]);
    setEdge(second, outer[1]);
    setEdge(second + 1, outer[2]);
    setEdge(first + 2, outer[3]);
    m_edges[first + 1] = {outer[1].from, second + 2};
    m_edges[second + 2] = {outer[3].from, first + 1};
    m_latest = first / 3;
}

void Triangulation::relax() {
    for (bool again = true; again;) {
        again = false;
        for (int edge = 0; edge < 3 * triangleCount(); ++edge) {
            if (breaksDelaunay(edge)) {
                flip(edge);
                again = true;
            }
        }
    }
}

void Triangulation::releaseConstraints() {
    for (Edge& edge : m_edges)
        edge.fixed = false;
}

std::vector<int> Triangulation::edgesFrom(int point) const {
    int first = 3 * locate(m_points[point].at, m_latest);
    while (from(first) != point)
        ++first;
    std::vector<int> edges;
    int edge = first;
    do {
        edges.push_back(edge);
        edge = twin(previous(edge));
    } while (edge >= 0 && edge != first);
    for (int back = first; edge < 0 && twin(back) >= 0;)
        edges.push_back(back = next(twin(back)));
    return edges;
}

/// In either direction; -1 if there is none.
int Triangulation::edgeBetween(int first, int second) const {
    for (const int edge : edgesFrom(first)) {
        if (from(next(edge)) == second)
            return edge;
        if (from(previous(edge)) == second)
            return previous(edge);
    }
    return -1;
}

/// Walks toward `second` as far as the next point on the line, which it returns, or -1 at an edge that stays.
int Triangulation::cross(int first, int second, std::vector<glm::ivec2>& crossed) const {
    const glm::ivec2 origin = m_points[first].at;
    const glm::ivec2 goal = m_points[second].at;
    const auto side = [&](int edge) { return turnOf(origin, goal, start(edge).at); };
    int edge = -1;
    for (const int spoke : edgesFrom(first)) {
        for (const int end : {next(spoke), previous(spoke)}) {
            if (side(end) == 0 &&
                glm::dot(glm::dvec2(start(end).at - origin), glm::dvec2(goal - origin)) > 0.0)
                return from(end);
        }
        if (side(next(spoke)) < 0 && side(previous(spoke)) > 0)
            edge = next(spoke);
    }
    while (!m_edges[edge].fixed) {
        crossed.emplace_back(from(edge), from(next(edge)));
        const int beyond = previous(twin(edge));
        if (side(beyond) == 0)
            return from(beyond);
        edge = side(beyond) < 0 ? beyond : previous(beyond);
    }
    return -1;
}

/// By flipping the edges in the way (Sloan 1993).
bool Triangulation::constrain(int first, int second) {
    while (first != second) {
        std::vector<glm::ivec2> crossed;
        const int reached = cross(first, second, crossed);
        if (reached < 0)
            return false;
        const auto side = [&](int point) {
            return glm::sign(turnOf(m_points[first].at, m_points[reached].at, m_points[point].at));
        };
        for (std::size_t i = 0; i < crossed.size(); ++i) {
            glm::ivec2 ends = crossed[i];
            const int edge = edgeBetween(ends.x, ends.y);
            if (std::array<TinTriangle, 2> unused; flipped(edge, unused)) {
                ends = {from(previous(edge)), from(previous(twin(edge)))};
                flip(edge);
            }
            if (side(ends.x) * side(ends.y) < 0)
                crossed.push_back(ends);
        }
        const int made = edgeBetween(first, reached);
        fix(made);
        m_latest = made / 3;
        first = reached;
    }
    return true;
}

}  // namespace fieldlight
