#include "core/input/elevation/odd_heights.h"

#include "core/base/maths.h"
#include "core/base/text.h"

namespace fieldlight {
namespace {

/// Whether the ground steps up into a crop somewhere along a line of cells. `span` cells make about a metre.
bool meetsCrop(const std::function<float(int)>& heightAt, int cells, int span) {
    constexpr int kLooks = 5;  // On each side of the wall
    const int stride = std::max(1, span / 4);
    const int reach = span + (kLooks + 2) * stride;
    for (int at = reach; at + span + reach < cells; ++at) {
        const float step = heightAt(at + span) - heightAt(at);
        if (!(std::abs(step) > 0.9F && std::abs(step) < 4.5F))
            continue;
        glm::vec2 roughness(0.0F);  // Before the wall and after it
        glm::vec2 change(0.0F);
        for (int i = 1; i <= kLooks; ++i) {
            const glm::ivec2 places(at - span - i * stride, at + 2 * span + i * stride);
            for (const int side : {0, 1}) {
                const int place = places[side];
                roughness[side] +=
                    std::abs(heightAt(place - stride) - 2.0F * heightAt(place) + heightAt(place + stride)) /
                    kLooks;
                change[side] += (heightAt(place) - heightAt(at + side * span)) / kLooks;
            }
        }
        const int top = step > 0.0F ? 1 : 0;
        if (std::abs(change[1 - top]) < 0.2F * std::abs(step) &&
            std::abs(change[top]) < 0.35F * std::abs(step) &&
            roughness[top] > std::max(0.06F, 2.0F * roughness[1 - top]))
            return true;
    }
    return false;
}

}  // namespace

void StrayHeights::observe(double metres, glm::ivec2 cell) {
    Storey& storey =
        m_storeys[static_cast<std::size_t>(std::clamp<double>(metres + kReachM, 0.0, 2 * kReachM))];
    if (storey.count++ == 0)
        storey = {.count = 1, .first = metres, .firstCell = cell};
}

StrayHeights::Verdict StrayHeights::judge(double cellM, bool areRemoved) const {
    std::vector<const Storey*> used;
    qint64 total = 0;
    for (const Storey& storey : m_storeys) {
        total += storey.count;
        if (storey.count > 0)
            used.push_back(&storey);
    }
    Verdict verdict;
    // The bulk is all but a twentieth at each end.
    std::array<std::size_t, 2> bulk{0, used.size() - 1};
    for (qint64 below = 0, above = 0; total > 100;) {
        if (20 * (below + used[bulk[0]]->count) <= total)
            below += used[bulk[0]++]->count;
        else if (20 * (above + used[bulk[1]]->count) <= total)
            above += used[bulk[1]--]->count;
        else
            break;
    }
    for (const int side : total > 100 ? std::vector{-1, 1} : std::vector<int>()) {
        const double gapM =
            std::max({15.0, 4.0 * cellM, 2.0 * (used[bulk[1]]->first - used[bulk[0]]->first)});
        std::size_t edge = bulk[side > 0 ? 1 : 0];
        while (edge + side < used.size() && std::abs(used[edge + side]->first - used[edge]->first) < gapM)
            edge += side;
        if (edge + side >= used.size())
            continue;
        qint64 count = 0;
        for (std::size_t i = edge + side; i < used.size(); i += side)
            count += used[i]->count;
        const Storey& stray = *used[edge + side];
        const double apartM = std::abs(stray.first - used[edge]->first);
        const bool fault = areRemoved && apartM > 1000.0;
        if (fault)
            (side < 0 ? verdict.lowestM : verdict.highestM) = 0.5 * (stray.first + used[edge]->first);
        verdict.warnings << Text::tr("%1 cells are outliers, %2 m or more from all other ground: one is %3 "
                                     "m, at column %4 and row %5.")
                                    .arg(count)
                                    .arg(std::round(apartM))
                                    .arg(stray.first)
                                    .arg(stray.firstCell.x + 1)
                                    .arg(stray.firstCell.y + 1) +
                                ' ' +
                                (fault ? Text::tr("They are treated as nodata.")
                                       : Text::tr("They are kept. If they are spikes, as over water, mark "
                                                  "them as nodata in a GIS."));
    }
    return verdict;
}

bool looksLikeSurfaceModel(const Grid<float>& heightsM, double cellM) {
    constexpr int kLines = 40;
    if (!(cellM > 0.005 && cellM < 2.5))
        return false;
    const int span = std::max(cellM < 1.5 ? 2 : 1, roundToInt(1.0 / cellM));
    glm::ivec2 crossings(0);
    for (int line = 0; line < kLines; ++line) {
        const glm::ivec2 at = heightsM.size() * (2 * line + 1) / (2 * kLines);
        crossings.x +=
            meetsCrop([&](int x) { return heightsM.clamped(x, at.y); }, heightsM.columns(), span) ? 1 : 0;
        crossings.y +=
            meetsCrop([&](int y) { return heightsM.clamped(at.x, y); }, heightsM.rows(), span) ? 1 : 0;
    }
    return 5 * std::max(crossings.x, crossings.y) > 2 * kLines;
}

}  // namespace fieldlight
