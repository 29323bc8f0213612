#include "core/input/flight/plot_means.h"

#include "core/base/error.h"
#include "core/input/flight/plot_shapes.h"
#include "core/input/vector/vector_layers.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <bit>
#include <map>
#include <span>

namespace fieldlight {
namespace {

/// Shadow is darker than this share of the plot's median crop pixel, in the near infrared or else in the
/// green.
constexpr double kShadowShare = 0.35;
constexpr int kChunkPixels = 1 << 20;

/// Of each band, and then the pixels' count.
struct PixelSums {
    std::array<double, kDroneBands + 1> of{};

    [[nodiscard]] double count() const { return of.back(); }
    void operator+=(const PixelSums& other) { std::ranges::transform(of, other.of, of.begin(), std::plus()); }
};

/// Crop pixels are summed by brightness, in eighths of a stop, so that shadow can be cut off after a single
/// pass. The first bin is for soil.
constexpr int kBrightnessBins = 320;
constexpr int kBinShift = 20;
constexpr int kDarkestBin = std::bit_cast<int>(0x1p-20F) >> kBinShift;
using BinnedSums = std::map<int, PixelSums>;

struct PlotWork {
    std::vector<QPolygonF> rings;
    QRect pixels;  ///< That it may cover, on the map
    int chunksLeft = 0;
    BinnedSums sums{};
};

/// Calls `visit` with the first and the end column of each run of pixel centres that are inside, in one row.
template <typename Visit>
void forEachRun(const std::vector<QPolygonF>& rings, int row, std::vector<double>& crossings,
                const Visit& visit) {
    const double y = row + 0.5;
    crossings.clear();
    for (const QPolygonF& ring : rings) {
        for (qsizetype i = 0; i + 1 < ring.size(); ++i) {
            const QPointF from = ring[i];
            const QPointF to = ring[i + 1];
            if ((from.y() <= y) != (to.y() <= y))
                crossings.push_back(std::clamp(
                    from.x() + (y - from.y()) * (to.x() - from.x()) / (to.y() - from.y()), -1.0, 2e9));
        }
    }
    std::ranges::sort(crossings);
    for (std::size_t i = 0; i + 1 < crossings.size(); i += 2)
        visit(static_cast<int>(std::floor(crossings[i] + 0.5)),
              static_cast<int>(std::floor(crossings[i + 1] + 0.5)));
}

BinnedSums sumWithin(const PlotWork& plot, const DroneMap::Window& window) {
    std::array<PixelSums, kBrightnessBins> bins{};
    std::vector<double> crossings;
    const QRect shared = plot.pixels & window.area;
    for (int y = shared.top(); y <= shared.bottom(); ++y) {
        std::array<const float*, kDroneBands + 1> rows{};
        for (std::size_t band = 0; band < rows.size(); ++band)
            rows[band] = window.row(band, y - window.area.top());
        forEachRun(plot.rings, y, crossings, [&](int first, int end) {
            for (int x = std::max(first, shared.left()) - window.area.left();
                 x < std::min(end, shared.right() + 1) - window.area.left(); ++x) {
                const float bright = rows[DroneMap::Window::kCrop][x];
                if (std::isnan(bright))
                    continue;
                const int bin = bright > 0.0F
                                    ? std::clamp((std::bit_cast<int>(bright) >> kBinShift) - kDarkestBin, 1,
                                                 kBrightnessBins - 1)
                                    : 0;
                PixelSums& sums = bins[static_cast<std::size_t>(bin)];
                for (std::size_t band = 0; band < kDroneBands; ++band)
                    sums.of[band] += rows[band][x];
                sums.of.back() += 1.0;
            }
        });
    }
    BinnedSums filled;
    for (int bin = 0; bin < kBrightnessBins; ++bin) {
        if (bins[static_cast<std::size_t>(bin)].count() > 0.0)
            filled[bin] = bins[static_cast<std::size_t>(bin)];
    }
    return filled;
}

double brightnessOfBin(int bin) {
    return std::bit_cast<float>((bin + kDarkestBin) << kBinShift);
}

void finishPlot(Plot& plot, const PlotWork& work, const DroneMap& map, bool masks) {
    PixelSums all;
    PixelSums crop;
    for (const auto& [bin, sums] : work.sums) {
        all += sums;
        crop += bin > 0 ? sums : PixelSums();
    }
    double median = 0.0;
    double passed = 0.0;
    for (auto entry = work.sums.upper_bound(0); entry != work.sums.end() && passed < 0.5 * crop.count();
         ++entry) {
        passed += entry->second.count();
        median = brightnessOfBin(entry->first);
    }
    PixelSums lit;
    for (auto entry = work.sums.rbegin(); entry != work.sums.rend() && entry->first > 0 &&
                                          brightnessOfBin(entry->first) >= kShadowShare * median;
         ++entry) {
        lit += entry->second;
        plot.shadowBelow = masks ? brightnessOfBin(entry->first) : NAN;
    }
    const PixelSums& used = masks && lit.count() > 0.0 ? lit : all;
    for (std::size_t band = 0; band < kDroneBands; ++band)
        plot.bands[band] = map.has(static_cast<DroneBand>(band)) ? used.of[band] / used.count() : NAN;
    if (map.isIndex()) {
        std::tie(plot.ndvi, plot.ndre) = std::pair(plot.bands[Red], plot.bands[RedEdge]);
        plot.bands = kNoBands;
        plot.shadowBelow = NAN;
    }
    plot.findIndices();
    plot.cover = crop.count() / all.count();
    plot.pixels = static_cast<qint64>(used.count());
    plot.pixelsInside = static_cast<qint64>(all.count());

    const double whole =
        std::abs(std::transform_reduce(work.rings.begin(), work.rings.end(), 0.0, std::plus(), signedArea));
    if (work.rings.empty())
        plot.problem = Text::tr("Nothing is left of it inside its border.");
    else if (work.pixels.isEmpty())
        plot.problem = Text::tr("It is off the map.");
    else if (all.count() == 0.0 && whole < 4.0)
        plot.problem = Text::tr("It is smaller than the map's pixels.");
    else if (all.count() < 0.5 * whole - std::sqrt(whole))
        plot.problem = Text::tr("Most of it has no data, or is off the map.");
    else if (crop.count() == 0.0)
        plot.problem = Text::tr("No crop is seen in it.");
}

struct MapChunk {
    QRect area;
    std::vector<std::size_t> plots{};
    std::vector<BinnedSums> sums{};
};

/// Whole blocks of the map, with the plots that reach into them.
std::vector<MapChunk> chunksUnder(std::vector<PlotWork>& plots, const DroneMap& map) {
    const QSize block = map.blockSize();
    QSize step(block.width() * std::max(1, 2048 / block.width()), 0);
    step.setHeight(std::max(1, kChunkPixels / step.width() / block.height()) * block.height());
    std::map<std::pair<int, int>, MapChunk> found;
    for (std::size_t i = 0; i < plots.size(); ++i) {
        const QRect& pixels = plots[i].pixels;
        for (int y = pixels.top() / step.height(); !pixels.isEmpty() && y <= pixels.bottom() / step.height();
             ++y) {
            for (int x = pixels.left() / step.width(); x <= pixels.right() / step.width(); ++x) {
                MapChunk& chunk = found[{y, x}];
                chunk.area |= pixels & QRect({x * step.width(), y * step.height()}, step);
                chunk.plots.push_back(i);
                ++plots[i].chunksLeft;
            }
        }
    }
    std::vector<MapChunk> chunks;
    chunks.reserve(found.size());
    for (auto& [place, chunk] : found)
        chunks.push_back(std::move(chunk));
    return chunks;
}

/// A file that is one block is still read in parts.
void sumChunk(MapChunk& chunk, const std::vector<PlotWork>& plots, const DroneMap& map,
              DroneMap::Window& window) {
    chunk.sums.resize(chunk.plots.size());
    const int rows = std::max(1, 8 * kChunkPixels / chunk.area.width());
    for (int top = chunk.area.top(); top <= chunk.area.bottom(); top += rows) {
        window.area = chunk.area & QRect(chunk.area.left(), top, chunk.area.width(), rows);
        window.size = window.area.size();
        map.read(window);
        for (std::size_t i = 0; i < chunk.plots.size(); ++i) {
            for (const auto& [bin, sums] : sumWithin(plots[chunk.plots[i]], window))
                chunk.sums[i][bin] += sums;
        }
    }
}

}  // namespace

void measurePlots(Flight& flight, const DroneMap& map, std::optional<double> bufferM, bool masks,
                  const Progress& progress) {
    std::vector<PlotWork> plots;
    for (const Plot& plot : flight.plots) {
        PlotWork& work =
            plots.emplace_back(PlotWork{.rings = innerPixelRings(plot, map, bufferM), .pixels = {}});
        for (const QPolygonF& ring : work.rings)
            work.pixels |= (ring.boundingRect() & QRectF(map.bounds())).toAlignedRect();
        progress.report(0.0);
    }
    if (std::ranges::all_of(plots, [](const PlotWork& each) { return each.pixels.isEmpty(); }))
        throw Error(
            map.path(),
            plots.front().rings.empty() && bufferM
                ? Text::tr("Nothing is left of the plots inside their border. Make it narrower (--buffer).")
                : Text::tr("None of the plots lies on this map. Check that they are of this field, and their "
                           "coordinate system."));
    std::vector<MapChunk> chunks = chunksUnder(plots, map);

    const auto readers = static_cast<std::size_t>(std::min(4, tbb::this_task_arena::max_concurrency()));
    std::vector<std::pair<std::unique_ptr<DroneMap>, DroneMap::Window>> reading(readers);
    for (auto& [own, window] : reading)
        own = map.reopened();
    const std::size_t batch = 3 * readers;
    for (std::size_t first = 0; first < chunks.size(); first += batch) {
        progress.report(static_cast<double>(first) / static_cast<double>(chunks.size()));
        const std::size_t end = std::min(chunks.size(), first + batch);
        std::atomic<std::size_t> next = first;
        tbb::parallel_for(std::size_t{0}, readers, [&](std::size_t reader) {
            for (std::size_t i = next++; i < end; i = next++)
                sumChunk(chunks[i], plots, *reading[reader].first, reading[reader].second);
        });
        for (MapChunk& chunk : std::span(chunks).subspan(first, end - first)) {
            for (std::size_t i = 0; i < chunk.plots.size(); ++i) {
                PlotWork& work = plots[chunk.plots[i]];
                for (const auto& [bin, sums] : std::exchange(chunk.sums[i], {}))
                    work.sums[bin] += sums;
                if (--work.chunksLeft == 0) {
                    finishPlot(flight.plots[chunk.plots[i]], work, map, masks);
                    work.sums.clear();
                }
            }
        }
    }
    for (std::size_t i = 0; i < plots.size(); ++i) {
        if (plots[i].pixels.isEmpty())
            finishPlot(flight.plots[i], plots[i], map, masks);
    }
}

}  // namespace fieldlight
