#include "core/export/tiles/pyramid.h"

#include "core/base/error.h"
#include "core/base/file_pattern.h"
#include "core/base/job_folder.h"
#include "core/base/json_node.h"
#include "core/export/meshes/terrain_mesh.h"
#include "core/export/tiles/quantized_mesh.h"
#include "core/terrain/dem/ellipsoid.h"

#include <QJsonDocument>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <deque>

namespace fieldlight {
namespace {

constexpr double kMostTiles = 20e6;
/// A tile has its cells as samples as long as it is no more than this many zooms above their own.
constexpr int kMostZoomsAboveCells = 3;

double powerOfTwoBelow(double value) {
    return std::exp2(std::floor(std::log2(value)));
}

std::int64_t countOf(const std::vector<QRect>& ranges) {
    std::int64_t count = 0;
    for (const QRect& range : ranges)
        count += std::int64_t{range.width()} * range.height();
    return count;
}

QStringList filesOfPyramid(const LonLatBox& bounds, int deepestZoom) {
    QStringList files{"layer.json"};
    for (int zoom = 0; zoom <= std::min(deepestZoom, kDeepestZoom); ++zoom) {
        for (const QRect& range : tilesCovering(bounds, zoom))
            files << QString("%1/%2/%3.terrain")
                         .arg(QString::number(zoom), numberRange(range.left(), range.right()),
                              numberRange(range.top(), range.bottom()));
    }
    return files;
}

QStringList filesOfRecordedPyramid(const QJsonObject& record, const QDir& /*folder*/) {
    const auto edge = [&](int i) { return std::clamp(record["bounds"][i].toDouble(), -360.0, 360.0); };
    return filesOfPyramid({{edge(0), edge(1)}, {edge(2) + (edge(2) <= edge(0) ? 360.0 : 0.0), edge(3)}},
                          static_cast<int>(record["zooms"].toArray().size()) - 1);
}

class PyramidWriter {
public:
    PyramidWriter(const DemCells& cells, const PyramidSettings& settings, const Progress& progress)
        : m_settings(settings), m_earth(cells, settings.placement, progress),
          m_deepest(settings.deepestZoom.value_or(m_earth.nativeZoom())), m_errorsM(settings.zoomErrorsM) {
        m_errorsM.try_emplace(
            m_deepest, settings.maxErrorM.value_or(std::ldexp(
                           usualMaxErrorM(cells.cellM()), std::max(0, m_earth.nativeZoom() - m_deepest))));
        for (int zoom = 0; zoom <= m_deepest; ++zoom)
            m_total += countOf(tilesCovering(m_earth.bounds(), zoom));
        if (static_cast<double>(m_total) > kMostTiles)
            throw Error(cells.label(), Text::tr("That would be %1 tiles, and the limit is %2 million. Choose "
                                                "a lower deepest zoom (--max-zoom).")
                                           .arg(m_total)
                                           .arg(kMostTiles / 1e6));
        const LonLatBox& box = m_earth.bounds();
        m_summary = {.bounds = box,
                     .geoidShiftM = m_earth.shiftAt(0.5 * (box.low + box.high)),
                     .warnings = cells.warnings() + cells.place().warnings};
        if (!samplesCells(m_deepest))
            m_summary.warnings << Text::tr("Zoom %1 is too coarse for the error to be held at every cell. "
                                           "This DEM's own zoom is %2.")
                                      .arg(m_deepest)
                                      .arg(m_earth.nativeZoom());
    }

    PyramidSummary write(const QString& path, const Progress& progress) {
        const JobFolder folder(path,
                               {.settings = job(),
                                .files = filesOfPyramid(m_earth.bounds(), m_deepest),
                                .filesOfUnlisted = filesOfRecordedPyramid},
                               m_settings.replace);
        std::deque<std::pair<int, QRect>> ranges;
        for (int zoom = 0; zoom <= m_deepest; ++zoom) {
            m_summary.zooms.push_back({.boundM = boundAt(zoom)});
            for (const QRect& range : tilesCovering(m_earth.bounds(), zoom))
                ranges.emplace_back(zoom, range);
        }
        writeRanges(folder, std::move(ranges), progress);
        folder.write("layer.json", QJsonDocument(layer()).toJson());
        return m_summary;
    }

private:
    struct Outcome {
        int zoom = 0;
        int triangles = 0;
        qsizetype bytes = 0;
        std::optional<float> errorM{};  ///< None for a tile that was already there
    };

    [[nodiscard]] bool samplesCells(int zoom) const {
        return zoom == m_deepest && zoom + kMostZoomsAboveCells >= m_earth.nativeZoom();
    }

    [[nodiscard]] double boundAt(int zoom) const {
        const auto [from, errorM] = *m_errorsM.lower_bound(zoom);
        return std::ldexp(errorM, from - zoom);
    }

