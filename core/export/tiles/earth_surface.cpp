#include "core/export/tiles/earth_surface.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/terrain/dem/ellipsoid.h"

#include <numeric>

namespace fieldlight {
namespace {

/// Metres along for each metre down, on the way to sea level.
constexpr double kRunToSeaLevel = 300.0;
/// A projection cannot be trusted much further than this from its own area.
constexpr double kLongestMarginM = 300e3;

MapFrame frameOnEarth(const DemCells& cells, const EarthPlacement& placement) {
    const Georeference& place = cells.place();
    if (placement.centre) {
        MapFrame frame = MapFrame::about(*placement.centre);
        frame.perMetre *= place.stepM;
        return frame;
    }
    if (!place.frame.placed)
        throw Error(
            cells.label(),
            Text::tr(
                "It has no coordinate system (--crs) and no coordinates, so it has no place on a globe. Give "
                "the longitude and latitude of its middle (--centre), and its cell size (--cell-size)."));
    if (place.crs.isEmpty() && !place.globe)
        throw Error(cells.label(), Text::tr("It has no coordinate system, so it has no place on a globe. "
                                            "Name one, such as EPSG:32615 (--crs)."));
    if (!place.centre)
        throw Error(
            cells.label(),
            Text::tr(
                "Its coordinates are no place on Earth in \"%1\". Name the right coordinate system (--crs).")
                .arg(place.crs));
    return place.frame;
}

bool hasEllipsoidalHeights(const QString& crsWkt) {
    const OGRSpatialReference crs = crsFrom(crsWkt);
    return crs.IsCompound() == 0 && crs.GetAxesCount() == 3;
}

}  // namespace

/// Between longitude and latitude and the DEM's cells, for one thread. What cannot be converted becomes NaN.
class EarthSurface::Projection {
public:
    Projection(const MapFrame& frame, glm::ivec2 size)
        : m_frame(frame), m_middle(0.5 * glm::dvec2(size - 1)) {
        const GdalSession gdal;
        OGRSpatialReference map = crsFrom(frame.crsWkt);
        map.StripVertical();
        map.DemoteTo2D(nullptr);
        const OGRSpatialReference lonLat = crsFrom(kLonLat);
        m_toMap.reset(OGRCreateCoordinateTransformation(&lonLat, &map));
        m_fromMap.reset(OGRCreateCoordinateTransformation(&map, &lonLat));
    }

    /// GDAL takes a lock that all threads share for each call, so these take many points at once.
    [[nodiscard]] std::vector<glm::dvec2> cellsAt(std::vector<glm::dvec2> points) const {
        through(m_toMap.get(), points);
        for (glm::dvec2& point : points)
            point = m_frame.toWorld(point) + m_middle;
        return points;
    }
    [[nodiscard]] std::vector<glm::dvec2> lonLatsOf(std::vector<glm::dvec2> points) const {
        for (glm::dvec2& point : points)
            point = m_frame.toMap(point - m_middle);
        through(m_fromMap.get(), points);
        return points;
    }
    [[nodiscard]] glm::dvec2 cellAt(const glm::dvec2& lonLat) const { return cellsAt({lonLat})[0]; }
    [[nodiscard]] glm::dvec2 lonLatOf(const glm::dvec2& cell) const { return lonLatsOf({cell})[0]; }

