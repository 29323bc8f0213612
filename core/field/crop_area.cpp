#include "core/field/crop_area.h"

#include "core/field/zone_raster.h"

#include <tbb/parallel_invoke.h>

namespace fieldlight {
namespace {

constexpr float kFar = 1e6F;

/// Cells from each cell to the nearest whose mark is `wanted`, by a two-pass chamfer. Every start waits for
/// it, and GDALComputeProximity takes three times as long.
Grid<float> cellsToNearest(const Grid<std::uint8_t>& marks, std::uint8_t wanted) {
    Grid<float> distance = Grid<float>::generate(
        marks.columns(), marks.rows(), [&](int x, int y) { return marks(x, y) == wanted ? 0.0F : kFar; });
    for (const int step : {1, -1}) {
        for (int y = step > 0 ? 0 : marks.rows() - 1; marks.contains(0, y); y += step) {
            for (int x = step > 0 ? 0 : marks.columns() - 1; marks.contains(x, 0); x += step) {
                const float straight = std::min(distance.clamped(x - step, y), distance.clamped(x, y - step));
                const float diagonal =
                    std::min(distance.clamped(x - 1, y - step), distance.clamped(x + 1, y - step));
                distance(x, y) =
                    std::min({distance(x, y), straight + 1.0F, diagonal + std::numbers::sqrt2_v<float>});
            }
        }
    }
    return distance;
}

/// That for marks of 1, less that for marks of 0.
Grid<float> cellsOutside(const Grid<std::uint8_t>& marks) {
    Grid<float> toInside;
    Grid<float> toOutside;
    tbb::parallel_invoke([&] { toInside = cellsToNearest(marks, 1); },
                         [&] { toOutside = cellsToNearest(marks, 0); });
    std::ranges::transform(toInside.cells(), toOutside.cells(), toInside.cells().begin(), std::minus());
    return toInside;
}

/// A planter keeps this far from open water.
constexpr float kBankM = 8.0F;

bool isWaterAt(const Terrain& terrain, const Grid<std::uint8_t>& water, const glm::vec2& place) {
    return !water.empty() && water.interpolated<float>(terrain.toGrid(place)) > 127.0F;
}

/// The dry, measured ground nearest the middle. It keeps `clearM` from water, if any ground does.
glm::vec2 nearestLand(const Terrain& terrain, const Grid<std::uint8_t>& water, float clearM) {
    const auto isDry = [&](const glm::vec2& place, float withinM) {
        bool dry = !isWaterAt(terrain, water, place);
        for (int i = 0; i < 8 && dry; ++i)
            dry = !isWaterAt(terrain, water, place + withinM * onMap(compassDirection(45.0 * i)));
        return dry;
    };
    glm::vec2 nearest(kFar * kFar);
    const Grid<std::uint8_t>& measured = terrain.measured();
    for (const float withinM : {clearM, 0.0F}) {
        if (terrain.isMeasured({0.0F, 0.0F}) && isDry({0.0F, 0.0F}, withinM))
            return {0.0F, 0.0F};
        for (int y = 0; y < measured.rows(); ++y) {
            for (int x = 0; x < measured.columns(); ++x) {
                const glm::vec2 place = terrain.toWorld(glm::vec2(x, y));
                if (measured(x, y) != 0 && glm::dot(place, place) < glm::dot(nearest, nearest) &&
                    isDry(place, withinM))
                    nearest = place;
            }
        }
        if (nearest.x < kFar * kFar)
            break;
    }
    return nearest;
}

}  // namespace

CropArea::CropArea(const glm::vec2& centre, const glm::vec2& sizeM) : m_sizeM(sizeM) {
    const glm::vec2 covered = sizeM + 4.0F * kHeadlandM;
    m_cellM = std::max(0.25F, std::max(covered.x, covered.y) / 900.0F);
    const glm::ivec2 cells = glm::ivec2(covered / m_cellM) + 4;
    m_origin = centre - 0.5F * glm::vec2(cells - 1) * m_cellM;
    m_distances = Grid<float>::generate(cells.x, cells.y, [&](int x, int y) {
        const glm::vec2 beyond = glm::abs(placeOf(x, y) - centre) - 0.5F * sizeM;
        return glm::length(glm::max(beyond, 0.0F)) + std::min(0.0F, std::max(beyond.x, beyond.y));
    });
}

CropArea CropArea::rectangle(const glm::vec2& centre, const glm::vec2& sizeM) {
    CropArea area(centre, sizeM);
    area.findExtent();
    return area;
}

CropArea CropArea::within(const std::vector<Zone>& parts, const glm::vec2& reachM) {
    constexpr int kFiner = 3;
    const QRectF bounds = boundsOf(parts) & QRectF(-toQPoint(reachM), toQPoint(reachM));
    const glm::vec2 centre(bounds.center().x(), bounds.center().y());
    CropArea area(centre, {bounds.width(), bounds.height()});
    const glm::ivec2 cells = area.m_distances.size();
    const Grid<int> fine = rasteriseZones(parts, {.corner = area.m_origin - 0.5F * area.m_cellM,
                                                  .cellM = area.m_cellM / kFiner,
                                                  .size = cells * kFiner});
    const Grid<std::uint8_t> inside = Grid<std::uint8_t>::generate(
        fine.columns(), fine.rows(), [&](int x, int y) -> std::uint8_t { return fine(x, y) >= 0 ? 1 : 0; });
    const Grid<float> outside = cellsOutside(inside);
    area.m_distances = Grid<float>::generate(cells.x, cells.y, [&](int x, int y) {
        const float steps = outside(kFiner * x + 1, kFiner * y + 1);
        return std::max(area.m_distances(x, y), (steps - std::copysign(0.5F, steps)) * area.m_cellM / kFiner);
    });
    area.findExtent();
    return area;
}

CropArea CropArea::onTerrain(const Terrain& terrain, const Grid<std::uint8_t>& water, float steepestDeg,
                             float largestSideM) {
    const glm::vec2 vergeM = glm::min(glm::vec2(1.5F * kHeadlandM), 0.04F * terrain.extentM());
    const glm::vec2 room = terrain.extentM() - 2.0F * vergeM;
    const glm::vec2 sizeM = glm::min(room, largestSideM);
    const glm::vec2 centre =
        glm::clamp(nearestLand(terrain, water, 0.5F * std::min(sizeM.x, sizeM.y) + kBankM),
                   0.5F * (sizeM - room), 0.5F * (room - sizeM));
    CropArea area(centre, sizeM);
    const glm::ivec2 cells = area.m_distances.size();
    const Grid<std::uint8_t> fit =
        Grid<std::uint8_t>::generate(cells.x, cells.y, [&](int x, int y) -> std::uint8_t {
            const glm::vec2 place = area.placeOf(x, y);
            // Over a tractor's length, so that lidar noise does not riddle the field.
            return terrain.isMeasured(place) && terrain.slopeDegAt(place, 6.0F) <= steepestDeg ? 1 : 0;
        });
    if (std::ranges::min(fit.cells()) == 1) {
        area.findExtent();
        return area;
    }
    for (int y = 0; y < cells.y; ++y) {
        for (int x = 0; x < cells.x; ++x) {
            if (fit(x, y) == 0 && area.m_distances(x, y) < 0.0F && terrain.isMeasured(area.placeOf(x, y)))
                area.m_leftOut.steepM2 += square(area.m_cellM);
        }
    }
    const Grid<float> outside = cellsOutside(fit);
    area.m_distances = Grid<float>::generate(cells.x, cells.y, [&](int x, int y) {
        float sum = 0.0F;  // Averaging rounds off the staircase of the cells.
        for (int i = 0; i < 9; ++i)
            sum += outside.clamped(x + i % 3 - 1, y + i / 3 - 1);
        return std::max(area.m_distances(x, y), sum / 9.0F * area.m_cellM);
    });
    area.findExtent();
    return area;
}

void CropArea::leaveOut(const Terrain& terrain, const Grid<std::uint8_t>& water) {
    if (water.empty())
        return;
    const Grid<float> toWater = cellsToNearest(
        Grid<std::uint8_t>::generate(
            m_distances.columns(), m_distances.rows(),
            [&](int x, int y) -> std::uint8_t { return isWaterAt(terrain, water, placeOf(x, y)) ? 1 : 0; }),
        1);
    std::ranges::transform(
        m_distances.cells(), toWater.cells(), m_distances.cells().begin(),
        [&](float distanceM, float cells) { return std::max(distanceM, kBankM + m_cellM * (0.5F - cells)); });
    const double beforeM2 = m_areaM2;
    findExtent();
    m_leftOut.waterM2 = beforeM2 - m_areaM2;
}

CropArea CropArea::withGaps(const std::vector<Gap>& gaps) const {
    CropArea area = *this;
    for (const Gap& gap : gaps) {
        // Rays need to know of a gap only from as far as leaves reach.
        const float reachM = gap.radiusM + kBankM;
        const glm::ivec2 first =
            glm::max(glm::ivec2((glm::min(gap.from, gap.to) - reachM - m_origin) / m_cellM), 0);
        const glm::ivec2 last =
            glm::min(glm::ivec2((glm::max(gap.from, gap.to) + reachM - m_origin) / m_cellM) + 1,
                     m_distances.size() - 1);
        for (int y = first.y; y <= last.y; ++y) {
            for (int x = first.x; x <= last.x; ++x)
                area.m_distances(x, y) = std::max(area.m_distances(x, y), -gap.distanceM(placeOf(x, y)));
        }
    }
    area.findExtent();
    return area;
}

void CropArea::findExtent() {
    const glm::vec2 centre = m_origin + 0.5F * glm::vec2(m_distances.size() - 1) * m_cellM;
    m_areaM2 = 0.0;
    m_bounds = {};
    m_innerPoint = centre;
    float best = -kFar;
    for (int y = 0; y < m_distances.rows(); ++y) {
        for (int x = 0; x < m_distances.columns(); ++x) {
            const float inside = -m_distances(x, y);
            m_areaM2 += saturate(0.5F + inside / m_cellM) * square(m_cellM);
            if (inside > -m_cellM) {
                m_bounds.add(atHeight(placeOf(x, y) - m_cellM, 0.0F));
                m_bounds.add(atHeight(placeOf(x, y) + m_cellM, 0.0F));
            }
            const float merit = std::min(inside, 30.0F) - 0.01F * glm::distance(placeOf(x, y), centre);
            if (inside > 0.0F && merit > best) {
                best = merit;
                m_innerPoint = placeOf(x, y);
            }
        }
    }
}

float CropArea::distanceM(const glm::vec2& place) const {
    const glm::vec2 cell = (place - m_origin) / m_cellM;
    const glm::vec2 within = glm::clamp(cell, glm::vec2(0.0F), glm::vec2(m_distances.size() - 1));
    return m_distances.interpolated(within) + glm::distance(cell, within) * m_cellM;
}

}  // namespace fieldlight