    [[nodiscard]] TileRules rulesAt(int zoom) const {
        const double boundM = boundAt(zoom);
        const auto kept = m_settings.keptPercent.lower_bound(zoom);
        // A chord across the diagonal of a square of side s sags by s²/4R.
        const double roundSteps =
            TileAddress{zoom}.sideDeg() * kMetresPerDegree / std::sqrt(4.0 * kEarthRadiiM.x * boundM);
        // Wide enough for the DEM, sea level and the geoid.
        const double spanM =
            std::max(0.0F, m_earth.dem().highestM()) - std::min(0.0F, m_earth.dem().lowestM()) + 200.0;
        return {.method = m_settings.method,
                .maxErrorM = std::nextafter(static_cast<float>(boundM), 0.0F),
                .keptShare =
                    kept == m_settings.keptPercent.end() ? std::nullopt : std::optional(0.01 * kept->second),
                .refine = m_settings.refine,
                .leastSteps = std::clamp(static_cast<int>(powerOfTwoBelow(std::min(64.0, 2.0 * roundSteps))),
                                         std::max(1, 32 >> zoom), 64),
                .heightStepM = static_cast<float>(powerOfTwoBelow(std::min(boundM / 8.0, spanM / 8000.0)))};
    }

    [[nodiscard]] TileSamples samplesOf(const TileAddress& tile) const {
        const double sideM = tile.sideDeg() * kMetresPerDegree;
        TileSamples samples{
            .lattice = {kTileSteps + 1, kTileSteps + 1},
            .cells = samplesCells(tile.zoom) ? m_earth.cellsIn(tile) : std::vector<TinPoint>(),
            .metresPerUnit =
                glm::dvec2(std::cos(glm::radians(tile.lonLatAt(glm::dvec2(0.5 * kTileUnits)).y)), 1.0) *
                sideM / double{kTileUnits}};
        std::vector<TinPoint>& lattice = samples.lattice.cells();
        std::vector<glm::dvec2> places(lattice.size());
        for (std::size_t i = 0; i < lattice.size(); ++i) {
            lattice[i].at =
                (glm::ivec2(i % (kTileSteps + 1), i / (kTileSteps + 1)) * kTileUnits + kTileSteps / 2) /
                kTileSteps;
            places[i] = tile.lonLatAt(lattice[i].at);
        }
        const std::vector<float> heights = m_earth.heightsAt(places);
        for (std::size_t i = 0; i < lattice.size(); ++i)
            lattice[i].height = heights[i];
        return samples;
    }

    /// From the ground itself and not the triangles, so that they too agree across an edge.
    [[nodiscard]] std::vector<glm::dvec3> normalsOf(const TileAddress& tile,
                                                    const std::vector<TinPoint>& points) const {
        const double stepDeg = tile.sideDeg() / kTileSteps;
        std::vector<std::size_t> order(points.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {},
                          [&](std::size_t i) { return std::pair(points[i].at.y / 1024, points[i].at.x); });
        std::vector<glm::dvec2> places;
        for (const std::size_t i : order) {
            for (const glm::dvec2 side :
                 {glm::dvec2(-1, 0), glm::dvec2(1, 0), glm::dvec2(0, -1), glm::dvec2(0, 1)}) {
                const glm::dvec2 place = tile.lonLatAt(points[i].at) + stepDeg * side;
                places.emplace_back(place.x, std::clamp(place.y, -90.0, 90.0));
            }
        }
        const std::vector<float> heights = m_earth.heightsAt(places);
        std::vector<glm::dvec3> normals(points.size());
        for (std::size_t i = 0; i < order.size(); ++i) {
            const glm::dvec2 place = tile.lonLatAt(points[order[i]].at);
            const glm::dvec2 runM = 2.0 * stepDeg * kMetresPerDegree *
                                    glm::dvec2(std::max(1e-3, std::cos(glm::radians(place.y))), 1.0);
            const glm::dvec2 fall(heights[4 * i] - heights[4 * i + 1],
                                  heights[4 * i + 2] - heights[4 * i + 3]);
            normals[order[i]] = localAxes(place) * glm::normalize(glm::dvec3(fall / runM, 1.0));
        }
        return normals;
    }

    [[nodiscard]] Outcome writeTile(const JobFolder& folder, const TileAddress& tile) const {
        if (QFile file(folder / tile.fileName()); file.open(QIODevice::ReadOnly)) {
            if (const std::optional<int> triangles = trianglesInTile(file.readAll()))
                return {.zoom = tile.zoom, .triangles = *triangles, .bytes = file.size()};
        }
        TileRules rules = rulesAt(tile.zoom);
        if (!m_earth.touches(tile))  // Filled land has no points worth thinning out.
            rules.method = TileMethod::Greedy;
        const SimplifiedTile made = simplifyTile(samplesOf(tile), rules);
        const QByteArray bytes = encodeTile(tile, made.tin, normalsOf(tile, made.tin.points()));
        folder.write(tile.fileName(), bytes);
        return {.zoom = tile.zoom,
                .triangles = made.tin.triangleCount(),
                .bytes = bytes.size(),
                .errorM = made.errorM};
    }

