#include "core/terrain/dem/dem.h"

#include "core/base/error.h"
#include "core/input/values/nodata.h"
#include "core/terrain/dem/georeference.h"
#include "core/terrain/dem/paged_dem.h"

#include "core/input/elevation/odd_heights.h"
#include "core/input/file_kind.h"
#include <QFileInfo>
#include <span>

namespace fieldlight {
namespace {

// With its margin, the largest grid fits the 16,384 texels that OpenGL 4.3 promises.
constexpr int kMostCellsAlongSide = 8192;
constexpr double kMostCells = 4096.0 * 4096.0;
constexpr double kMostHeldCells = 2100.0 * 2100.0;  ///< A larger raster is paged
constexpr float kNoData = std::numeric_limits<float>::quiet_NaN();

/// Calls `visit(row, values)` for each row, with NaN wherever the file declares that it has no data.
template <typename Visit>
void forEachRow(GDALRasterBand& band, const QString& path, const Progress& progress, const Visit& visit) {
    const int columns = band.GetXSize();
    const int stripRows = std::clamp((1 << 20) / columns, 1, band.GetYSize());
    const auto width = static_cast<std::size_t>(columns);
    std::vector<double> values(width * static_cast<std::size_t>(stripRows));
    std::vector<std::uint8_t> mask(values.size(), 1);
    for (int top = 0; top < band.GetYSize(); top += stripRows) {
        progress.report(static_cast<double>(top) / band.GetYSize());
        const int rows = std::min(stripRows, band.GetYSize() - top);
        const auto read = [&](GDALRasterBand& from, void* into, GDALDataType type) {
            if (from.RasterIO(GF_Read, 0, top, columns, rows, into, columns, rows, type, 0, 0) != CE_None)
                failAsDamaged(path);
        };
        read(band, values.data(), GDT_Float64);
        if ((band.GetMaskFlags() & GMF_ALL_VALID) == 0)
            read(*band.GetMaskBand(), mask.data(), GDT_Byte);
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (mask[i] == 0 || !std::isfinite(values[i]))
                values[i] = kNoData;
        }
        for (int row = 0; row < rows; ++row)
            visit(top + row,
                  std::span<const double>(values).subspan(static_cast<std::size_t>(row) * width, width));
    }
}

struct BadCells {
    std::vector<double> markers;
    StrayHeights::Verdict strays;
};

BadCells findBadCells(GDALRasterBand& band, const QString& path, const DemFacts& facts,
                      const Progress& progress) {
    UndeclaredNodata finder;
    StrayHeights strays;
    const double scale = band.GetScale() * facts.metresPerHeightUnit;
    const double offset = band.GetOffset() * facts.metresPerHeightUnit;
    forEachRow(band, path, progress, [&](int row, std::span<const double> values) {
        for (int column = 0; column < facts.columns; ++column) {
            const double value = values[static_cast<std::size_t>(column)];
            if (std::isnan(value))
                continue;
            finder.observe(value);
            if (!UndeclaredNodata::couldBeMarker(value))
                strays.observe(value * scale + offset, {column, row});
        }
    });
    return {.markers = finder.markers(), .strays = strays.judge(facts.extentM.x / facts.columns, true)};
}

glm::ivec2 drawableSize(const glm::dvec2& size) {
    const double shrink = std::max(1.0, std::sqrt(size.x * size.y / kMostCells));
    return {glm::clamp(glm::round(size / shrink), 1.0, static_cast<double>(kMostCellsAlongSide))};
}

/// Reads heights in metres, in the file's own orientation, and notes their range and the share of gaps.
Grid<float> readHeights(GDALRasterBand& band, const QString& path, const Progress& progress,
                        DemFacts& facts) {
    const QString step = Text::tr("Reading the terrain");
    const BadCells bad = findBadCells(band, path, facts, progress.step(step, 0.0, 0.5));
    const std::vector<double>& markers = bad.markers;
    facts.warnings << bad.strays.warnings;
    const glm::ivec2 size = drawableSize({facts.columns, facts.rows});
    Grid<float> sums(size.x, size.y);
    Grid<float> counts(size.x, size.y);
    const double scale = band.GetScale() * facts.metresPerHeightUnit;
    const double offset = band.GetOffset() * facts.metresPerHeightUnit;
    std::int64_t valid = 0;
    std::int64_t undeclared = 0;
    double marker = 0.0;
    facts.lowestM = std::numeric_limits<double>::max();
    facts.highestM = std::numeric_limits<double>::lowest();
    forEachRow(band, path, progress.step(step, 0.5, 1.0), [&](int row, std::span<const double> values) {
        const auto y = static_cast<int>(std::int64_t{row} * size.y / facts.rows);
        for (int column = 0; column < facts.columns; ++column) {
            const double value = values[static_cast<std::size_t>(column)];
            if (std::isnan(value))
                continue;
            if (UndeclaredNodata::isAbsurd(value) ||
                std::find(markers.begin(), markers.end(), value) != markers.end()) {
                ++undeclared;
                marker = value;
                continue;
            }
            const double metres = value * scale + offset;
            if (metres < bad.strays.lowestM || metres > bad.strays.highestM)
                continue;
            facts.lowestM = std::min(facts.lowestM, metres);
            facts.highestM = std::max(facts.highestM, metres);
            const auto x = static_cast<int>(std::int64_t{column} * size.x / facts.columns);
            sums(x, y) += static_cast<float>(metres);
            counts(x, y) += 1.0F;
            ++valid;
        }
    });
    if (valid == 0)
        throw Error(
            path, Text::tr("Every cell is marked as having no data. Check that the clip covers your field."));
    facts.nodataShare = 1.0 - static_cast<double>(valid) / facts.columns / facts.rows;
    if (undeclared > 0)
        facts.warnings << Text::tr(
                              "%1 cells hold %2, which the file does not declare as nodata. They are treated "
                              "as nodata. Declare it in the file to silence this.")
                              .arg(undeclared)
                              .arg(marker);
    return Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        return counts(x, y) > 0.0F ? sums(x, y) / counts(x, y) : kNoData;
    });
}

