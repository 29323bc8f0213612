#include "core/terrain/open_water.h"

#include "core/base/statistics.h"
#include "core/terrain/terrain.h"

#include <array>

namespace fieldlight {
namespace {

constexpr std::array<glm::ivec2, 4> kWaterSides{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
constexpr float kLevelWithinM = 0.012F;
constexpr double kSmallestPondM2 = 300.0;
constexpr std::size_t kSmallestPondCells = 16;
/// A bank rises by at least this much, this far from the shore. The bund of a levelled basin has come down
/// again.
constexpr float kLeastBankM = 0.25F;
constexpr float kBankReachM = 15.0F;
/// Behind banks this high, even a rectangle is a reservoir.
constexpr float kDamM = 2.0F;

/// Connected cells of one height.
struct LevelSurface {
    float height = 0.0F;
    std::vector<glm::ivec2> cells{};
    std::vector<std::pair<glm::ivec2, glm::ivec2>> shore{};  ///< A cell, and the step from it to the land
    double openSides = 0.0;                                  ///< Where the data end
};

class WaterFinder {
public:
    explicit WaterFinder(const Terrain& terrain) : m_terrain(terrain) {}

    Grid<std::uint8_t> find() {
        Grid<std::uint8_t> water;
        const Grid<std::uint8_t> seeds =
            Grid<std::uint8_t>::generate(m_seen.columns(), m_seen.rows(), [&](int x, int y) -> std::uint8_t {
                return isLevelAround({x, y}) ? 1 : 0;
            });
        for (int y = 0; y < seeds.rows(); ++y) {
            for (int x = 0; x < seeds.columns(); ++x) {
                if (seeds(x, y) == 0 || m_seen(x, y) != 0)
                    continue;
                const LevelSurface surface = spreadFrom({x, y});
                if (!isWater(surface))
                    continue;
                if (water.empty())
                    water = {seeds.columns(), seeds.rows()};
                for (const glm::ivec2& cell : surface.cells)
                    water(cell.x, cell.y) = 255;
            }
        }
        return water;
    }

private:
    /// In true metres. NaN where nothing is measured.
    [[nodiscard]] float heightOf(glm::ivec2 cell) const {
        return m_seen.contains(cell.x, cell.y) && m_terrain.measured()(cell.x, cell.y) != 0
                   ? m_terrain.heights()(cell.x, cell.y) / m_terrain.exaggeration()
                   : NAN;
    }

    [[nodiscard]] bool isLevelAround(glm::ivec2 cell) const {
        return std::ranges::all_of(kWaterSides, [&, height = heightOf(cell)](glm::ivec2 step) {
            return std::abs(heightOf(cell + step) - height) <= 0.5F * kLevelWithinM;
        });
    }

    LevelSurface spreadFrom(glm::ivec2 seed) {
        LevelSurface surface{.height = heightOf(seed), .cells = {seed}};
        m_seen(seed.x, seed.y) = 1;
        for (std::size_t next = 0; next < surface.cells.size(); ++next) {
            const glm::ivec2 cell = surface.cells[next];
            for (const glm::ivec2& step : kWaterSides) {
                const float height = heightOf(cell + step);
                if (std::isnan(height))
                    surface.openSides += 1.0;
                else if (std::abs(height - surface.height) > kLevelWithinM)
                    surface.shore.emplace_back(cell, step);
                else if (std::exchange(m_seen(cell.x + step.x, cell.y + step.y), 1) == 0)
                    surface.cells.push_back(cell + step);
            }
        }
        return surface;
    }

    /// The share that it fills of the smallest rectangle round it.
    [[nodiscard]] static double squareness(const LevelSurface& surface) {
        double least = HUGE_VAL;
        for (int degrees = 0; degrees < 90; ++degrees) {
            const glm::dvec2 along(std::cos(glm::radians(1.0 * degrees)),
                                   std::sin(glm::radians(1.0 * degrees)));
            glm::dvec2 low(HUGE_VAL);
            glm::dvec2 high(-HUGE_VAL);
            for (const auto& [cell, step] : surface.shore) {
                const glm::dvec2 at = (glm::dvec2(cell) + 0.5 * glm::dvec2(step)) *
                                      glm::dmat2(along.x, along.y, -along.y, along.x);
                low = glm::min(low, at);
                high = glm::max(high, at);
            }
            least = std::min(least, (high.x - low.x) * (high.y - low.y));
        }
        return static_cast<double>(surface.cells.size()) / least;
    }

    [[nodiscard]] bool isWater(const LevelSurface& surface) const {
        const double areaM2 =
            static_cast<double>(surface.cells.size()) * m_terrain.cellM().x * m_terrain.cellM().y;
        const double open =
            surface.openSides / (surface.openSides + static_cast<double>(surface.shore.size()));
        // A plain with a hill on it is no sea round an island, but a lake may lie in a corner of the DEM.
        const bool small = areaM2 < 0.25 * m_terrain.extentM().x * m_terrain.extentM().y;
        if (surface.shore.empty() || areaM2 < kSmallestPondM2 || surface.cells.size() < kSmallestPondCells ||
            open > (small ? 0.65 : 0.5))
            return false;
        const glm::ivec2 reach = glm::max(glm::ivec2(kBankReachM / m_terrain.cellM()), 2);
        std::vector<double> steps;
        std::vector<double> banks;
        std::vector<double> beyond;
        for (const auto& [cell, step] : surface.shore) {
            steps.push_back(heightOf(cell + step) - surface.height);
            if (const float bank = heightOf(cell + reach * step) - surface.height; !std::isnan(bank))
                banks.push_back(bank);
            if (const float land = heightOf(cell + 3 * reach * step) - surface.height; !std::isnan(land))
                beyond.push_back(land);
        }
        // Whole metres make terraces of any valley floor, whose banks rise by one step at a time.
        const double leastStep =
            std::abs(*std::ranges::min_element(steps, {}, [](double step) { return std::abs(step); }));
        const double bankM = quantile(banks, 0.5);
        const bool stepped = std::abs(std::remainder(bankM, leastStep)) < 1e-3 && bankM < 2.5 * leastStep &&
                             leastStep <= 1.001;
        // The bottom of a smooth bowl is level only within the tolerance, which it uses up.
        std::vector<double> ripples;
        for (std::size_t i = 0; i < surface.cells.size(); i += 1 + surface.cells.size() / 1000)
            ripples.push_back(heightOf(surface.cells[i]));
        const bool bowl =
            quantile(ripples, 0.75) - quantile(ripples, 0.25) > 0.002 && bankM < 2.0 * kLeastBankM;
        // A marsh may lie between the water and its banks.
        const bool held =
            (quantile(steps, 0.15) > 0.0 && bankM >= kLeastBankM) || quantile(beyond, 0.15) >= kLeastBankM;
        if (!held || stepped || bowl)
            return false;
        return areaM2 < 5000.0 || bankM > kDamM || open > 0.0 || squareness(surface) < 0.92;
    }

    const Terrain& m_terrain;
    Grid<std::uint8_t> m_seen{m_terrain.heights().columns(), m_terrain.heights().rows()};
};

}  // namespace

Grid<std::uint8_t> findOpenWater(const Terrain& terrain) {
    return WaterFinder(terrain).find();
}

}  // namespace fieldlight
