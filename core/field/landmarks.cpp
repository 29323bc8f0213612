#include "core/field/landmarks.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "core/field/zone_raster.h"
#include "core/input/file_kind.h"

#include <QLineF>

namespace fieldlight {
namespace {

constexpr float kRoadMapReachM = 8.0F;  // Either side of a road's edge

glm::vec2 placeAt(const QPointF& point) {
    return {point.x(), point.y()};
}

/// Sets features that are in world space on the ground.
class LandmarkSetter {
public:
    LandmarkSetter(const Terrain& terrain, const glm::vec2& middle)
        : m_terrain(terrain),
          m_reach(toQPoint(middle - Landmarks::kReachM), toQPoint(middle + Landmarks::kReachM)) {}

    /// False if it is out of reach.
    bool add(const LandFeature& feature) {
        const Zone shape{{}, feature.lines};
        const QRectF bounds = boundsOf({shape}).adjusted(-0.5, -0.5, 0.5, 0.5) & m_reach;
        if (bounds.isEmpty())
            return false;
        if (feature.kind == LandFeature::Kind::Wood)
            addWood(shape, bounds, feature.sizeM);
        for (const QPolygonF& line : feature.lines) {
            if (feature.kind == LandFeature::Kind::Tree)
                addTree(placeAt(line.front()), feature.sizeM, 0.0F);
            else if (feature.kind == LandFeature::Kind::Building)
                addBuilding(line, feature.sizeM);
            for (qsizetype i = 1; i < line.size(); ++i)
                addStretch(feature, placeAt(line[i - 1]), placeAt(line[i]));
        }
        return true;
    }

    [[nodiscard]] Landmarks finish(const QString& path) && {
        if (m_made.trees.size() > Landmarks::kMostTrees ||
            m_made.buildings.size() > Landmarks::kMostBuildings)
            throw Error(path, Text::tr("It has more than %L1 trees or %L2 buildings near the field. Cut the "
                                       "file to a smaller area.")
                                  .arg(Landmarks::kMostTrees)
                                  .arg(Landmarks::kMostBuildings));
        if (!m_roads.empty())
            mapRoads();
        return std::move(m_made);
    }

private:
    void addTree(const glm::vec2& place, float heightM, float spread) {
        if (!m_reach.contains(toQPoint(place)) || m_made.trees.size() > Landmarks::kMostTrees)
            return;
        const Landmarks::Tree tree{.foot = m_terrain.groundAt(place),
                                   .heightM = heightM * (1.0F + m_random.spread(spread))};
        m_made.trees.push_back(tree);
        m_made.taken.push_back({place, place + 0.1F, 0.45F * tree.heightM});
        m_made.bounds.add(tree.foot - 0.6F * tree.heightM);
        m_made.bounds.add(tree.foot + glm::vec3(0.6F, 1.2F, 0.6F) * tree.heightM);
    }

    glm::vec2 scattered(const glm::vec2& place, float reachM) {
        const float east = m_random.spread(reachM);
        return place + glm::vec2(east, m_random.spread(reachM));
    }

    void addWood(const Zone& shape, const QRectF& bounds, float heightM) {
        const GridPlacement grid = GridPlacement::covering(
            placeAt(bounds.topLeft()), placeAt(bounds.bottomRight()), std::max(4.0F, 0.65F * heightM), 2000);
        const Grid<int> inside = rasteriseZones({shape}, grid);
        for (int y = 0; y < grid.size.y; ++y) {
            for (int x = 0; x < grid.size.x; ++x) {
                if (inside(x, y) == 0)
                    addTree(scattered(grid.centreOf(x, y), 0.6F * grid.cellM), heightM, 0.4F);
            }
        }
    }

    void addBuilding(const QPolygonF& outline, float heightM) {
        Box box;
        for (const QPointF& corner : outline)
            box.add(m_terrain.groundAt(placeAt(corner)));
        m_made.buildings.push_back(
            {.outline = outline, .groundM = box.low.y, .heightM = heightM + std::min(box.size().y, 3.0F)});
        m_made.taken.push_back(
            {onMap(box.centre()), onMap(box.centre()) + 0.1F, 0.5F * glm::length(onMap(box.size())) + 4.0F});
        m_made.bounds.add(box.low);
        m_made.bounds.add(box.high + heightM * kUp);
    }

