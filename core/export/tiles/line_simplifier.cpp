#include "core/export/tiles/line_simplifier.h"

#include "core/base/random.h"
#include "core/export/tiles/tile_address.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Constrained_triangulation_plus_2.h>
#include <CGAL/Polyline_simplification_2/simplify.h>
#include <CGAL/Simple_cartesian.h>
#include <glm/gtx/hash.hpp>

namespace fieldlight {
namespace {

namespace thinning = CGAL::Polyline_simplification_2;

/// With 64 bits of mantissa, the tests of the triangulation are exact for a tile's whole coordinates.
using PlaneKernel = CGAL::Simple_cartesian<long double>;
using LineMesh = CGAL::Constrained_triangulation_plus_2<CGAL::Constrained_Delaunay_triangulation_2<
    PlaneKernel,
    CGAL::Triangulation_data_structure_2<thinning::Vertex_base_2<PlaneKernel>,
                                         CGAL::Constrained_triangulation_face_base_2<PlaneKernel>>,
    CGAL::No_constraint_intersection_requiring_constructions_tag>>;
using HeightsOfPoints = std::unordered_map<glm::ivec2, float>;

TinPoint withHeight(const PlaneKernel::Point_2& point, const HeightsOfPoints& heights) {
    const glm::ivec2 at(static_cast<double>(point.x()), static_cast<double>(point.y()));
    return {at, heights.at(at)};
}

/// The lines are simplified on the map, in the order of their error in height (Campos et al. 2018). This is
/// how many times its tolerance the worst point would be off, among all that have lain between a vertex's
/// neighbours.
struct ExcessOfRemoval {
    const HeightsOfPoints& heights;
    float toleranceM;
    double sideways;

    auto operator()(const LineMesh& mesh, const LineMesh::Vertices_in_constraint_iterator& vertex) const {
        auto before = vertex;
        const LineMesh::Points_in_constraint_iterator first(--before);
        const LineMesh::Points_in_constraint_iterator last(std::next(vertex));
        const TinPoint from = withHeight(*first, heights);
        const TinPoint to = withHeight(*last, heights);
        const glm::dvec2 chord(to.at - from.at);
        double worst = 0.0;
        for (auto each = std::next(first); each != last; ++each) {
            const TinPoint point = withHeight(*each, heights);
            const glm::dvec2 offset(point.at - from.at);
            const double along =
                std::clamp(glm::dot(offset, chord) / std::max(1.0, glm::dot(chord, chord)), 0.0, 1.0);
            const double rise = point.height - glm::mix(double{from.height}, double{to.height}, along);
            worst = std::max(
                {worst, std::abs(rise) / toleranceM, glm::distance(offset, along * chord) / sideways});
        }
        // CGAL would break ties by addresses. The tiles on both sides of an edge must break them alike.
        const glm::ivec2 place = withHeight((*vertex)->point(), heights).at % kTileUnits;
        worst += 1e-12 * (hashOf(place.x, place.y) >> 8U);
        return decltype(thinning::Squared_distance_cost()(mesh, vertex))(worst);
    }
};

}  // namespace

std::vector<Polyline> simplifiedTogether(const std::vector<Polyline>& lines, float toleranceM,
                                         double sideways) {
    LineMesh mesh;
    for (int corner = 0; corner < 4; ++corner)  // A straight line alone would make no triangles.
        mesh.insert({corner % 2 == 0 ? -1 : kTileUnits + 1, corner < 2 ? -1 : kTileUnits + 1});
    HeightsOfPoints heights;
    std::vector<LineMesh::Constraint_id> constraints;
    for (const Polyline& line : lines) {
        std::vector<PlaneKernel::Point_2> points;
        for (const TinPoint& point : line) {
            points.emplace_back(point.at.x, point.at.y);
            heights[point.at] = point.height;
        }
        constraints.push_back(mesh.insert_constraint(points.begin(), points.end()));
    }
    thinning::simplify(mesh,
                       ExcessOfRemoval{.heights = heights, .toleranceM = toleranceM, .sideways = sideways},
                       thinning::Stop_above_cost_threshold(1.0));

    std::vector<Polyline> kept;
    for (const LineMesh::Constraint_id& constraint : constraints) {
        Polyline& line = kept.emplace_back();
        for (const LineMesh::Vertex_handle vertex : mesh.vertices_in_constraint(constraint))
            line.push_back(withHeight(vertex->point(), heights));
    }
    return kept;
}

}  // namespace fieldlight
