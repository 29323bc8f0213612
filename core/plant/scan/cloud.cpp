#include "core/plant/scan/cloud.h"

#include "core/base/statistics.h"
#include "core/input/mesh/surface.h"

#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Search_traits_3.h>
#include <CGAL/Search_traits_adapter.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/property_map.h>
#include <Eigen/Eigenvalues>

#include <map>
#include <queue>
#include <unordered_map>

namespace fieldlight {
namespace {

constexpr unsigned kCloudNeighbours = 10;

using ScanKernel = CGAL::Simple_cartesian<double>;
using NumberedPoint = std::pair<ScanKernel::Point_3, std::uint32_t>;
using NeighbourSearch = CGAL::Orthogonal_k_neighbor_search<CGAL::Search_traits_adapter<
    NumberedPoint, CGAL::First_of_pair_property_map<NumberedPoint>, CGAL::Search_traits_3<ScanKernel>>>;

}  // namespace

struct NearestPoints::Tree : NeighbourSearch::Tree {};

NearestPoints::NearestPoints(const std::vector<glm::vec3>& points) : m_tree(std::make_unique<Tree>()) {
    for (std::uint32_t i = 0; i < points.size(); ++i)
        m_tree->insert({{points[i].x, points[i].y, points[i].z}, i});
}

NearestPoints::~NearestPoints() = default;

std::vector<std::uint32_t> NearestPoints::to(const glm::vec3& place, unsigned count) const {
    std::vector<std::uint32_t> found;
    for (const auto& [point, squared] : NeighbourSearch(*m_tree, {place.x, place.y, place.z}, count))
        found.push_back(point.second);
    return found;
}

Cloud Cloud::thinned(float cell) const {
    std::unordered_map<std::uint64_t, std::uint32_t> numbers;
    Cloud thin;
    std::vector<double> counts;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const glm::u64vec3 at(glm::clamp(glm::floor(points[i] / cell) + 32768.0F, 0.0F, 65535.0F));
        // Two organs that pass through one cube each keep a point in it.
        const auto organ = static_cast<std::uint16_t>(labels[i] * 257 + pieces[i]);
        const auto [entry, isNew] = numbers.try_emplace(at.x << 48U | at.y << 32U | at.z << 16U | organ,
                                                        static_cast<std::uint32_t>(counts.size()));
        if (isNew) {
            thin.points.emplace_back(0.0F);
            thin.labels.push_back(labels[i]);
            thin.pieces.push_back(pieces[i]);
            counts.push_back(0.0);
        }
        glm::vec3& mean = thin.points[entry->second];
        mean += (points[i] - mean) / static_cast<float>(counts[entry->second] += 1.0);
    }
    // In a dense scan, a cube with a point or two holds only the scanner's noise.
    const double fewest = 0.1 * quantile(counts, 0.6);
    thin = thin.where([&](std::size_t i) { return counts[i] > fewest; });
    const NearestPoints index(thin.points);
    std::vector<double> reaches;
    for (const glm::vec3& point : thin.points)
        reaches.push_back(glm::distance(point, thin.points[index.to(point, kCloudNeighbours + 1).back()]));
    const double usual = quantile(reaches, 0.5);
    thin.spacing = static_cast<float>(usual) * std::sqrt(kPiF / kCloudNeighbours);
    return thin.where([&](std::size_t i) { return reaches[i] <= 5.0 * usual; });
}

Cloud Cloud::where(const std::function<bool(std::size_t)>& keep) const {
    Cloud some{.points = {}, .labels = {}, .pieces = {}, .spacing = spacing};
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (keep(i)) {
            some.points.push_back(points[i]);
            some.labels.push_back(labels[i]);
            some.pieces.push_back(pieces[i]);
        }
    }
    return some;
}

std::vector<glm::vec3> Cloud::normals() const {
    const NearestPoints index(points);
    std::vector<glm::vec3> all;
    for (const glm::vec3& point : points) {
        std::vector<glm::vec3> near;
        for (const std::uint32_t i : index.to(point, 2 * kCloudNeighbours))
            near.push_back(points[i]);
        all.push_back(Spread::of(near).axes[2]);
    }
    return all;
}

float Cloud::size() const {
    double longest = 0.0;
    for (int axis = 0; axis < 3; ++axis) {
        std::vector<double> values;
        for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / 20'000)
            values.push_back(points[i][axis]);
        longest = std::max(longest, quantile(values, 0.99) - quantile(values, 0.01));
    }
    return static_cast<float>(longest);
}