    /// From places all over the raster, which may cross 180° or hold a pole.
    [[nodiscard]] LonLatBox bounds() const {
        constexpr int kSteps = 64;
        const double middle = lonLatOf(m_middle).x;
        LonLatBox box{glm::dvec2(INFINITY), glm::dvec2(-INFINITY)};
        for (int i = 0; i < square(kSteps + 1); ++i) {
            glm::dvec2 place = lonLatOf(glm::dvec2(i % (kSteps + 1), i / (kSteps + 1)) / double{kSteps} *
                                            (2.0 * m_middle + 1.0) -
                                        0.5);
            place = {middle + std::remainder(place.x - middle, 360.0), std::clamp(place.y, -90.0, 90.0)};
            if (!std::isnan(place.x))
                box = {glm::min(box.low, place), glm::max(box.high, place)};
        }
        for (const double pole : {-90.0, 90.0}) {
            if (!m_frame.inDegrees &&
                glm::all(glm::lessThan(glm::abs(cellAt({0.0, pole}) - m_middle), m_middle)))
                box = {{-180.0, std::min(box.low.y, pole)}, {180.0, std::max(box.high.y, pole)}};
        }
        const glm::dvec2 turns(360.0 * std::floor((box.low.x + 180.0) / 360.0), 0.0);
        return box.high.x - box.low.x > 350.0 ? LonLatBox{{-180.0, box.low.y}, {180.0, box.high.y}}
                                              : LonLatBox{box.low - turns, box.high - turns};
    }

private:
    static void through(OGRCoordinateTransformation* transform, std::vector<glm::dvec2>& points) {
        std::vector<double> xs(points.size());
        std::vector<double> ys(points.size());
        std::vector<int> converted(points.size());
        std::ranges::transform(points, xs.begin(), &glm::dvec2::x);
        std::ranges::transform(points, ys.begin(), &glm::dvec2::y);
        if (transform != nullptr && !points.empty())
            transform->Transform(static_cast<int>(points.size()), xs.data(), ys.data(), nullptr,
                                 converted.data());
        for (std::size_t i = 0; i < points.size(); ++i)
            points[i] = converted[i] != 0 ? glm::dvec2(xs[i], ys[i]) : glm::dvec2(NAN);
    }

