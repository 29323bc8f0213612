#include "core/terrain/detail/morphing.h"

#include <numeric>

namespace fieldlight {
namespace {

/// The energy of the Haar details within each quad. A slope has details too, and costs no triangles, so the
/// transform is of what the regular mesh leaves over.
Grid<float> haarEnergy(const Grid<float>& heights, const TileMesh& regular) {
    const int quads = regular.columns() - 1;
    int side = heights.columns() - 1;
    const float quadsPerCell = static_cast<float>(quads) / static_cast<float>(side);
    Grid<float> smooth(side, side);
    for (int i = 0; i < side * side; ++i)
        smooth(i % side, i / side) = heights(i % side, i / side) -
                                     regular.interpolated(quadsPerCell * glm::vec2(i % side, i / side)).z;
    Grid<float> energy(quads, quads);
    while (side > quads) {
        side /= 2;
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const glm::vec4 four(smooth(2 * x, 2 * y), smooth(2 * x + 1, 2 * y), smooth(2 * x, 2 * y + 1),
                                     smooth(2 * x + 1, 2 * y + 1));
                const glm::vec3 details =
                    0.5F * glm::vec3(four.x - four.y + four.z - four.w, four.x + four.y - four.z - four.w,
                                     four.x - four.y - four.z + four.w);
                energy(x * quads / side, y * quads / side) += glm::dot(details, details);
                smooth(x, y) = 0.5F * (four.x + four.y + four.z + four.w);
            }
        }
    }
    return energy;
}

class Morpher {
public:
    Morpher(const Grid<float>& heights, const TileMesh& regular)
        : m_heights(heights), m_mesh(regular), m_quads(regular.columns() - 1), m_step(regular(1, 0).x),
          m_energy(haarEnergy(heights, regular)),
          m_meanEnergy(std::reduce(m_energy.cells().begin(), m_energy.cells().end(), 1e-12F) /
                       static_cast<float>(m_energy.cells().size())) {}

    [[nodiscard]] const TileMesh& mesh() const { return m_mesh; }

    /// Each vertex is drawn to its four neighbours by springs, which are stiffer over rough ground.
    void gather() {
        Grid<float> stiffness = m_energy;
        for (float& value : stiffness.cells())
            value = std::pow(0.05F + value / m_meanEnergy, 0.25F);
        for (int sweep = 0; sweep < 4; ++sweep) {
            forEachInner([&](glm::ivec2 vertex) {
                glm::vec3 sum(0.0F);
                for (const glm::ivec2 way : kWays) {
                    const glm::vec2 other = m_mesh(vertex.x + way.x, vertex.y + way.y);
                    sum += stiffness.interpolated(
                               0.5F * (other + glm::vec2(m_mesh(vertex.x, vertex.y))) / m_step - 0.5F) *
                           glm::vec3(other, 1.0F);
                }
                move(vertex, glm::vec2(sum) / sum.z);
            });
        }
    }

