#include "core/terrain/detail/lattice.h"

#include <bit>

namespace fieldlight {

Lattice::Lattice(std::shared_ptr<const Terrain> terrain, bool globe)
    : m_terrain(std::move(terrain)), m_globe(globe), m_span(m_terrain->fineCells()),
      m_cellM(m_terrain->fineCellM()) {
    if (!globe)
        return;
    const auto rows =
        static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max({128, m_span.y - 1, m_span.x / 2}))));
    m_span = {2 * rows, rows};
    m_cellM = glm::dvec2(kPi * kPlanetRadiusM / rows);
    const Grid<float>& heights = m_terrain->heights();
    const glm::ivec2 margin = m_terrain->margin();
    const int columns = heights.columns() - 2 * margin.x;
    for (int x = 0; x < columns; ++x)
        m_poles +=
            glm::vec2(heights(margin.x + x, margin.y), heights(margin.x + x, heights.rows() - 1 - margin.y)) /
            static_cast<float>(columns);
}

bool Lattice::isOnDisk(int level, glm::ivec2 corner, glm::ivec2 count) const {
    const double stride = std::ldexp(1.0, level);
    const bool overlaps =
        m_globe || (glm::all(glm::lessThan(glm::dvec2(corner) * stride, glm::dvec2(m_span))) &&
                    corner.x + count.x > 0 && corner.y + count.y > 0);
    return m_terrain->windows() != nullptr && overlaps && stride * m_cellM.y < 0.99 * m_terrain->cellM().y;
}

int Lattice::finestLevel(const glm::dvec2& from, const glm::dvec2& to) const {
    const glm::dvec2 nearestM =
        glm::abs(glm::clamp(0.5 * glm::dvec2(m_span), from, to) - 0.5 * glm::dvec2(m_span)) * m_cellM;
    const Terrain* context = m_terrain->context();
    if (m_globe || glm::all(glm::lessThan(nearestM, 0.55 * glm::dvec2(m_terrain->extentM()))))
        return 0;
    const bool margin = glm::all(glm::lessThan(nearestM, -glm::dvec2(m_terrain->toWorld(glm::vec2(0.0F)))));
    const double coarseM = context != nullptr && !margin ? 0.25 * context->cellM().x : m_terrain->cellM().x;
    return std::max(0, static_cast<int>(std::floor(std::log2(coarseM / m_cellM.x))));
}

glm::dvec3 Lattice::pointAt(const glm::dvec2& cell, double height) const {
    if (!m_globe) {
        const glm::dvec2 place = (cell - 0.5 * glm::dvec2(m_span - 1)) * m_cellM;
        return {place.x, height, place.y};
    }
    // A point that has several coordinates must come out the same, to the last bit, from each.
    const bool pole = cell.y <= 0.0 || cell.y >= m_span.y;
    const double east = pole || cell.x >= m_span.x ? 0.0 : cell.x;
    return directionOnGlobe({360.0 * east / m_span.x - 180.0, 90.0 - 180.0 * cell.y / m_span.y}) *
           (kPlanetRadiusM + height + m_terrain->datumM() * m_terrain->exaggeration());
}

glm::vec2 Lattice::globeHeightAt(const glm::dvec2& rasterCell) const {
    const Terrain& terrain = *m_terrain;
    const glm::ivec2 kept = terrain.heights().size() - 2 * terrain.margin();
    const glm::dvec2 at = (rasterCell + 0.5) * glm::dvec2(kept) / glm::dvec2(terrain.fineCells()) - 0.5;
    const auto row = static_cast<float>(std::clamp(at.y, 0.0, kept.y - 1.0) + terrain.margin().y);
    const auto inColumn = [&](int column) {
        const glm::vec2 cell(wrap(column, kept.x) + terrain.margin().x, row);
        return glm::vec2(terrain.heights().interpolated(cell), terrain.measured().interpolated<float>(cell));
    };
    const auto left = static_cast<int>(std::floor(at.x));
    return glm::mix(inColumn(left), inColumn(left + 1), static_cast<float>(at.x - left));
}

LatticeWindow Lattice::readGlobe(const SampleGrid& grid, bool onDisk) const {
    const GlobeGrid raster = m_terrain->facts().globe.value_or(GlobeGrid());
    const double stepDeg = 180.0 / m_span.y;
    const double turn = 360.0 / raster.stepDeg.x;
    SampleGrid onRaster{
        .first = (glm::dvec2(-180.0 - raster.firstDeg.x, raster.firstDeg.y - 90.0) + grid.first * stepDeg) /
                 raster.stepDeg,
        .step = grid.step * stepDeg / raster.stepDeg,
        .count = grid.count};
    onRaster.first.x -= turn * std::floor((onRaster.first.x + 0.5 * onRaster.step.x * grid.count.x) / turn);
    const Grid<float> fine = onDisk ? m_terrain->windows()->sample(onRaster) : Grid<float>();
    LatticeWindow window{{grid.count.x, grid.count.y}, {grid.count.x, grid.count.y}};
    for (int i = 0; i < grid.count.x * grid.count.y; ++i) {
        const glm::ivec2 at(i % grid.count.x, i / grid.count.x);
        const glm::dvec2 cell = onRaster.first + glm::dvec2(at) * onRaster.step;
        glm::vec2 value = onDisk && !std::isnan(fine(at.x, at.y))
                              ? glm::vec2(m_terrain->heightOf(fine(at.x, at.y)), 255.0F)
                              : globeHeightAt({cell.x - turn * std::floor(cell.x / turn), cell.y});
        if (const double south = grid.first.y + at.y * grid.step.y; south <= 0.0 || south >= m_span.y)
            value.x = m_poles[south <= 0.0 ? 0 : 1];
        window.heights(at.x, at.y) = value.x;
        window.measured(at.x, at.y) = static_cast<std::uint8_t>(value.y);
    }
    return window;
}

LatticeWindow Lattice::read(int level, glm::ivec2 corner, glm::ivec2 count) const {
    const Terrain& terrain = *m_terrain;
    const double stride = std::ldexp(1.0, level);
    const SampleGrid grid{.first = glm::dvec2(corner) * stride, .step = glm::dvec2(stride), .count = count};
    const bool onDisk = isOnDisk(level, corner, count);
    if (m_globe)
        return readGlobe(grid, onDisk);
    LatticeWindow window{onDisk ? terrain.windows()->sample(grid) : Grid<float>(count.x, count.y, NAN),
                         {count.x, count.y, 255}};
    const bool held = terrain.windows() == nullptr;
    for (int y = 0; y < count.y; ++y) {
        for (int x = 0; x < count.x; ++x) {
            float& height = window.heights(x, y);
            if (!std::isnan(height)) {
                height = terrain.heightOf(height);
                continue;
            }
            const glm::dvec2 cell = grid.first + glm::dvec2(x, y) * stride;
            const glm::ivec2 kept = glm::ivec2(cell) + terrain.margin();
            const glm::vec2 place = (cell - 0.5 * glm::dvec2(m_span - 1)) * m_cellM;
            const bool direct = held && terrain.heights().contains(kept.x, kept.y);
            height = direct ? terrain.heights()(kept.x, kept.y) : terrain.roughHeightAt(place);
            const bool measured =
                direct ? terrain.measured()(kept.x, kept.y) != 0 : terrain.isMeasured(place);
            window.measured(x, y) =
                measured || (terrain.context() != nullptr && terrain.context()->isMeasured(place)) ? 255 : 0;
        }
    }
    return window;
}

}  // namespace fieldlight