/// Resamples a grid that lies at an angle onto one that runs east and south.
void resampleNorthUp(const Grid<float>& source, const glm::dmat2& stepM, Dem& dem) {
    const glm::dvec2 span = glm::abs(stepM[0]) * static_cast<double>(source.columns()) +
                            glm::abs(stepM[1]) * static_cast<double>(source.rows());
    const glm::ivec2 size = drawableSize(span / std::min(glm::length(stepM[0]), glm::length(stepM[1])));
    dem.cellM = span / glm::dvec2(size);
    const glm::dmat2 toCells = glm::inverse(stepM);
    dem.facts.frame.perMetre *= toCells;
    dem.elevationsM = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        const glm::vec2 at =
            toCells * ((glm::dvec2(x, y) + 0.5) * dem.cellM - 0.5 * span) + 0.5 * glm::dvec2(source.size());
        return source.contains(floorToInt(at.x), floorToInt(at.y)) ? source.interpolated(at - 0.5F) : kNoData;
    });
}

/// Takes the file's cells as they are, but for their order.
void keepCells(const glm::dmat2& stepM, Dem& dem) {
    dem.cellM = {glm::length(stepM[0]), glm::length(stepM[1])};
    dem.facts.frame.perMetre *= glm::dmat2(1.0 / std::copysign(dem.cellM.x, stepM[0].x), 0.0, 0.0,
                                           1.0 / std::copysign(dem.cellM.y, stepM[1].y));
    dem.facts.trueNorthDeg = -glm::degrees(std::atan(stepM[0].y / stepM[0].x));
}

void readWhole(const DemFile& file, const glm::dmat2& stepM, Dem& dem, const Progress& progress) {
    DemFacts& facts = dem.facts;
    const Grid<float> heights = readHeights(*file.raster->GetRasterBand(1), file.label, progress, facts);
    const glm::dvec2 merged = glm::dvec2(facts.columns, facts.rows) / glm::dvec2(heights.size());
    facts.frame.perMetre *= glm::dmat2(merged.x, 0.0, 0.0, merged.y);
    const glm::dmat2 mergedStepM(stepM[0] * merged.x, stepM[1] * merged.y);
    if (runsEastAndSouth(stepM)) {
        keepCells(mergedStepM, dem);
        dem.elevationsM = Grid<float>::generate(heights.columns(), heights.rows(), [&](int x, int y) {
            return heights(stepM[0].x > 0.0 ? x : heights.columns() - 1 - x,
                           stepM[1].y > 0.0 ? y : heights.rows() - 1 - y);
        });
        return;
    }
    resampleNorthUp(heights, mergedStepM, dem);
    if (merged != glm::dvec2(1.0))
        facts.warnings << Text::tr("The raster lies at an angle to north, and is drawn averaged down to %1 × "
                                   "%2 cells. For full detail, reproject it so that north is up.")
                              .arg(heights.columns())
                              .arg(heights.rows());
}