    /// Where the ground is rough, each vertex then steps to wherever its quads fit better: onto ridges, and
    /// into hollows.
    void settle(float largestAllowed) {
        Grid<MeshError> errors(m_quads, m_quads);
        for (int i = 0; i < m_quads * m_quads; ++i)
            errors(i % m_quads, i / m_quads) = errorOfQuad(m_mesh, m_heights, {i % m_quads, i / m_quads});
        const auto costOf = [&](const MeshError& quad) {
            return quad.squares +
                   square(4.0F * m_step * std::max(0.0F, quad.largest - 0.85F * largestAllowed));
        };
        forEachInner([&](glm::ivec2 vertex) {
            std::array<MeshError*, 4> around{};
            float best = 0.0F;
            bool tooHigh = false;
            for (std::size_t i = 0; i < 4; ++i) {
                around[i] =
                    &errors(vertex.x - 1 + static_cast<int>(i % 2), vertex.y - 1 + static_cast<int>(i / 2));
                best += costOf(*around[i]);
                tooHigh = tooHigh || around[i]->largest > 0.85F * largestAllowed;
            }
            if (!tooHigh && m_energy.interpolated(glm::vec2(m_mesh(vertex.x, vertex.y)) / m_step - 0.5F) <
                                0.6F * m_meanEnergy)
                return;
            for (std::size_t way = 0; way < kWays.size(); ++way) {
                const glm::vec3 before = m_mesh(vertex.x, vertex.y);
                if (!move(vertex, glm::vec2(before) + 0.24F * m_step * glm::vec2(kWays[way])))
                    continue;
                std::array<MeshError, 4> tried{};
                float cost = 0.0F;
                for (std::size_t i = 0; i < 4 && cost < best; ++i)
                    cost += costOf(tried[i] =
                                       errorOfQuad(m_mesh, m_heights, vertex - 1 + glm::ivec2(i % 2, i / 2)));
                if (cost >= best) {
                    m_mesh(vertex.x, vertex.y) = before;
                    continue;
                }
                best = cost;
                for (std::size_t i = 0; i < 4; ++i)
                    *around[i] = tried[i];
                way |= 1U;  // The way back is no better.
            }
        });
    }

private:
    static constexpr std::array<glm::ivec2, 4> kWays{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

    template <typename Visit>
    void forEachInner(const Visit& visit) {
        for (int i = 0; i < square(m_quads - 1); ++i)
            visit(glm::ivec2(1 + i % (m_quads - 1), 1 + i / (m_quads - 1)));
    }

    /// Whether the four quads of this many steps that meet at a vertex are clearly convex.
    [[nodiscard]] bool isSound(glm::ivec2 vertex, int steps) const {
        const glm::vec2 here = m_mesh(vertex.x, vertex.y);
        const auto at = [&](glm::ivec2 way) {
            return glm::vec2(m_mesh(vertex.x + steps * way.x, vertex.y + steps * way.y));
        };
        glm::ivec2 way(1, 0);
        for (int i = 0; i < 4; ++i) {
            const glm::ivec2 next(-way.y, way.x);
            const glm::vec2 far = at(way + next);
            if (std::min({windingOf(here, at(way), at(next)), windingOf(here, at(way), far),
                          windingOf(here, far, at(next))}) < 0.1F * square(m_step))
                return false;
            way = next;
        }
        return true;
    }

    /// Does nothing if a quad would fold, in this mesh or in the one of every other vertex that a moving view
    /// draws.
    bool move(glm::ivec2 vertex, glm::vec2 place) {
        // The ring inside the border is stitched to a coarser neighbour's edge by triangles that span two
        // quads.
        const int ring = std::min({vertex.x, vertex.y, m_quads - vertex.x, m_quads - vertex.y});
        const glm::vec2 home = m_step * glm::vec2(vertex);
        const float reach = m_step * (ring == 1 ? 0.25F : 1.5F);
        place = glm::clamp(place, home - reach, home + reach);
        const glm::vec3 before =
            std::exchange(m_mesh(vertex.x, vertex.y), {place, m_heights.interpolated(place)});
        const bool sound = place != glm::vec2(before) && isSound(vertex, 1) &&
                           (vertex % 2 != glm::ivec2(0) || isSound(vertex, 2));
        if (!sound)
            m_mesh(vertex.x, vertex.y) = before;
        return sound;
    }

    const Grid<float>& m_heights;
    TileMesh m_mesh;
    int m_quads;
    float m_step;
    Grid<float> m_energy;
    float m_meanEnergy;
};

}  // namespace

MorphedTile morphTile(const Grid<float>& heights, int quads) {
    MorphedTile tile{regularMesh(heights, quads)};
    tile.error = tile.regular = errorOf(tile.mesh, heights);
    if (tile.regular.largest < 2e-3F)  // Too little to see, and mostly rounding
        return tile;
    Morpher morpher(heights, tile.mesh);
    morpher.gather();
    morpher.settle(tile.regular.largest);
    const MeshError error = errorOf(morpher.mesh(), heights);
    if (error.squares < tile.regular.squares && error.largest <= tile.regular.largest)
        tile = {.mesh = morpher.mesh(), .regular = tile.regular, .error = error};
    return tile;
}

}  // namespace fieldlight