    /// Row by row, as the DEM is stored. Only a few tiles are under way at a time.
    void writeRanges(const JobFolder& folder, std::deque<std::pair<int, QRect>> ranges,
                     const Progress& progress) {
        std::int64_t next = 0;
        const auto take = [&](tbb::flow_control& control) {
            if (next == countOf({ranges.front().second})) {
                ranges.pop_front();
                next = 0;
            }
            if (ranges.empty()) {
                control.stop();
                return TileAddress();
            }
            const auto& [zoom, range] = ranges.front();
            const std::int64_t index = next++;
            // The row's halves take turns, so that threads seldom prepare the same cells.
            const auto turn = static_cast<int>(index % range.width());
            return TileAddress{zoom, range.left() + turn / 2 + turn % 2 * ((range.width() + 1) / 2),
                               range.top() + static_cast<int>(index / range.width())};
        };
        const auto count = [&](const Outcome& outcome) {
            auto& sum = m_summary.zooms[static_cast<std::size_t>(outcome.zoom)];
            ++sum.tiles;
            sum.triangles += outcome.triangles;
            sum.bytes += outcome.bytes;
            sum.errorM = std::max(sum.errorM, double{outcome.errorM.value_or(0.0F)});
            m_summary.resumedTiles += outcome.errorM ? 0 : 1;
            progress.report(static_cast<double>(++m_done) / static_cast<double>(m_total));
        };
        tbb::parallel_pipeline(
            2 * static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()),
            tbb::make_filter<void, TileAddress>(tbb::filter_mode::serial_in_order, take) &
                tbb::make_filter<TileAddress, Outcome>(tbb::filter_mode::parallel,
                                                       [&](const TileAddress& tile) {
                                                           return tbb::this_task_arena::isolate(
                                                               [&] { return writeTile(folder, tile); });
                                                       }) &
                tbb::make_filter<Outcome, void>(tbb::filter_mode::serial_out_of_order, count));
    }

    [[nodiscard]] QJsonArray boundsJson() const {
        const LonLatBox& box = m_earth.bounds();
        return {box.low.x, box.low.y, std::remainder(box.high.x, 360.0), box.high.y};
    }

    [[nodiscard]] QJsonObject job() const {
        QJsonArray zooms;
        for (int zoom = 0; zoom <= m_deepest; ++zoom)
            zooms << QJsonArray{boundAt(zoom), rulesAt(zoom).keptShare.value_or(0.0)};
        return {{"job", "tiles"},
                {"cells", QString::fromLatin1(m_earth.dem().checksum())},
                {"grid", listOf(m_earth.frame().geoTransform({0.0, 0.0}, glm::dmat2(1.0)))},
                {"bounds", boundsJson()},
                {"geoid_shift_m", m_summary.geoidShiftM},
                {"method", tileMethodNames()[static_cast<int>(m_settings.method)]},
                {"refine", m_settings.refine},
                {"zooms", zooms}};
    }

    [[nodiscard]] QJsonObject layer() const {
        QJsonArray available;
        for (int zoom = 0; zoom <= m_deepest; ++zoom)
            available << listOf(tilesCovering(m_earth.bounds(), zoom), [](const QRect& range) {
                return QJsonObject{{"startX", range.left()},
                                   {"startY", range.top()},
                                   {"endX", range.right()},
                                   {"endY", range.bottom()}};
            });
        return {{"tilejson", "2.1.0"},
                {"format", "quantized-mesh-1.0"},
                {"version", "1.0.0"},
                {"scheme", "tms"},
                {"projection", "EPSG:4326"},
                {"tiles", QJsonArray{"{z}/{x}/{y}.terrain"}},
                {"extensions", QJsonArray{"octvertexnormals"}},
                {"bounds", boundsJson()},
                {"minzoom", 0},
                {"maxzoom", m_deepest},
                {"available", available}};
    }

    const PyramidSettings& m_settings;
    EarthSurface m_earth;
    int m_deepest;
    ByZoom m_errorsM;
    std::int64_t m_total = 0;
    std::int64_t m_done = 0;
    PyramidSummary m_summary;
};

}  // namespace

PyramidSummary writePyramid(const QString& folder, const DemCells& cells, const PyramidSettings& settings,
                            const Progress& progress) {
    JobFolder::requireUsable(folder);
    return tbb::task_arena(settings.threads > 0 ? settings.threads : int{tbb::task_arena::automatic})
        .execute([&] {
            return PyramidWriter(cells, settings, progress.step(Text::tr("Reading the terrain"), 0.0, 0.03))
                .write(folder, progress.step(Text::tr("Making tiles"), 0.03, 1.0));
        });
}

}  // namespace fieldlight
