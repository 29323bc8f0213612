#include "core/terrain/detail/tile_mesh.h"

#include "core/base/lanes.h"
#include <array>

namespace fieldlight {
namespace {

/// These give, by a dot product with (x, y, 1), a point's side of a line, and a triangle's height there.
glm::vec3 lineThrough(const glm::vec3& a, const glm::vec3& b) {
    return {a.y - b.y, b.x - a.x, a.x * b.y - a.y * b.x};
}

glm::vec3 planeThrough(const glm::vec3& a, const glm::vec3& b, const glm::vec3& c) {
    const glm::vec3 normal = glm::cross(b - a, c - a);
    const glm::vec2 slope = -glm::vec2(normal) / normal.z;
    return {slope, a.z - glm::dot(slope, glm::vec2(a))};
}

/// Measured from `origin`, which keeps the products small.
class MeshQuad {
public:
    MeshQuad(const TileMesh& mesh, glm::ivec2 quad, const glm::vec3& origin) {
        const std::array c{mesh(quad.x, quad.y) - origin, mesh(quad.x + 1, quad.y) - origin,
                           mesh(quad.x + 1, quad.y + 1) - origin, mesh(quad.x, quad.y + 1) - origin};
        for (int i = 0; i < 4; ++i) {
            const auto corner = [&](int after) { return c[static_cast<std::size_t>((i + after) % 4)]; };
            const glm::vec3 side = lineThrough(corner(0), corner(1));
            const glm::vec3 plane = planeThrough(corner(0), corner(1), corner(2));
            for (int term = 0; term < 3; ++term) {
                m_sides[term][i] = side[term];
                m_planes[term][i] = plane[term];
            }
        }
        m_sides[2] +=
            1e-3F * m_sides[0] + 3.7e-4F * m_sides[1];  // As if each point lay a little east and south
        m_diagonals = {lineThrough(c[0], c[2]), lineThrough(c[1], c[3])};
    }

