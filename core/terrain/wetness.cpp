#include "core/terrain/wetness.h"

#include "core/base/statistics.h"
#include "core/terrain/terrain.h"

#include <array>
#include <queue>

namespace fieldlight {
namespace {

/// Opposite ones are 4 apart.
constexpr std::array<glm::ivec2, 8> kNeighbours{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
constexpr float kFreemanExponent = 1.1F;
/// Level ground would have an endless index.
constexpr float kLeastWetnessSlope = 0.001F;
constexpr std::size_t kCellsPerReport = 1U << 18U;

/// A surface from which all water can reach an edge.
struct Drainage {
    static constexpr std::uint8_t kUnreached = 255;
    static constexpr std::uint8_t kOutlet = 8;

    Grid<float> filled;
    Grid<std::uint8_t> spillsTo;      ///< The neighbour that each cell was flooded from
    std::vector<glm::u16vec2> order;  ///< From the lowest up
};

bool isBesideNoData(const Grid<float>& heights, glm::ivec2 cell) {
    return std::ranges::any_of(kNeighbours, [&](glm::ivec2 step) {
        return !heights.contains(cell.x + step.x, cell.y + step.y) ||
               std::isnan(heights(cell.x + step.x, cell.y + step.y));
    });
}

Drainage floodFromEdges(const Grid<float>& heights, const Progress& progress) {
    struct Shore {
        float height;
        glm::u16vec2 cell;
        bool operator<(const Shore& other) const { return height > other.height; }
    };
    Drainage land{.filled = heights,
                  .spillsTo = Grid<std::uint8_t>::generate(heights.columns(), heights.rows(),
                                                           [&](int x, int y) {
                                                               return std::isnan(heights(x, y)) ||
                                                                              isBesideNoData(heights, {x, y})
                                                                          ? Drainage::kOutlet
                                                                          : Drainage::kUnreached;
                                                           }),
                  .order = {}};
    std::priority_queue<Shore> shore;
    for (int y = 0; y < heights.rows(); ++y) {
        for (int x = 0; x < heights.columns(); ++x) {
            if (land.spillsTo(x, y) == Drainage::kOutlet && !std::isnan(heights(x, y)))
                shore.push({.height = heights(x, y), .cell = {x, y}});
        }
    }
    // A cell in a hollow goes straight into the order, which is also the queue of those whose neighbours are
    // due.
    land.order.reserve(heights.cells().size());
    for (std::size_t next = 0; next < land.order.size() || !shore.empty(); ++next) {
        if (next % kCellsPerReport == 0)
            progress.report(static_cast<double>(next) / static_cast<double>(heights.cells().size()));
        if (next == land.order.size()) {
            land.order.push_back(shore.top().cell);
            shore.pop();
        }
        const glm::ivec2 cell = land.order[next];
        const float level = land.filled(cell.x, cell.y);
        for (std::size_t i = 0; i < kNeighbours.size(); ++i) {
            const glm::ivec2 other = cell + kNeighbours[i];
            if (!heights.contains(other.x, other.y) ||
                land.spillsTo(other.x, other.y) != Drainage::kUnreached)
                continue;
            land.spillsTo(other.x, other.y) = static_cast<std::uint8_t>((i + 4) % 8);
            if (heights(other.x, other.y) > level) {
                shore.push({.height = heights(other.x, other.y), .cell = other});
            } else {
                land.filled(other.x, other.y) = level;
                land.order.emplace_back(other);
            }
        }
    }
    return land;
}

/// In cells, each one's own included.
Grid<float> drainedCells(const Drainage& land, glm::vec2 cellM, const Progress& progress) {
    std::array<float, 8> perM{};
    std::ranges::transform(kNeighbours, perM.begin(),
                           [&](glm::ivec2 step) { return 1.0F / glm::length(glm::vec2(step) * cellM); });
    Grid<float> drained(land.filled.columns(), land.filled.rows(), 1.0F);
    for (std::size_t done = 0; done < land.order.size(); ++done) {
        if (done % kCellsPerReport == 0)
            progress.report(static_cast<double>(done) / static_cast<double>(land.order.size()));
        const glm::ivec2 cell = land.order[land.order.size() - 1 - done];
        const std::uint8_t spill = land.spillsTo(cell.x, cell.y);
        std::array<float, 8> shares{};
        float sum = 0.0F;
        for (std::size_t i = 0; i < kNeighbours.size(); ++i) {
            const glm::ivec2 other = cell + kNeighbours[i];
            const float fall = land.filled.contains(other.x, other.y)
                                   ? land.filled(cell.x, cell.y) - land.filled(other.x, other.y)
                                   : 0.0F;
            sum += shares[i] = fall > 0.0F ? std::pow(fall * perM[i], kFreemanExponent) : 0.0F;
        }
        if (sum == 0.0F && spill != Drainage::kOutlet)
            sum = shares[spill] = 1.0F;
        for (std::size_t i = 0; i < kNeighbours.size(); ++i) {
            if (shares[i] > 0.0F)
                drained(cell.x + kNeighbours[i].x, cell.y + kNeighbours[i].y) +=
                    drained(cell.x, cell.y) * shares[i] / sum;
        }
    }
    return drained;
}

/// From the neighbours on both sides, or on the one that there is.
float riseAcross(const Grid<float>& heights, glm::ivec2 cell, glm::ivec2 step) {
    float rise = 0.0F;
    float steps = 0.0F;
    for (const int way : {-1, 1}) {
        const glm::ivec2 other = cell + way * step;
        if (heights.contains(other.x, other.y) && !std::isnan(heights(other.x, other.y))) {
            rise += static_cast<float>(way) * (heights(other.x, other.y) - heights(cell.x, cell.y));
            steps += 1.0F;
        }
    }
    return rise / std::max(steps, 1.0F);
}

}  // namespace

Grid<float> wetnessIndex(const Grid<float>& heightsM, glm::vec2 cellM, const Progress& progress) {
    const Drainage land = floodFromEdges(heightsM, progress.step({}, 0.0, 0.55));
    const Grid<float> drained = drainedCells(land, cellM, progress.step({}, 0.55, 1.0));
    const float widthM = std::sqrt(cellM.x * cellM.y);
    return Grid<float>::generate(heightsM.columns(), heightsM.rows(), [&](int x, int y) {
        const float slope = std::hypot(riseAcross(land.filled, {x, y}, {1, 0}) / cellM.x,
                                       riseAcross(land.filled, {x, y}, {0, 1}) / cellM.y);
        return std::isnan(heightsM(x, y))
                   ? NAN
                   : std::log(drained(x, y) * widthM / std::max(slope, kLeastWetnessSlope));
    });
}

Wetness wetnessOf(const Terrain& terrain, const Progress& progress) {
    const Grid<float>& heights = terrain.heights();
    const auto trueHeight = [&](int x, int y) {
        return terrain.measured()(x, y) != 0 ? heights(x, y) / terrain.exaggeration() : NAN;
    };
    Wetness wetness{.index =
                        wetnessIndex(Grid<float>::generate(heights.columns(), heights.rows(), trueHeight),
                                     terrain.cellM(), progress),
                    .usual = {}};
    std::vector<float>& cells = wetness.index.cells();
    std::vector<double> some;
    for (std::size_t i = 0; i < cells.size(); i += 1 + cells.size() / 50000) {
        if (!std::isnan(cells[i]))
            some.push_back(cells[i]);
    }
    const double least = std::floor(quantile(some, 0.02));
    wetness.usual = {least, std::max(least + 1.0, std::ceil(quantile(some, 0.98)))};
    std::ranges::replace_if(
        cells, [](float index) { return std::isnan(index); }, static_cast<float>(least));
    return wetness;
}

}  // namespace fieldlight