/// Names what the heights plainly are not.
void warnOfOddGround(Dem& dem, const QString& path) {
    DemFacts& facts = dem.facts;
    const double relief = facts.highestM - facts.lowestM;
    if (facts.highestM > 9000.0 || facts.lowestM < -11100.0 || relief > 2.0 * glm::length(facts.extentM))
        facts.warnings << Text::tr("Heights run from %1 to %2 m across %3 m, which no land does. Check the "
                                   "height unit (--z-unit) and the cell size (--cell-size).")
                              .arg(facts.lowestM)
                              .arg(facts.highestM)
                              .arg(facts.extentM.x);
    if (looksLikeSurfaceModel(dem.elevationsM, dem.cellM.x))
        facts.warnings << Text::tr(
            "This looks like a surface model (DSM) with the crop on it, so maize would be sown on top of the "
            "canopy. Use a terrain model (DTM), or a flight over bare soil.");
    if (dem.windows) {
        StrayHeights strays;
        const Grid<float>& heights = dem.elevationsM;
        for (int i = 0; i < heights.columns() * heights.rows(); ++i) {
            const glm::ivec2 cell(i % heights.columns(), i / heights.columns());
            if (!std::isnan(heights(cell.x, cell.y)))
                strays.observe(heights(cell.x, cell.y), glm::dvec2(cell) *
                                                            glm::dvec2(facts.columns, facts.rows) /
                                                            glm::dvec2(heights.size()));
        }
        facts.warnings << strays.judge(dem.cellM.x, false).warnings;
    }
    if (facts.lowestM >= -1.0 && facts.highestM <= 1.0 &&
        BandName::of(QFileInfo(path).completeBaseName()).isIndex())
        facts.warnings << Text::tr("By its name and its values this is an index, and not heights. To colour "
                                   "the crop by it, add it under Zones (--drive).");
}

Dem loadDem(const QStringList& paths, const DemOptions& options, const Progress& progress, bool mayPage) {
    const GdalSession gdal;
    Dem dem;
    DemFacts& facts = dem.facts;
    const DemFile file = readAs(Use::Terrain, paths, [&] { return openDemFile(paths, facts.warnings); });
    const Georeference place = readGeoreference(*file.raster, options);
    facts.columns = file.raster->GetRasterXSize();
    facts.rows = file.raster->GetRasterYSize();
    facts.extentM = {glm::length(place.stepM[0]) * facts.columns, glm::length(place.stepM[1]) * facts.rows};
    facts.metresPerHeightUnit = place.metresPerHeightUnit;
    facts.crs = place.crs;
    facts.frame = place.frame;
    facts.centre = place.centre;
    facts.globe = place.globe;
    facts.warnings << place.warnings;
    facts.assumptions = facts.warnings;

    const bool large = static_cast<double>(facts.columns) * facts.rows > kMostHeldCells ||
                       std::max(facts.columns, facts.rows) > kMostCellsAlongSide;
    if (mayPage && large && runsEastAndSouth(place.stepM)) {
        keepCells(place.stepM, dem);
        pageDem(file, {place.stepM[0].x < 0.0, place.stepM[1].y < 0.0}, dem, progress);
        dem.cellM = facts.extentM / glm::dvec2(dem.elevationsM.size());
    } else {
        readWhole(file, place.stepM, dem, progress);
    }
    warnOfOddGround(dem, file.label);
    if (std::ranges::all_of(dem.elevationsM.cells(), [](float h) { return std::isnan(h); }))
        throw Error(
            file.label,
            Text::tr("Too few cells have data to make ground of. Check that the clip covers your field."));
    return dem;
}

}  // namespace

Dem readDem(const QStringList& paths, const DemOptions& options, const Progress& progress) {
    return loadDem(paths, options, progress, true);
}

DemFacts describeDem(const QString& path, const DemOptions& options, const Progress& progress) {
    return loadDem({path}, options, progress, false).facts;
}

}  // namespace fieldlight
