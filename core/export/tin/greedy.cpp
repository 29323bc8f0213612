#include "core/export/tin/greedy.h"

#include "core/base/error.h"

#include <bit>

namespace fieldlight {
namespace {

/// About 4 GB while it is being made.
constexpr int kMostTinTriangles = 50'000'000;
/// A flip may not leave a triangle lower than this share of its longest side, as slivers shade badly.
constexpr double kLeastSlenderness = 0.08;

bool isSliver(const TinTriangle& triangle) {
    double longest = 0.0;
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::dvec2 side(triangle[(i + 1) % 3].at - triangle[i].at);
        longest = std::max(longest, glm::dot(side, side));
    }
    return static_cast<double>(turnOf(triangle[0].at, triangle[1].at, triangle[2].at)) <
           kLeastSlenderness * longest;
}

class GreedyInsertion {
public:
    GreedyInsertion(Triangulation& tin, const HeightSamples& samples, float tolerance)
        : m_tin(tin), m_samples(samples), m_tolerance(tolerance) {}

    float run(const Progress& progress) {
        for (int triangle = 0; triangle < m_tin.triangleCount(); ++triangle)
            measure(triangle);
        double share = 0.0;
        for (std::size_t turn = 0; m_top >= 0; ++turn) {
            if (m_queues[m_top].empty()) {
                --m_top;
                continue;
            }
            const auto [triangle, version] = m_queues[m_top].back();
            m_queues[m_top].pop_back();
            if (version == m_states[triangle].version && !mendByFlipping(triangle))
                split(triangle);
            if (turn % 4096 == 0) {
                share =
                    std::max(share, std::exp2(-m_top / 16.0));  // Triangles about double as the error halves.
                progress.report(share);
            }
        }
        return std::max(0.0F, std::ranges::max(m_states, {}, [](const State& state) {
                                  return state.misfit.error;
                              }).misfit.error);
    }

private:
    struct State {
        Misfit misfit;
        int version = -1;
    };

    /// Errors are ranked in steps of about 4%. Within a step the newest goes first, and is still in the
    /// cache.
    [[nodiscard]] int rankOf(float error) const {
        return (std::bit_cast<int>(error) - std::bit_cast<int>(m_tolerance)) >> 19;
    }

    void measure(int triangle) {
        m_states.resize(m_tin.triangleCount());
        State& state = m_states[triangle];
        if (state.version == m_version)
            return;
        state = {m_samples.worstIn(m_tin.cornersOf(triangle)), m_version};
        if (state.misfit.error <= m_tolerance)
            return;
        const int rank = rankOf(state.misfit.error);
        m_top = std::max(m_top, rank);
        if (rank >= std::ssize(m_queues))
            m_queues.resize(rank + 1);
        m_queues[rank].emplace_back(triangle, m_version);
    }

    void split(int triangle) {
        ++m_version;
        m_tin.insert(m_states[triangle].misfit.point, triangle);
        if (m_tin.triangleCount() > kMostTinTriangles)
            throw Error(
                Text::tr("The surface would need more than %1 million triangles. Allow a larger error.")
                    .arg(kMostTinTriangles / 1'000'000));
        for (const int changed : m_tin.changed())
            measure(changed);
    }

    /// Flipping an edge often brings both its triangles within the tolerance, which saves a vertex.
    bool mendByFlipping(int triangle) {
        const TinPoint missed = m_states[triangle].misfit.point;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
            std::array<TinTriangle, 2> pair;
            if (!m_tin.flipped(edge, pair) || m_states[m_tin.twin(edge) / 3].misfit.error < 0.0F)
                continue;
            const TinTriangle& holder = pair[turnOf(pair[0][1].at, pair[0][2].at, missed.at) >= 0 ? 0 : 1];
            if (std::abs(TinPlane(holder)(missed.at) - missed.height) > m_tolerance || isSliver(pair[0]) ||
                isSliver(pair[1]))
                continue;
            const Misfit first = m_samples.worstIn(pair[0]);
            if (first.error > m_tolerance)
                continue;
            const Misfit second = m_samples.worstIn(pair[1]);
            if (second.error > m_tolerance)
                continue;
            m_states[triangle] = {first, ++m_version};
            m_states[m_tin.twin(edge) / 3] = {second, m_version};
            m_tin.flip(edge);
            return true;
        }
        return false;
    }

    Triangulation& m_tin;
    const HeightSamples& m_samples;
    float m_tolerance;
    std::vector<State> m_states;
    std::vector<std::vector<std::pair<int, int>>> m_queues;  ///< By rank: a triangle and its version
    int m_top = -1;
    int m_version = 0;
};

}  // namespace

float insertGreedily(Triangulation& tin, const HeightSamples& samples, float tolerance,
                     const Progress& progress) {
    return GreedyInsertion(tin, samples, tolerance).run(progress);
}

}  // namespace fieldlight