    void addStretch(const LandFeature& feature, const glm::vec2& from, const glm::vec2& to) {
        const bool isRow = feature.kind == LandFeature::Kind::TreeRow;
        const bool isPaved = feature.kind == LandFeature::Kind::Road;
        if ((!isRow && !isPaved && feature.kind != LandFeature::Kind::Track) || from == to)
            return;
        const int steps = std::clamp(
            roundToInt(glm::distance(from, to) / (isRow ? 0.5F * feature.sizeM : 30.0F)), 1, 100'000);
        const glm::vec2 step = (to - from) / static_cast<float>(steps);
        for (int i = 0; i < steps; ++i) {
            const glm::vec2 start = from + static_cast<float>(i) * step;
            if (isRow) {
                addTree(scattered(start + 0.5F * step, 0.2F * feature.sizeM), feature.sizeM, 0.45F);
            } else if (m_reach.contains(toQPoint(start))) {
                m_roads.push_back({{start, start + step, 0.5F * feature.sizeM}, isPaved});
                m_made.taken.push_back({start, start + step, 0.5F * feature.sizeM + 4.0F});
            }
        }
    }

    void mapRoads() {
        Box box;
        for (const auto& [road, isPaved] : m_roads) {
            box.add(atHeight(glm::min(road.from, road.to) - 30.0F, 0.0F));
            box.add(atHeight(glm::max(road.from, road.to) + 30.0F, 0.0F));
        }
        const GridPlacement grid = m_made.roadPlacement =
            GridPlacement::covering(onMap(box.low), onMap(box.high), 1.5F, 2048);
        m_made.roadMap = Grid<Texel>(grid.size.x, grid.size.y, Texel(255, 0, 0, 255));
        for (const auto& [road, isPaved] : m_roads) {
            const float reachM = road.radiusM + kRoadMapReachM;
            const glm::ivec2 first =
                glm::max(glm::ivec2(grid.toGrid(glm::min(road.from, road.to) - reachM)), 0);
            const glm::ivec2 last =
                glm::min(glm::ivec2(grid.toGrid(glm::max(road.from, road.to) + reachM)) + 1, grid.size - 1);
            for (int y = first.y; y <= last.y; ++y) {
                for (int x = first.x; x <= last.x; ++x) {
                    const float beyondM = road.distanceM(grid.centreOf(x, y));
                    const Texel own =
                        toTexel({0.5F + 0.5F * beyondM / kRoadMapReachM, isPaved ? 1.0F : 0.0F, 0.0F, 1.0F});
                    m_made.roadMap(x, y) = own.r < m_made.roadMap(x, y).r ? own : m_made.roadMap(x, y);
                }
            }
        }
    }

    const Terrain& m_terrain;
    QRectF m_reach;
    Random m_random{41};
    Landmarks m_made;
    std::vector<std::pair<CropArea::Gap, bool>> m_roads;  ///< And whether each is paved
};

/// Each layer may have its own coordinate system.
void moveToWorld(std::vector<LandFeature>& features, const Terrain& terrain, const QString& path,
                 QStringList& warnings) {
    for (auto first = features.begin(); first != features.end();) {
        const auto end = std::find_if(first, features.end(),
                                      [&](const LandFeature& each) { return each.crsWkt != first->crsWkt; });
        std::vector<Zone> shapes;
        std::transform(first, end, std::back_inserter(shapes), [](const LandFeature& each) {
            return Zone{{}, each.lines};
        });
        std::vector<glm::dvec2> points = pointsOf(shapes);
        placeOnTerrain(points, first->crsWkt, terrain, path, warnings, Landmarks::kReachM);
        setPoints(shapes, points);
        for (const Zone& shape : shapes)
            (first++)->lines = shape.rings;
    }
}

}  // namespace

Landmarks Landmarks::read(const QString& path, const Terrain& terrain, const glm::vec2& middle) {
    LandFeatures file = readAs(Use::Features, {path}, [&] { return LandFeatures::read(path); });
    QStringList warnings;
    moveToWorld(file.features, terrain, path, warnings);
    LandmarkSetter setter(terrain, middle);
    const auto far =
        std::ranges::count_if(file.features, [&](const LandFeature& each) { return !setter.add(each); });
    if (far > 0)
        warnings << path + ": " +
                        Text::tr("%1 features lie more than %2 m from the field, and are left out.")
                            .arg(far)
                            .arg(kReachM);
    if (file.others > 0)
        warnings
            << path + ": " +
                   Text::tr("%1 features are no road, tree or building, and are left out.").arg(file.others);
    Landmarks made = std::move(setter).finish(path);
    made.warnings = warnings;
    return made;
}

Landmarks Landmarks::synthetic(const Terrain& terrain) {
    using enum LandFeature::Kind;
    const QRectF land(toQPoint(-0.5F * terrain.extentM()), toQPoint(0.5F * terrain.extentM()));
    const QPointF yard = land.topRight() + QPointF(-95.0, -62.0);
    const auto line = [](const QPointF& from, const QPointF& step) {
        return std::vector{QPolygonF{from, from + step}};
    };
    const auto area = [](const QPointF& corner, double east, double south) {
        return std::vector{QPolygonF(QRectF(corner, QSizeF(east, south)))};
    };
    LandmarkSetter setter(terrain, glm::vec2(0.0F));
    for (const LandFeature& feature : std::initializer_list<LandFeature>{
             {Road, line({-kReachM, land.top() - 16.0}, {2.0 * kReachM, 0.0}), 6.5F},
             {Track, line({land.left() - 16.0, -kReachM}, {0.0, 2.0 * kReachM}), 5.5F},
             {Track, line(yard + QPointF(22.0, 46.0), {0.0, -52.0}), 5.0F},
             {Building, area(yard + QPointF(0.0, 10.0), 13.0, 9.0), 7.0F},
             {Building, area(yard + QPointF(32.0, -12.0), 14.0, 30.0), 8.5F},
             {Building, area(yard + QPointF(2.0, -24.0), 24.0, 12.0), 6.0F},
             {TreeRow,
              {QPolygonF{yard + QPointF(-18.0, 28.0), yard + QPointF(-18.0, -40.0),
                         yard + QPointF(64.0, -40.0)}},
              14.0F},
             {TreeRow, line(land.topLeft() + QPointF(-32.0, 10.0), {0.0, 0.7 * land.height()}), 13.0F},
             {TreeRow, line(land.bottomLeft() + QPointF(-420.0, 16.0), {330.0, 0.0}), 11.0F},
             {Wood,
              {QPolygonF{land.topLeft() + QPointF(-30.0, -40.0), land.topLeft() + QPointF(-40.0, -150.0),
                         land.topLeft() + QPointF(-150.0, -190.0), land.topLeft() + QPointF(-230.0, -110.0),
                         land.topLeft() + QPointF(-170.0, -36.0)}},
              16.0F}})
        setter.add(feature);
    Landmarks made = std::move(setter).finish({});
    made.taken.clear();
    made.isSynthetic = true;
    return made;
}

}  // namespace fieldlight
