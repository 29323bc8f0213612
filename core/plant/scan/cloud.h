#pragma once

#include "core/base/bounds.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace fieldlight {

/// Evenly spaced points on a plant.
struct Cloud {
    std::vector<glm::vec3> points;
    std::vector<int> labels;  ///< The file's own, one for each point
    /// Points of one connected piece of a mesh share a number. All are 0 in a scan with no triangles.
    std::vector<int> pieces;
    float spacing = 0.0F;  ///< The square root of the area that one point stands for

    /// One point for each cube of this side that holds any. Stray points are left out.
    [[nodiscard]] Cloud thinned(float cell) const;
    [[nodiscard]] Cloud where(const std::function<bool(std::size_t)>& keep) const;
    /// Of the surface about each point, to either side.
    [[nodiscard]] std::vector<glm::vec3> normals() const;
    /// The longest side of the box that holds all but the outermost few points.
    [[nodiscard]] float size() const;
};

class NearestPoints {
public:
    explicit NearestPoints(const std::vector<glm::vec3>& points);
    ~NearestPoints();
    NearestPoints(const NearestPoints&) = delete;
    NearestPoints& operator=(const NearestPoints&) = delete;

    /// The nearest first.
    [[nodiscard]] std::vector<std::uint32_t> to(const glm::vec3& place, unsigned count) const;

private:
    struct Tree;
    std::unique_ptr<Tree> m_tree;
};

/// The middle of some points, and the directions in which they spread, widest first.
struct Spread {
    glm::vec3 centre{0.0F};
    glm::mat3 axes{1.0F};
    glm::vec3 deviations{0.0F};

    [[nodiscard]] static Spread of(const std::vector<glm::vec3>& points);
};

/// Joins each point to its neighbours, so that distances can be measured along the plant.
class PointGraph {
public:
    struct Link {
        std::uint32_t to;
        float length;
    };

    /// `mayJoin` can forbid a link. The points must outlive it.
    PointGraph(const std::vector<glm::vec3>& points, float spacing,
               const std::function<bool(std::uint32_t, std::uint32_t)>& mayJoin = {});

    [[nodiscard]] const std::vector<Link>& linksOf(std::uint32_t point) const { return m_links[point]; }
    void join(std::uint32_t first, std::uint32_t second);
    /// The sets of points that are linked, the largest first.
    [[nodiscard]] std::vector<std::vector<std::uint32_t>> components() const;
    /// Links all components, each across its narrowest gap.
    void bridgeGaps();
    /// Infinite for points that cannot be reached.
    [[nodiscard]] std::vector<float> distancesFrom(std::uint32_t start) const;

private:
    const std::vector<glm::vec3>& m_points;
    std::vector<std::vector<Link>> m_links;
};

/// The place of the greatest value.
[[nodiscard]] std::uint32_t farthestOf(const std::vector<float>& distances);

}  // namespace fieldlight
