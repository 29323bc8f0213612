#include "core/terrain/terrain.h"

namespace fieldlight {
namespace {

/// Replaces NaN by a membrane stretched over the gaps: solved on a grid half as fine, then relaxed here.
/// The time is linear in the cells, whatever the size of the gaps.
void fillGaps(Grid<float>& heights, const Progress& progress) {
    if (std::none_of(heights.cells().begin(), heights.cells().end(), [](float h) { return std::isnan(h); }))
        return;
    Grid<float> coarse =
        Grid<float>::generate((heights.columns() + 1) / 2, (heights.rows() + 1) / 2, [&](int x, int y) {
            float sum = 0.0F;
            float count = 0.0F;
            for (int corner = 0; corner < 4; ++corner) {
                const float height = heights.clamped(2 * x + corner % 2, 2 * y + corner / 2);
                if (!std::isnan(height)) {
                    sum += height;
                    count += 1.0F;
                }
            }
            return count > 0.0F ? sum / count : std::numeric_limits<float>::quiet_NaN();
        });
    fillGaps(coarse, progress);

    const Grid<float> known = heights;
    const auto refill = [&](const auto& estimate) {
        heights = Grid<float>::generate(known.columns(), known.rows(), [&](int x, int y) {
            return std::isnan(known(x, y)) ? estimate(x, y) : known(x, y);
        });
    };
    refill([&](int x, int y) { return coarse.interpolated(0.5F * glm::vec2(x, y) - 0.25F); });
    const int sweeps = known.cells().size() > 100000 ? 4 : 16;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        progress.report(0.0);
        refill([&](int x, int y) {
            return 0.2F * (heights(x, y) + heights.clamped(x - 1, y) + heights.clamped(x + 1, y) +
                           heights.clamped(x, y - 1) + heights.clamped(x, y + 1));
        });
    }
}

float meanAlongBorder(const Grid<float>& heights) {
    double sum = 0.0;
    for (int x = 0; x < heights.columns(); ++x)
        sum += heights(x, 0) + heights(x, heights.rows() - 1);
    for (int y = 0; y < heights.rows(); ++y)
        sum += heights(0, y) + heights(heights.columns() - 1, y);
    return static_cast<float>(sum / (2.0 * (heights.columns() + heights.rows())));
}

}  // namespace

Terrain::Terrain(const Dem& dem, const Progress& progress)
    : m_facts(dem.facts), m_cellM(dem.cellM), m_extentM(dem.cellM * glm::dvec2(dem.elevationsM.size())),
      m_datumM(static_cast<float>(std::round(0.5 * (dem.facts.lowestM + dem.facts.highestM)))) {
    const Grid<float>& source = dem.elevationsM;
    const glm::ivec2 margin =
        glm::clamp(glm::ivec2(0.3F * std::max(m_extentM.x, m_extentM.y) / m_cellM), 8, 256);
    const glm::ivec2 size = source.size() + 2 * margin;
    m_heights = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        const bool inside = source.contains(x - margin.x, y - margin.y);
        return inside ? source(x - margin.x, y - margin.y) - m_datumM
                      : std::numeric_limits<float>::quiet_NaN();
    });
    m_measured = Grid<std::uint8_t>::generate(
        size.x, size.y, [&](int x, int y) -> std::uint8_t { return std::isnan(m_heights(x, y)) ? 0 : 255; });
    fillGaps(m_heights, progress);

    const float level = meanAlongBorder(m_heights);
    m_heights = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        const glm::vec2 inward =
            glm::vec2(glm::min(glm::ivec2(x, y), size - 1 - glm::ivec2(x, y))) / glm::vec2(margin);
        const float kept = glm::smoothstep(0.0F, 1.0F, inward.x) * glm::smoothstep(0.0F, 1.0F, inward.y);
        return glm::mix(level, m_heights(x, y), kept);
    });
}

bool Terrain::isMeasured(const glm::vec2& place) const {
    const glm::vec2 grid = glm::clamp(toGrid(place), glm::vec2(0.0F), glm::vec2(m_heights.size()));
    return m_measured.clamped(roundToInt(grid.x), roundToInt(grid.y)) != 0;
}

float Terrain::slopeDegAt(const glm::vec2& place, float baselineM) const {
    const auto rise = [&](const glm::vec2& half) { return heightAt(place + half) - heightAt(place - half); };
    return glm::degrees(
        std::atan(std::hypot(rise({0.5F * baselineM, 0.0F}), rise({0.0F, 0.5F * baselineM})) / baselineM));
}

std::optional<float> Terrain::intersect(const glm::vec3& from, const glm::vec3& direction, float reachM,
                                        float aboveM) const {
    const auto clearance = [&](float distance) {
        const glm::vec3 point = from + distance * direction;
        return point.y - heightAt(onMap(point)) - aboveM;
    };
    if (clearance(0.0F) < 0.0F)
        return std::nullopt;
    float near = 0.0F;
    while (near < reachM) {
        float far = near + std::max({0.02F, 0.005F * near, 0.3F * clearance(near)});
        if (clearance(far) < 0.0F) {
            for (int halving = 0; halving < 16; ++halving) {
                const float middle = 0.5F * (near + far);
                (clearance(middle) < 0.0F ? far : near) = middle;
            }
            return near;
        }
        near = far;
    }
    return std::nullopt;
}

}  // namespace fieldlight
