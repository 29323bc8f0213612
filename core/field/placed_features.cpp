#include "core/field/placed_features.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/terrain/placement.h"

namespace fieldlight {
namespace {

std::vector<glm::dvec2> pointsOf(const std::vector<Zone>& features) {
    std::vector<glm::dvec2> points;
    for (const Zone& feature : features) {
        for (const QPolygonF& ring : feature.rings)
            std::transform(ring.begin(), ring.end(), std::back_inserter(points),
                           [](const QPointF& point) { return glm::dvec2(point.x(), point.y()); });
    }
    return points;
}

}  // namespace

void placeFeatures(VectorFile& file, const Terrain& terrain) {
    std::vector<glm::dvec2> points = pointsOf(file.features);
    placeOnTerrain(points, file.crsWkt, terrain, file.path, file.warnings);
    auto next = points.begin();
    for (Zone& feature : file.features) {
        for (QPolygonF& ring : feature.rings) {
            for (QPointF& point : ring) {
                point = {next->x, next->y};
                ++next;
            }
        }
    }
}

Dem levelGroundUnder(const VectorFile& file) {
    std::vector<glm::dvec2> points = pointsOf(file.features);
    const auto middleAndSize = [&] {
        glm::dvec2 low = points[0];
        glm::dvec2 high = points[0];
        for (const glm::dvec2& point : points) {
            low = glm::min(low, point);
            high = glm::max(high, point);
        }
        return std::pair(0.5 * (low + high), high - low);
    };
    Dem dem;
    DemFacts& facts = dem.facts;
    facts.frame.placed = true;
    if (!file.crsWkt.isEmpty() || couldBeLonLat(points)) {
        reproject(points, file.crsWkt.isEmpty() ? kLonLat : file.crsWkt, kLonLat);
        if (!std::all_of(points.begin(), points.end(),
                         [](const glm::dvec2& point) { return std::abs(point.y) <= 90.0; }))
            throw Error(file.path,
                        Text::tr("Its coordinates are no place on Earth. Check its coordinate system, "
                                 "and that longitude comes before latitude."));
        facts.centre = {points[0].x, points[0].y};
        facts.frame = MapFrame::about(*facts.centre);
        reproject(points, kLonLat, facts.frame.crsWkt);
    }
    const auto [middle, size] = middleAndSize();
    if (!(glm::length(size) < 60000.0))
        throw Error(file.path,
                    Text::tr("Its shapes are spread over more than 60 km, which is no one field. Save "
                             "the field on its own."));
    facts.frame.centre = middle;
    dem.cellM = glm::dvec2(std::max(0.5, glm::length(size) / 200.0));
    const glm::ivec2 cells = glm::ivec2((1.1 * size + 20.0) / dem.cellM) + 1;
    dem.elevationsM = Grid<float>(cells.x, cells.y);
    facts.columns = cells.x;
    facts.rows = cells.y;
    facts.extentM = glm::dvec2(cells) * dem.cellM;
    return dem;
}

}  // namespace fieldlight
