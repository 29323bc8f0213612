#include "core/plant/scan/organ_parting.h"

#include "core/input/mesh/surface.h"

#include <map>

namespace fieldlight {
namespace {

/// A shorter spur is a ragged margin, or noise.
constexpr float kShortestBranch = 0.055F;
/// Away from the stalk, a fork must be this long to be two leaves that touch, and not one that is torn.
constexpr float kShortestFork = 0.13F;

/// Whether a mesh's connected pieces are mostly organs, and not loose facets.
bool piecesAreOrgans(const Cloud& cloud) {
    std::map<int, std::size_t> sizes;
    for (const int piece : cloud.pieces)
        ++sizes[piece];
    std::size_t inLarge = 0;
    for (const auto& [piece, size] : sizes)
        inLarge += 50 * size > cloud.points.size() ? size : 0;
    return 10 * inLarge > 7 * cloud.points.size();
}

class Parting {
public:
    Parting(const Cloud& cloud, const StalkAxis& stalk)
        : m_cloud(cloud), m_stalk(stalk), m_normals(cloud.normals()),
          m_graph(cloud.points, cloud.spacing,
                  [&, apart = piecesAreOrgans(cloud)](std::uint32_t a, std::uint32_t b) {
                      return cloud.labels[a] == cloud.labels[b] &&
                             (!apart || cloud.pieces[a] == cloud.pieces[b]);
                  }),
          m_branches(cloud.points.size(), 0), m_order(cloud.points.size()) {
        m_fromFoot = m_graph.distancesFrom(joinToStalk());
        std::iota(m_order.begin(), m_order.end(), 0U);
        std::stable_sort(m_order.begin(), m_order.end(),
                         [&](std::uint32_t a, std::uint32_t b) { return m_fromFoot[a] > m_fromFoot[b]; });
        findBranches();
        growDown();
        splitLoops();
    }

    [[nodiscard]] const std::vector<int>& branches() const { return m_branches; }

private:
    [[nodiscard]] const glm::vec3& at(std::uint32_t point) const { return m_cloud.points[point]; }

    /// Scans have gaps. A loose piece that comes close to the stalk is joined to it there, and any other to
    /// what is nearest. Returns the foot.
    std::uint32_t joinToStalk() {
        const auto remoteness = [&](std::uint32_t i) { return m_stalk.distanceOf(at(i)) + 0.3F * at(i).y; };
        std::vector<std::pair<std::uint32_t, std::vector<std::uint32_t>>> pieces;
        for (std::vector<std::uint32_t>& piece : m_graph.components()) {
            const std::uint32_t start = std::ranges::min(piece, {}, remoteness);
            if (m_stalk.distanceOf(at(start)) < m_stalk.reach + 0.04F)
                pieces.emplace_back(start, std::move(piece));
        }
        std::stable_sort(pieces.begin(), pieces.end(), [&](const auto& a, const auto& b) {
            return remoteness(a.first) < remoteness(b.first);
        });
        std::vector<std::uint32_t> onStalk;
        for (const auto& [start, piece] : pieces) {
            if (!onStalk.empty())
                m_graph.join(start, std::ranges::min(onStalk, {}, [&, from = at(start)](std::uint32_t i) {
                                 return glm::distance(at(i), from);
                             }));
            // A blade that only starts there is no way up.
            const auto held =
                std::ranges::count_if(piece, [&](std::uint32_t i) { return m_stalk.holds(at(i)); });
            if (onStalk.empty() || 2 * held > std::ssize(piece) || 4 * piece.size() > m_cloud.points.size())
                std::ranges::copy_if(piece, std::back_inserter(onStalk),
                                     [&](std::uint32_t i) { return m_stalk.holds(at(i)); });
        }
        m_graph.bridgeGaps();
        return pieces.empty() ? 0 : pieces.front().first;
    }

    /// Comes down the plant from its farthest tips. Each tip starts a branch, which ends where it meets
    /// another.
    void findBranches() {
        struct Front {
            float tip = 0.0F;
            bool isTrunk = false;
            std::vector<std::uint32_t> points{};
        };
        DisjointSets sets(m_order.size());
        std::vector<Front> fronts(m_order.size());
        std::vector<bool> passed(m_order.size(), false);
        const auto close = [&](Front& front) {
            m_count += front.isTrunk ? 0 : 1;
            for (const std::uint32_t i : std::exchange(front.points, {}))
                m_branches[i] = m_count;
            front.isTrunk = true;
        };
        for (const std::uint32_t point : m_order) {
            fronts[point] = {.tip = m_fromFoot[point], .points = {point}};
            passed[point] = true;
            for (const PointGraph::Link& link : m_graph.linksOf(point)) {
                std::uint32_t longer = sets.find(link.to);
                std::uint32_t shorter = sets.find(point);
                if (!passed[link.to] || longer == shorter)
                    continue;
                if (std::pair(fronts[longer].isTrunk, fronts[longer].tip) <
                    std::pair(fronts[shorter].isTrunk, fronts[shorter].tip))
                    std::swap(longer, shorter);
                const float least =
                    m_stalk.distanceOf(at(point)) > m_stalk.reach + 0.06F ? kShortestFork : kShortestBranch;
                Front& kept = fronts[longer];
                Front& spur = fronts[shorter];
                if (spur.isTrunk || (spur.tip - m_fromFoot[point] > least && spur.points.size() >= 8)) {
                    close(kept);
                    close(spur);
                } else if (!kept.isTrunk) {
                    kept.points.insert(kept.points.end(), spur.points.begin(), spur.points.end());
                }
                spur.points = {};
                sets.join(shorter, longer);
            }
        }
    }

