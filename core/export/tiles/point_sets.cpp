#include "core/export/tiles/point_sets.h"

#include <CGAL/Simple_cartesian.h>
#include <CGAL/grid_simplify_point_set.h>
#include <CGAL/hierarchy_simplify_point_set.h>
#include <CGAL/random_simplify_point_set.h>
#include <CGAL/wlop_simplify_and_regularize_point_set.h>

namespace fieldlight {
namespace {

// CGAL is under the GPL, and slow to compile, so no header of ours includes it.
using CgalPoint = CGAL::Simple_cartesian<double>::Point_3;

constexpr int kWlopIterations = 20;
/// A cluster is split while it is less flat than this, from 0 to 1/3 (Pauly et al. 2002).
constexpr double kMostClusterVariation = 0.01;

}  // namespace

std::vector<glm::dvec3> thinnedOut(const std::vector<glm::dvec3>& points, TileMethod method, double share,
                                   double areaM2) {
    namespace with = CGAL::parameters;
    std::vector<CgalPoint> set;
    set.reserve(points.size());
    for (const glm::dvec3& point : points)
        set.emplace_back(point.x, point.y, point.z);
    const double spacingM = std::sqrt(areaM2 / (share * static_cast<double>(points.size())));
    if (method == TileMethod::Grid) {
        set.erase(CGAL::grid_simplify_point_set(set, spacingM), set.end());
    } else if (method == TileMethod::Random) {
        set.erase(CGAL::random_simplify_point_set(set, 100.0 * (1.0 - share)), set.end());
    } else if (method == TileMethod::Hierarchy) {
        // Clusters are halved, so on average they end up a third smaller than their limit.
        set.erase(
            CGAL::hierarchy_simplify_point_set(
                set, with::size(static_cast<unsigned>(1.4 / share)).maximum_variation(kMostClusterVariation)),
            set.end());
    } else {
        std::vector<CgalPoint> moved;
        CGAL::wlop_simplify_and_regularize_point_set<CGAL::Sequential_tag>(
            set, std::back_inserter(moved),
            with::select_percentage(100.0 * share)
                .neighbor_radius(1.5 * spacingM)
                .number_of_iterations(kWlopIterations));
        set = moved;
    }
    std::vector<glm::dvec3> kept;
    kept.reserve(set.size());
    for (const CgalPoint& point : set)
        kept.emplace_back(point.x(), point.y(), point.z());
    return kept;
}

}  // namespace fieldlight