    MapFrame m_frame;
    glm::dvec2 m_middle;
    std::unique_ptr<OGRCoordinateTransformation> m_toMap;
    std::unique_ptr<OGRCoordinateTransformation> m_fromMap;
};

EarthSurface::EarthSurface(const DemCells& cells, const EarthPlacement& placement, const Progress& progress)
    : m_cells(cells), m_frame(frameOnEarth(cells, placement)), m_fixedShiftM(placement.geoidM.value_or(0.0)) {
    const GdalSession gdal;
    m_bounds = cells.place().globe ? LonLatBox{{-180.0, -90.0}, {180.0, 90.0}} : projection().bounds();
    if (!placement.geoidM && !hasEllipsoidalHeights(m_frame.crsWkt))
        m_geoid.emplace();
    m_dem.emplace(cells, progress);
}

EarthSurface::~EarthSurface() = default;

EarthSurface::Projection& EarthSurface::projection() const {
    std::unique_ptr<Projection>& own = m_projections.local();
    if (!own)
        own = std::make_unique<Projection>(m_frame, m_cells.size());
    return *own;
}

int EarthSurface::nativeZoom() const {
    const double cellM = std::sqrt(m_cells.cellM().x * m_cells.cellM().y);
    const double rootStepM =
        180.0 * kMetresPerDegree / kTileSteps *
        std::sqrt(std::max(0.1, std::cos(glm::radians(0.5 * (m_bounds.low.y + m_bounds.high.y)))));
    return std::clamp(static_cast<int>(std::ceil(std::log2(rootStepM / cellM) - 0.05)), 0, kDeepestZoom);
}

double EarthSurface::metresOutside(const glm::dvec2& lonLat) const {
    const glm::dvec2 offset = lonLat - 0.5 * (m_bounds.low + m_bounds.high);
    const glm::dvec2 beyond = glm::max(glm::abs(glm::dvec2(std::remainder(offset.x, 360.0), offset.y)) -
                                           0.5 * (m_bounds.high - m_bounds.low),
                                       0.0);
    return kMetresPerDegree * std::hypot(beyond.x * std::cos(glm::radians(lonLat.y)), beyond.y);
}

bool EarthSurface::touches(const TileAddress& tile) const {
    const glm::dvec2 offset =
        tile.lonLatAt(glm::dvec2(0.5 * kTileUnits)) - 0.5 * (m_bounds.low + m_bounds.high);
    return glm::all(glm::lessThanEqual(2.0 * glm::abs(glm::dvec2(std::remainder(offset.x, 360.0), offset.y)),
                                       m_bounds.high - m_bounds.low + tile.sideDeg()));
}

std::vector<float> EarthSurface::heightsAt(const std::vector<glm::dvec2>& lonLats) const {
    const GdalSession gdal;
    const double marginM = std::min(kLongestMarginM, m_dem->marginM());
    const double levelM = m_dem->levelM();
    const double slopeM = std::max(1e4, kRunToSeaLevel * std::abs(levelM));
    std::vector<glm::dvec2> nearby;
    std::ranges::copy_if(lonLats, std::back_inserter(nearby),
                         [&](const glm::dvec2& place) { return metresOutside(place) < marginM; });
    const std::vector<glm::dvec2> cells = nearby.empty() ? nearby : projection().cellsAt(nearby);
    auto nextCell = cells.begin();

    FilledDem::Cursor cursor(*m_dem);
    std::vector<float> heights;
    heights.reserve(lonLats.size());
    for (const glm::dvec2& place : lonLats) {
        const double outsideM = metresOutside(place);
        double heightM = levelM * (1.0 - glm::smoothstep(marginM, marginM + slopeM, outsideM));
        if (const glm::dvec2 cell = outsideM < marginM ? *nextCell++ : glm::dvec2(NAN);
            std::isfinite(cell.x + cell.y))
            heightM = glm::mix(double{cursor.heightAt(cell)}, levelM,
                               glm::smoothstep(0.5 * marginM, marginM, outsideM));
        heights.push_back(static_cast<float>(heightM + shiftAt(place)));
    }
    return heights;
}

std::vector<TinPoint> EarthSurface::cellsIn(const TileAddress& tile) const {
    if (!touches(tile))
        return {};
    const GdalSession gdal;
    const Projection& project = projection();
    const glm::dvec2 last(m_cells.size() - 1);
    const double inset =
        m_cells.place().globe ? 1.0 : 0.0;  // Keeps a tile at the raster's seam on one side of it.
    glm::dvec2 low(INFINITY);
    glm::dvec2 high(-INFINITY);
    for (int i = 0; i < 81; ++i) {
        const glm::dvec2 cell = project.cellAt(
            tile.lonLatAt(inset + glm::dvec2(i % 9, i / 9) / 8.0 * (kTileUnits - 2.0 * inset)));
        low = glm::min(low, std::isnan(cell.x) ? glm::dvec2(0.0) : cell - 2.0);
        high = glm::max(high, std::isnan(cell.x) ? last : cell + 2.0);
    }
    const glm::ivec2 from(glm::clamp(low, glm::dvec2(0.0), last));
    const glm::ivec2 to(glm::clamp(high, glm::dvec2(0.0), last));
    FilledDem::Cursor cursor(*m_dem);
    std::vector<glm::dvec2> cells;
    std::vector<double> heights;
    for (glm::ivec2 cell = from; cell.y <= to.y; ++cell.y) {
        for (cell.x = from.x; cell.x <= to.x; ++cell.x) {
            if (cursor.isMeasured(cell)) {
                cells.emplace_back(cell);
                heights.push_back(cursor.heightAt(cell));
            }
        }
    }
    const std::vector<glm::dvec2> places = project.lonLatsOf(cells);
    std::vector<TinPoint> points;
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (const glm::dvec2 units = tile.unitsAt(places[i]);
            std::min(units.x, units.y) >= 0.5 && std::max(units.x, units.y) < kTileUnits - 0.5)
            points.push_back({glm::round(units), static_cast<float>(heights[i] + shiftAt(places[i]))});
    }
    return points;
}

}  // namespace fieldlight