    /// The branch of those neighbours that lie in the point's own surface, or 0 if none has one.
    [[nodiscard]] int branchBeside(std::uint32_t point, const std::function<bool(int)>& counts) const {
        std::map<int, float> votes{{0, 0.0F}};
        for (const PointGraph::Link& link : m_graph.linksOf(point)) {
            const float offPlane =
                glm::dot(at(point) - at(link.to), m_normals[link.to]) / (link.length + 1e-9F);
            if (counts(m_branches[link.to]))
                votes[m_branches[link.to]] +=
                    0.02F + std::pow(glm::dot(m_normals[point], m_normals[link.to]), 4.0F) *
                                (1.0F - square(offPlane));
        }
        return std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
    }

    /// Below a meeting, each point follows those above it, until it reaches the stalk.
    void growDown() {
        for (int pass = 0; pass < 4; ++pass) {
            for (const std::uint32_t point : m_order) {
                if (m_branches[point] == 0 && !m_stalk.holds(at(point)))
                    m_branches[point] = branchBeside(point, [](int branch) { return branch > 0; });
            }
        }
    }

    /// Two leaves that touch near their tips look like one from there. Going up, they are two that leave the
    /// stalk.
    void splitLoops() {
        DisjointSets sets(m_order.size());
        std::vector<std::uint32_t> starts(m_order.size());
        std::iota(starts.begin(), starts.end(), 0U);
        std::vector<bool> passed(m_order.size(), false);
        std::map<int, int> twins;
        for (const std::uint32_t point : std::vector(m_order.rbegin(), m_order.rend())) {
            const int own = m_branches[point];
            if (own == 0 || m_stalk.holds(at(point)))
                continue;
            if (twins.contains(own)) {
                const int beside =
                    branchBeside(point, [&](int branch) { return branch == -own || branch == twins[own]; });
                m_branches[point] = beside == 0 ? -own : beside;
                continue;
            }
            passed[point] = true;
            const auto isLeaf = [&](std::uint32_t set) {
                return m_stalk.distanceOf(at(starts[set])) < m_stalk.reach + 0.06F &&
                       glm::distance(at(point), at(starts[set])) > kShortestFork;
            };
            for (const PointGraph::Link& link : m_graph.linksOf(point)) {
                const std::uint32_t first = sets.find(point);
                const std::uint32_t second = sets.find(link.to);
                if (!passed[link.to] || m_branches[link.to] != own || first == second)
                    continue;
                // One leaf may leave the stalk by its two margins.
                if (isLeaf(first) && isLeaf(second) &&
                    glm::distance(at(starts[first]), at(starts[second])) > 0.05F &&
                    m_stalk.distanceOf(at(point)) > m_stalk.reach + 0.08F) {
                    // Until the end, the points that are settled have the first leaf's number turned
                    // negative.
                    twins[own] = ++m_count;
                    for (std::uint32_t i = 0; i < passed.size(); ++i)
                        m_branches[i] = passed[i] && m_branches[i] == own
                                            ? (sets.find(i) == second ? m_count : -own)
                                            : m_branches[i];
                    break;
                }
                starts[second] = std::ranges::min(starts[first], starts[second], {},
                                                  [&](std::uint32_t i) { return m_fromFoot[i]; });
                sets.join(first, second);
            }
        }
        for (int& branch : m_branches)
            branch = std::abs(branch);
    }

    const Cloud& m_cloud;
    const StalkAxis& m_stalk;
    std::vector<glm::vec3> m_normals;
    PointGraph m_graph;
    std::vector<float> m_fromFoot;
    std::vector<int> m_branches;
    std::vector<std::uint32_t> m_order;  ///< The farthest from the foot first
    int m_count = 0;
};

}  // namespace

std::vector<int> partFromStalk(const Cloud& cloud, const StalkAxis& stalk) {
    return Parting(cloud, stalk).branches();
}

}  // namespace fieldlight
