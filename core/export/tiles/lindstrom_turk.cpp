#include "core/export/tiles/lindstrom_turk.h"

#include "core/export/tiles/tile_address.h"
#include "core/export/tin/height_samples.h"

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/Constrained_placement.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/LindstromTurk.h>
#include <CGAL/Surface_mesh_simplification/edge_collapse.h>

namespace fieldlight {
namespace {

using GroundPoint3 = CGAL::Simple_cartesian<double>::Point_3;
using GroundMesh = CGAL::Surface_mesh<GroundPoint3>;

/// A tile in metres, which the cost needs, and the way back to its own units.
class CollapsingTile {
public:
    CollapsingTile(const Triangulation& start, const std::vector<TinPoint>& samples,
                   const glm::dvec2& metresPerUnit, const TileRules& rules)
        : m_metresPerUnit(metresPerUnit), m_rules(rules), m_samples(samples, rules.heightStepM) {
        for (const TinPoint& sample : samples)
            m_heightOfSample[{sample.at.x, sample.at.y}] =
                withRoundedHeight(sample, rules.heightStepM).height;
        for (const TinPoint& point : start.points())
            mesh.add_vertex(inMetres(point));
        for (int i = 0; i < start.triangleCount(); ++i) {
            const glm::uvec3 corners = start.indicesOf(i);
            mesh.add_face(GroundMesh::Vertex_index(corners.x), GroundMesh::Vertex_index(corners.y),
                          GroundMesh::Vertex_index(corners.z));
        }
    }

    [[nodiscard]] TinTriangle triangleFrom(GroundMesh::Halfedge_index edge) const {
        return {inUnits(mesh.point(mesh.target(edge))), inUnits(mesh.point(mesh.target(mesh.next(edge)))),
                inUnits(mesh.point(mesh.source(edge)))};
    }

    /// CGAL's filter: the place that the tile can hold for a new vertex, or none where the collapse is
    /// refused.
    template <typename Profile, typename Place>
    Place operator()(const Profile& edge, const Place& place) const {
        const auto isOnTile = [](double units) { return units > -0.5 && units < kTileUnits + 0.5; };
        if (!place || !isOnTile(place->x() / m_metresPerUnit.x) || !isOnTile(place->y() / m_metresPerUnit.y))
            return {};
        TinPoint vertex = withRoundedHeight(inUnits(*place), m_rules.heightStepM);
        // The samples take a triangle's corners to be right.
        if (const auto sample = m_heightOfSample.find({vertex.at.x, vertex.at.y});
            sample != m_heightOfSample.end())
            vertex.height = sample->second;
        for (const auto& [end, other] : {std::pair(edge.v0(), edge.v1()), std::pair(edge.v1(), edge.v0())}) {
            for (const GroundMesh::Halfedge_index toEnd : CGAL::halfedges_around_target(end, mesh)) {
                if (mesh.is_border(toEnd) || mesh.source(toEnd) == other ||
                    mesh.target(mesh.next(toEnd)) == other)
                    continue;
                TinTriangle moved = triangleFrom(toEnd);
                moved[0] = vertex;
                if (turnOf(moved[0].at, moved[1].at, moved[2].at) <= 0 ||
                    (!m_rules.keptShare && m_samples.worstIn(moved).error > m_rules.maxErrorM))
                    return {};
            }
        }
        return inMetres(vertex);
    }

    GroundMesh mesh;

private:
    [[nodiscard]] GroundPoint3 inMetres(const TinPoint& point) const {
        return {point.at.x * m_metresPerUnit.x, point.at.y * m_metresPerUnit.y, point.height};
    }
    [[nodiscard]] TinPoint inUnits(const GroundPoint3& point) const {
        return {glm::round(glm::dvec2(point.x(), point.y()) / m_metresPerUnit),
                static_cast<float>(point.z())};
    }

    glm::dvec2 m_metresPerUnit;
    const TileRules& m_rules;
    ScatteredSamples m_samples;
    std::map<std::pair<int, int>, float> m_heightOfSample;
};

}  // namespace

std::vector<TinTriangle> collapsedByLindstromTurk(const Triangulation& start,
                                                  const std::vector<TinPoint>& samples,
                                                  const glm::dvec2& metresPerUnit, const TileRules& rules) {
    namespace collapse = CGAL::Surface_mesh_simplification;
    CollapsingTile tile(start, samples, metresPerUnit, rules);
    GroundMesh& mesh = tile.mesh;
    const auto onBorder = mesh.add_property_map<GroundMesh::Edge_index, bool>().first;
    for (const GroundMesh::Edge_index edge : mesh.edges())
        onBorder[edge] = mesh.is_border(edge);
    const auto isDone = [&](double, const auto&, std::size_t first, std::size_t now) {
        return static_cast<double>(now) <= rules.keptShare.value_or(0.0) * static_cast<double>(first);
    };
    const auto filter = [&tile](const auto& edge, const auto& place) { return tile(edge, place); };
    using Placement = collapse::Constrained_placement<collapse::LindstromTurk_placement<GroundMesh>,
                                                      std::remove_const_t<decltype(onBorder)>>;
    collapse::edge_collapse(mesh, isDone,
                            CGAL::parameters::edge_is_constrained_map(onBorder)
                                .get_cost(collapse::LindstromTurk_cost<GroundMesh>())
                                .get_placement(Placement(onBorder))
                                .filter(filter));

    std::vector<TinTriangle> triangles;
    for (const GroundMesh::Face_index face : mesh.faces())
        triangles.push_back(tile.triangleFrom(mesh.halfedge(face)));
    return triangles;
}

}  // namespace fieldlight