    /// These take four points of a row.
    [[nodiscard]] Ints holds(Floats x, float y) const {
        const auto depth = [&](int side) {
            return m_sides[0][side] * x + (m_sides[1][side] * y + m_sides[2][side]);
        };
        return least(least(depth(0), depth(1)), least(depth(2), depth(3))) > 0.0F;
    }
    /// For each way of splitting it.
    [[nodiscard]] std::array<Floats, 2> heightsAt(Floats x, float y) const {
        const auto height = [&](int plane) {
            return m_planes[0][plane] * x + (m_planes[1][plane] * y + m_planes[2][plane]);
        };
        const auto isBefore = [&](const glm::vec3& line) {
            return line.x * x + (line.y * y + line.z) < 0.0F;
        };
        return {isBefore(m_diagonals[0]) ? height(0) : height(2),
                isBefore(m_diagonals[1]) ? height(1) : height(3)};
    }

private:
    glm::mat3x4 m_sides{0.0F};
    glm::mat3x4 m_planes{0.0F};
    glm::mat2x3 m_diagonals{0.0F};
};

}  // namespace

TileMesh regularMesh(const Grid<float>& heights, int quads) {
    TileMesh mesh(quads + 1, quads + 1);
    const float step = static_cast<float>(heights.columns() - 1) / static_cast<float>(quads);
    for (int i = 0; i < square(quads + 1); ++i) {
        const glm::vec2 place = step * glm::vec2(i % (quads + 1), i / (quads + 1));
        mesh.cells()[static_cast<std::size_t>(i)] = {place, heights.interpolated(place)};
    }
    return mesh;
}

MeshError errorOfQuad(const TileMesh& mesh, const Grid<float>& heights, glm::ivec2 quad) {
    const glm::vec3& first = mesh(quad.x, quad.y);
    const glm::vec3& last = mesh(quad.x + 1, quad.y + 1);
    const std::array<glm::vec2, 2> others{mesh(quad.x + 1, quad.y), mesh(quad.x, quad.y + 1)};
    const glm::ivec2 low(
        glm::min(glm::min(glm::vec2(first), glm::vec2(last)), glm::min(others[0], others[1])) + 0.99F);
    const glm::ivec2 high(
        glm::max(glm::max(glm::vec2(first), glm::vec2(last)), glm::max(others[0], others[1])) - 1e-4F);
    const MeshQuad shape(mesh, quad, {low, first.z});
    const int lastX = high.x - low.x;
    Floats largest{};
    Floats squares{};
    for (int y = 0; y <= high.y - low.y; ++y) {
        const float* row = &heights(low.x, low.y + y);
        for (int x = 0; x <= lastX; x += 4) {
            const Floats at = static_cast<float>(x) + Floats{0.0F, 1.0F, 2.0F, 3.0F};
            const Floats truth = Floats{row[x], row[std::min(x + 1, lastX)], row[std::min(x + 2, lastX)],
                                        row[std::min(x + 3, lastX)]} -
                                 first.z;
            const Ints counts = shape.holds(at, static_cast<float>(y)) & (at <= static_cast<float>(lastX));
            for (const Floats height : shape.heightsAt(at, static_cast<float>(y))) {
                const Floats off = counts ? height - truth : Floats{};
                largest = most(largest, most(off, -off));
                squares += off * off;
            }
        }
    }
    MeshError error;
    for (int i = 0; i < 4; ++i)
        error.add({largest[i], 0.5F * squares[i]});
    return error;
}

MeshError errorOf(const TileMesh& mesh, const Grid<float>& heights) {
    const int quads = mesh.columns() - 1;
    const int cells = heights.columns() - 1;
    MeshError error;
    for (int i = 0; i < quads * quads; ++i)
        error.add(errorOfQuad(mesh, heights, {i % quads, i / quads}));
    // The last row and column belong to no quad. Vertices on the border never move.
    for (int i = 0; i < cells; ++i) {
        const int quad = i * quads / cells;
        const float along = static_cast<float>(i * quads - quad * cells) / static_cast<float>(cells);
        for (const float off :
             {glm::mix(mesh(quad, quads).z, mesh(quad + 1, quads).z, along) - heights(i, cells),
              glm::mix(mesh(quads, quad).z, mesh(quads, quad + 1).z, along) - heights(cells, i)})
            error.add({std::abs(off), off * off});
    }
    return error;
}

float detailBeyond(const TileMesh& mesh, int quads, const Grid<float>& heights) {
    const int stride = (mesh.columns() - 1) / quads;
    TileMesh coarser(quads + 1, quads + 1);
    for (int y = 0; y <= quads; ++y) {
        for (int x = 0; x <= quads; ++x)
            coarser(x, y) = mesh(stride * x, stride * y);
    }
    return errorOf(coarser, heights).largest;
}

float heightOnMesh(const TileMesh& mesh, const glm::vec2& place) {
    const int quads = mesh.columns() - 1;
    glm::ivec2 quad =
        glm::min(glm::ivec2(place / mesh(quads, quads).x * static_cast<float>(quads)), quads - 1);
    for (int steps = 0; steps < 6; ++steps) {
        const auto beyond = [&](glm::ivec2 from, glm::ivec2 to) {
            return windingOf(mesh(quad.x + from.x, quad.y + from.y), mesh(quad.x + to.x, quad.y + to.y),
                             place) < 0.0F
                       ? 1
                       : 0;
        };
        const glm::ivec2 next = glm::clamp(quad + glm::ivec2(beyond({1, 0}, {1, 1}) - beyond({0, 1}, {0, 0}),
                                                             beyond({1, 1}, {0, 1}) - beyond({0, 0}, {1, 0})),
                                           0, quads - 1);
        if (std::exchange(quad, next) == next)
            break;
    }
    const std::array both = MeshQuad(mesh, quad, {place, 0.0F}).heightsAt(Floats{}, 0.0F);
    return 0.5F * (both[0] + both[1])[0];
}

}  // namespace fieldlight
