#include "core/export/tiles/tile_simplifier.h"

#include "core/export/tiles/lindstrom_turk.h"
#include "core/export/tiles/line_simplifier.h"
#include "core/export/tiles/point_sets.h"
#include "core/export/tiles/tile_address.h"
#include "core/export/tin/greedy.h"

#include <meshoptimizer.h>

namespace fieldlight {
namespace {

constexpr double kUsualKeptShare = 0.02;
/// Edges are followed more closely than the inside, which would otherwise need slivers beside them.
constexpr float kEdgeErrorShare = 0.6F;

class TileSimplifier {
public:
    TileSimplifier(const TileSamples& samples, const TileRules& rules)
        : m_samples(samples), m_rules(rules), m_last(samples.lattice.columns() - 1),
          m_tin(
              {vertexAt({0, 0}), vertexAt({m_last, 0}), vertexAt({m_last, m_last}), vertexAt({0, m_last})}) {
        for (int y = 1; y < m_last; ++y)
            m_inside.insert(m_inside.end(), &samples.lattice(1, y), &samples.lattice(m_last, y));
    }

    SimplifiedTile run() {
        addEdges();
        if (m_rules.method == TileMethod::EdgeCollapse)
            adopt(collapsedByQuadrics());
        else if (m_rules.method == TileMethod::LindstromTurk)
            adopt(collapsedByLindstromTurk(m_rules.keptShare ? dense() : nearlyExact(), m_inside,
                                           m_samples.metresPerUnit, m_rules));
        else if (m_rules.method != TileMethod::Greedy)
            thinOutPoints();
        const int stride = m_last / m_rules.leastSteps;
        for (int y = stride; y < m_last; y += stride) {
            for (int x = stride; x < m_last; x += stride)
                m_tin.insert(vertexAt({x, y}));
        }
        m_inside.insert(m_inside.end(), m_samples.cells.begin(), m_samples.cells.end());
        const bool bounded = m_rules.refine || m_rules.method == TileMethod::Greedy;
        const float errorM = insertGreedily(m_tin, ScatteredSamples(m_inside, m_rules.heightStepM),
                                            bounded ? m_rules.maxErrorM : INFINITY);
        return {std::move(m_tin), errorM};
    }

private:
    [[nodiscard]] TinPoint vertexAt(glm::ivec2 step) const {
        return withRoundedHeight(m_samples.lattice(step.x, step.y), m_rules.heightStepM);
    }
    [[nodiscard]] glm::dvec3 inMetres(const TinPoint& point) const {
        return {glm::dvec2(point.at) * m_samples.metresPerUnit, point.height};
    }

    /// Each edge is simplified from its own samples alone, so both its tiles find the same vertices without
    /// waiting for each other.
    void addEdges() {
        const int stride = m_last / m_rules.leastSteps;
        for (const glm::ivec2 along : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
            for (const glm::ivec2 first : {glm::ivec2(0), m_last * (1 - along)}) {
                for (int from = 0; from < m_last; from += stride) {
                    Polyline line;
                    for (int i = from; i <= from + stride; ++i)
                        line.push_back(vertexAt(first + i * along));
                    const Polyline kept =
                        simplifiedTogether({line}, kEdgeErrorShare * m_rules.maxErrorM).front();
                    for (const TinPoint& point : kept)
                        m_tin.insert(point);
                }
            }
        }
    }

    /// The edges as they are, and every point of the lattice inside them.
    [[nodiscard]] Triangulation dense() const {
        Triangulation all = m_tin;
        // From coarse to fine, as row by row each point would flip a long fan.
        for (int stride = m_last / 2; stride > 0; stride /= 2) {
            for (int y = stride; y < m_last; y += stride) {
                for (int x = stride; x < m_last; x += stride)
                    all.insert(vertexAt({x, y}));
            }
        }
        return all;
    }

