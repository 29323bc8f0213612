#include "core/terrain/terrain.h"
#include <glm/gtx/spline.hpp>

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
    Grid<float> last = known;
    const auto refill = [&](const auto& estimate) {
        std::swap(heights, last);
        tbb::parallel_for(0, known.rows(), [&](int y) {
            const float* above = &last.clamped(0, y - 1);
            const float* below = &last.clamped(0, y + 1);
            for (int x = 0; x < known.columns(); ++x) {
                if (std::isnan(known(x, y)))
                    heights(x, y) = estimate(x, y, above[x], below[x]);
            }
        });
    };
    refill([&](int x, int y, float, float) { return coarse.interpolated(0.5F * glm::vec2(x, y) - 0.25F); });
    const int sweeps = known.cells().size() > 100000 ? 4 : 16;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        progress.report(0.0);
        refill([&](int x, int y, float above, float below) {
            return 0.2F * (last(x, y) + last(std::max(x - 1, 0), y) +
                           last(std::min(x + 1, last.columns() - 1), y) + above + below);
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

Terrain::Terrain(const Dem& dem, const Setting& setting, const Progress& progress)
    : m_facts(dem.facts), m_cellM(dem.cellM), m_extentM(dem.cellM * glm::dvec2(dem.elevationsM.size())),
      m_datumM(setting.datumM.value_or(datumOf(dem))), m_exaggeration(setting.exaggeration),
      m_margin(glm::clamp(glm::ivec2(0.3F * std::max(m_extentM.x, m_extentM.y) / m_cellM), 8, 256)),
      m_windows(dem.windows), m_context(setting.context) {
    const Grid<float>& source = dem.elevationsM;
    const glm::ivec2 size = source.size() + 2 * m_margin;
    // With a context, it is the difference from it that is filled in and eased away.
    const auto beneath = [&](int x, int y) {
        return m_context ? m_context->smoothHeightAt((glm::vec2(x, y) - 0.5F * glm::vec2(size - 1)) * m_cellM)
                         : 0.0F;
    };
    m_heights = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        const bool inside = source.contains(x - m_margin.x, y - m_margin.y);
        return inside ? heightOf(source(x - m_margin.x, y - m_margin.y)) - beneath(x, y)
                      : std::numeric_limits<float>::quiet_NaN();
    });
    m_measured = Grid<std::uint8_t>::generate(
        size.x, size.y, [&](int x, int y) -> std::uint8_t { return std::isnan(m_heights(x, y)) ? 0 : 255; });
    fillGaps(m_heights, progress);

    const float level = m_context ? 0.0F : meanAlongBorder(m_heights);
    m_heights = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        const glm::vec2 inward =
            glm::vec2(glm::min(glm::ivec2(x, y), size - 1 - glm::ivec2(x, y))) / glm::vec2(m_margin);
        const float kept = glm::smoothstep(0.0F, 1.0F, inward.x) * glm::smoothstep(0.0F, 1.0F, inward.y);
        return beneath(x, y) + glm::mix(level, m_heights(x, y), kept);
    });
}

float Terrain::smoothHeightAt(const glm::vec2& place) const {
    const glm::vec2 at = glm::clamp(toGrid(place), glm::vec2(0.0F), glm::vec2(m_heights.size() - 1));
    const glm::ivec2 cell(at);
    const auto catmullRom = [](const auto& value, float t) {
        using Height = glm::vec1;
        return glm::catmullRom(Height(value(-1)), Height(value(0)), Height(value(1)), Height(value(2)), t).x;
    };
    return catmullRom(
        [&](int dy) {
            return catmullRom([&](int dx) { return m_heights.clamped(cell.x + dx, cell.y + dy); },
                              glm::fract(at.x));
        },
        glm::fract(at.y));
}

float Terrain::roughHeightAt(const glm::vec2& place) const {
    const bool beyond = m_context && glm::any(glm::greaterThan(glm::abs(place), middle() * m_cellM));
    return beyond ? m_context->smoothHeightAt(place) : m_heights.interpolated(toGrid(place));
}

float Terrain::heightAt(const glm::vec2& place) const {
    const float elevationM =
        m_windows
            ? m_windows->elevationAt(glm::dvec2(place) / fineCellM() + 0.5 * glm::dvec2(fineCells() - 1))
            : NAN;
    return std::isnan(elevationM) ? roughHeightAt(place) : heightOf(elevationM);
}

bool Terrain::isMeasured(const glm::vec2& place) const {
    const glm::vec2 grid = glm::clamp(toGrid(place), glm::vec2(0.0F), glm::vec2(m_heights.size()));
    return m_measured.clamped(roundToInt(grid.x), roundToInt(grid.y)) != 0;
}

float Terrain::slopeDegAt(const glm::vec2& place, float baselineM) const {
    const auto rise = [&](const glm::vec2& half) {
        return (roughHeightAt(place + half) - roughHeightAt(place - half)) / m_exaggeration;
    };
    return glm::degrees(std::atan(
        glm::length(glm::vec2(rise({0.5F * baselineM, 0.0F}), rise({0.0F, 0.5F * baselineM}))) / baselineM));
}

std::optional<float> Terrain::intersect(const glm::vec3& from, const glm::vec3& direction, float reachM,
                                        float aboveM) const {
    const auto clearance = [&](float distance) {
        const glm::vec3 point = from + distance * direction;
        // The file is read only where the ray is close to the ground.
        const float rough = point.y - roughHeightAt(onMap(point)) - aboveM;
        return rough > m_cellM.x * m_exaggeration ? rough : point.y - heightAt(onMap(point)) - aboveM;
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