Spread Spread::of(const std::vector<glm::vec3>& points) {
    Spread spread;
    if (points.empty())
        return spread;
    const auto count = static_cast<float>(points.size());
    spread.centre = std::reduce(points.begin(), points.end(), glm::vec3(0.0F)) / count;
    glm::mat3 products(0.0F);
    for (const glm::vec3& point : points)
        products += glm::outerProduct(point - spread.centre, point - spread.centre) / count;
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    solver.computeDirect(Eigen::Map<const Eigen::Matrix3f>(&products[0][0]).cast<double>());
    for (int i = 0; i < 3; ++i) {
        const Eigen::Vector3d axis = solver.eigenvectors().col(2 - i);
        spread.axes[i] = glm::dvec3(axis.x(), axis.y(), axis.z());
        spread.deviations[i] = static_cast<float>(std::sqrt(std::max(0.0, solver.eigenvalues()[2 - i])));
    }
    return spread;
}

PointGraph::PointGraph(const std::vector<glm::vec3>& points, float spacing,
                       const std::function<bool(std::uint32_t, std::uint32_t)>& mayJoin)
    : m_points(points), m_links(points.size()) {
    const NearestPoints index(points);
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        for (const std::uint32_t other : index.to(points[i], kCloudNeighbours + 1)) {
            if (other != i && glm::distance(points[i], points[other]) < 3.0F * spacing &&
                (!mayJoin || mayJoin(i, other)))
                join(i, other);
        }
    }
}

void PointGraph::join(std::uint32_t first, std::uint32_t second) {
    if (std::ranges::count(m_links[first], second, &Link::to) > 0)
        return;
    const float length = glm::distance(m_points[first], m_points[second]);
    m_links[first].push_back({second, length});
    m_links[second].push_back({first, length});
}

std::vector<std::vector<std::uint32_t>> PointGraph::components() const {
    DisjointSets sets(m_links.size());
    for (std::uint32_t i = 0; i < m_links.size(); ++i) {
        for (const Link& link : m_links[i])
            sets.join(i, link.to);
    }
    std::map<std::uint32_t, std::vector<std::uint32_t>> members;
    for (std::uint32_t i = 0; i < m_links.size(); ++i)
        members[sets.find(i)].push_back(i);
    std::vector<std::vector<std::uint32_t>> all;
    all.reserve(members.size());
    for (auto& [root, some] : members)
        all.push_back(std::move(some));
    std::stable_sort(all.begin(), all.end(),
                     [](const auto& a, const auto& b) { return a.size() > b.size(); });
    return all;
}

/// Prim's spanning tree, over the components.
void PointGraph::bridgeGaps() {
    std::vector<std::vector<std::uint32_t>> left = components();
    std::vector<Link> nearest(m_points.size(), {0, INFINITY});
    for (auto next = left.begin(); left.size() > 1;) {
        const std::vector<std::uint32_t> reached = std::move(*next);
        left.erase(next);
        std::vector<glm::vec3> places;
        places.reserve(reached.size());
        for (const std::uint32_t i : reached)
            places.push_back(m_points[i]);
        const NearestPoints index(places);
        std::uint32_t best = left[0][0];
        next = left.begin();
        for (auto component = left.begin(); component != left.end(); ++component) {
            for (const std::uint32_t i : *component) {
                const std::uint32_t to = reached[reached.size() < 4 ? 0 : index.to(m_points[i], 1)[0]];
                if (const float length = glm::distance(m_points[i], m_points[to]); length < nearest[i].length)
                    nearest[i] = {to, length};
                if (nearest[i].length < nearest[best].length)
                    std::tie(best, next) = std::pair(i, component);
            }
        }
        join(best, nearest[best].to);
    }
}

std::vector<float> PointGraph::distancesFrom(std::uint32_t start) const {
    std::vector<float> distances(m_links.size(), INFINITY);
    using Reached = std::pair<float, std::uint32_t>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> front;
    front.emplace(distances[start] = 0.0F, start);
    while (!front.empty()) {
        const auto [distance, point] = front.top();
        front.pop();
        for (const Link& link : m_links[point]) {
            if (distance <= distances[point] && distance + link.length < distances[link.to])
                front.emplace(distances[link.to] = distance + link.length, link.to);
        }
    }
    return distances;
}

std::uint32_t farthestOf(const std::vector<float>& distances) {
    return static_cast<std::uint32_t>(std::ranges::max_element(distances) - distances.begin());
}

}  // namespace fieldlight