    /// Most of the lattice's points say nothing that the error could show, and each takes long to collapse.
    [[nodiscard]] Triangulation nearlyExact() const {
        Triangulation most = m_tin;
        insertGreedily(most, ScatteredSamples(m_inside, m_rules.heightStepM), 0.25F * m_rules.maxErrorM);
        return most;
    }

    [[nodiscard]] std::vector<TinTriangle> collapsedByQuadrics() const {
        const Triangulation all = dense();
        std::vector<glm::vec3> positions;
        for (const TinPoint& point : all.points())
            positions.emplace_back(inMetres(point) - inMetres(all.points().front()));
        std::vector<glm::uvec3> triangles(all.triangleCount());
        for (int i = 0; i < all.triangleCount(); ++i)
            triangles[i] = all.indicesOf(i);
        const float scale = meshopt_simplifyScale(&positions[0].x, positions.size(), sizeof(glm::vec3));
        const auto wanted = static_cast<std::size_t>(m_rules.keptShare.value_or(0.0) * all.triangleCount());
        // Its error is a mean over the planes that a vertex stands for, so it is no bound.
        const float error = m_rules.keptShare ? 1.0F : m_rules.maxErrorM / scale;
        triangles.resize(meshopt_simplify(&triangles[0].x, &triangles[0].x, 3 * triangles.size(),
                                          &positions[0].x, positions.size(), sizeof(glm::vec3), 3 * wanted,
                                          error, meshopt_SimplifyLockBorder, nullptr) /
                         3);
        std::vector<TinTriangle> kept(triangles.size());
        std::ranges::transform(triangles, kept.begin(), [&](const glm::uvec3& corners) {
            return TinTriangle{all.points()[corners.x], all.points()[corners.y], all.points()[corners.z]};
        });
        return kept;
    }

    /// Edge by edge, as some may fold over as seen from above.
    void adopt(const std::vector<TinTriangle>& triangles) {
        for (const TinTriangle& corners : triangles) {
            for (const TinPoint& corner : corners)
                m_tin.insert(corner);
        }
        for (const TinTriangle& corners : triangles) {
            for (std::size_t i = 0; i < 3; ++i)
                join(corners[i], corners[(i + 1) % 3]);
        }
        m_tin.releaseConstraints();
    }

    void join(const TinPoint& from, const TinPoint& to) {
        const int first = m_tin.insert(from);
        m_tin.constrain(first, m_tin.insert(to));
    }

    void thinOutPoints() {
        const double step = static_cast<double>(kTileUnits) / m_last;
        for (const Polyline& kept : simplifiedTogether(sharpRidges(dense(), m_samples.metresPerUnit),
                                                       m_rules.maxErrorM, 0.5 * step)) {
            for (std::size_t i = 1; i < kept.size(); ++i)
                join(kept[i - 1], kept[i]);
        }
        m_tin.relax();
        std::vector<glm::dvec3> points(m_inside.size());
        std::ranges::transform(m_inside, points.begin(),
                               [this](const TinPoint& point) { return inMetres(point); });
        const glm::dvec2 sideM = double{kTileUnits} * m_samples.metresPerUnit;
        // WLOP smooths the ground away, so each point is put back on the nearest sample.
        for (const glm::dvec3& point : thinnedOut(
                 points, m_rules.method, m_rules.keptShare.value_or(kUsualKeptShare), sideM.x * sideM.y)) {
            if (std::isfinite(point.x + point.y))
                m_tin.insert(vertexAt(glm::clamp(
                    glm::round(glm::dvec2(point) / m_samples.metresPerUnit / step), 1.0, m_last - 1.0)));
        }
    }

    const TileSamples& m_samples;
    const TileRules& m_rules;
    int m_last;
    Triangulation m_tin;
    std::vector<TinPoint> m_inside;
};

}  // namespace

SimplifiedTile simplifyTile(const TileSamples& samples, const TileRules& rules) {
    return TileSimplifier(samples, rules).run();
}

}  // namespace fieldlight
