#include "core/terrain/dem.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/terrain/georeference.h"
#include "core/terrain/nodata.h"

#include <QFileInfo>

#include <span>

namespace fieldlight {
namespace {

// With its margin, the largest grid fits the 16,384 texels that OpenGL 4.3 promises.
constexpr int kMostCellsAlongSide = 8192;
constexpr double kMostCells = 4096.0 * 4096.0;
constexpr float kNoData = std::numeric_limits<float>::quiet_NaN();

[[noreturn]] void failAsDamaged(const QString& path) {
    throw Error(path, Text::tr("The file is damaged or cut short (%1). Copy or download it again.")
                          .arg(GdalSession::lastMessage()));
}

/// A height map may be saved as a grey picture, but one in colour is something else.
bool isColourPicture(GDALDataset& raster, const QString& path) {
    GDALRasterBand* first = raster.GetRasterBand(1);
    if (const GDALColorTable* palette = first->GetColorTable();
        palette != nullptr && first->GetRasterDataType() == GDT_Byte) {
        for (int i = 0; i < palette->GetColorEntryCount(); ++i) {
            const GDALColorEntry* entry = palette->GetColorEntry(i);
            if (entry->c1 != entry->c2 || entry->c2 != entry->c3)
                return true;
        }
    }
    if (raster.GetRasterCount() < 3 ||
        (first->GetRasterDataType() != GDT_Byte && first->GetColorInterpretation() != GCI_RedBand))
        return false;
    constexpr int kSide = 32;
    std::array<std::array<float, std::size_t{kSide} * kSide>, 3> bands{};
    for (int band = 0; band < 3; ++band) {
        if (raster.GetRasterBand(band + 1)->RasterIO(GF_Read, 0, 0, raster.GetRasterXSize(),
                                                     raster.GetRasterYSize(), bands[band].data(), kSide,
                                                     kSide, GDT_Float32, 0, 0) != CE_None)
            failAsDamaged(path);
    }
    return bands[0] != bands[1] || bands[1] != bands[2];
}

GDALDatasetUniquePtr openDem(const QString& path, QStringList& warnings) {
    if (!QFileInfo(path).isDir())  // An ArcInfo grid is a folder.
        requireReadableFile(path);
    GDALDatasetUniquePtr raster = openRaster(path);
    if (!raster && !GdalSession::lastMessage().isEmpty() && path.contains(".tif", Qt::CaseInsensitive))
        failAsDamaged(path);
    if (raster && raster->GetRasterCount() == 0) {
        const QByteArray first = raster->GetMetadataItem("SUBDATASET_1_NAME", "SUBDATASETS");
        raster.reset(first.isEmpty() ? nullptr : GDALDataset::Open(first.constData(), GDAL_OF_RASTER));
        warnings << Text::tr("The file holds several rasters, and the first is used. For another, save it as "
                             "a file of its own.");
    }
    if (!raster || raster->GetRasterCount() == 0)
        throw Error(path,
                    Text::tr("This is not an elevation raster, or it is damaged. Use a GeoTIFF, ASC, HGT, "
                             "gridded XYZ or another raster that GDAL reads."));
    if (isColourPicture(*raster, path))
        throw Error(path, Text::tr("This is a colour picture, not an elevation model. Choose a raster with "
                                   "one band of heights."));
    return raster;
}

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

std::vector<double> findUndeclaredNodata(GDALRasterBand& band, const QString& path,
                                         const Progress& progress) {
    UndeclaredNodata finder;
    forEachRow(band, path, progress, [&](int, std::span<const double> values) {
        for (const double value : values) {
            if (!std::isnan(value))
                finder.observe(value);
        }
    });
    return finder.markers();
}

glm::ivec2 drawableSize(const glm::dvec2& size) {
    const double shrink = std::max(1.0, std::sqrt(size.x * size.y / kMostCells));
    return {glm::clamp(glm::round(size / shrink), 1.0, static_cast<double>(kMostCellsAlongSide))};
}

/// Reads heights in metres, in the file's own orientation, and notes their range and the share of gaps.
Grid<float> readHeights(GDALRasterBand& band, const QString& path, const Progress& progress,
                        DemFacts& facts) {
    const QString step = Text::tr("Reading the terrain");
    const std::vector<double> markers = findUndeclaredNodata(band, path, progress.step(step, 0.0, 0.5));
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
    if (size != glm::ivec2(facts.columns, facts.rows))
        facts.warnings << Text::tr(
                              "The raster is drawn averaged down to %1 × %2 cells. For full detail, clip it "
                              "to the field.")
                              .arg(size.x)
                              .arg(size.y);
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

/// Turns the grid north up. A small angle, like that between grid north and true north, keeps the file's
/// cells.
void orient(const Grid<float>& source, const glm::dmat2& stepM, Dem& dem) {
    const glm::dvec2 alongRow = glm::normalize(stepM[0]);
    const glm::dvec2 alongColumn = glm::normalize(stepM[1]);
    const double aligned = std::cos(glm::radians(6.0));
    if (std::abs(alongRow.x) < aligned || std::abs(alongColumn.y) < aligned ||
        std::abs(glm::dot(alongRow, alongColumn)) > 0.01) {
        resampleNorthUp(source, stepM, dem);
        return;
    }
    dem.cellM = {glm::length(stepM[0]), glm::length(stepM[1])};
    dem.facts.frame.perMetre *= glm::dmat2(1.0 / std::copysign(dem.cellM.x, alongRow.x), 0.0, 0.0,
                                           1.0 / std::copysign(dem.cellM.y, alongColumn.y));
    dem.facts.trueNorthDeg = -glm::degrees(std::atan(alongRow.y / alongRow.x));
    dem.elevationsM = Grid<float>::generate(source.columns(), source.rows(), [&](int x, int y) {
        return source(alongRow.x > 0.0 ? x : source.columns() - 1 - x,
                      alongColumn.y > 0.0 ? y : source.rows() - 1 - y);
    });
}

}  // namespace

bool isRaster(const QString& path) {
    const GdalSession gdal;
    return openRaster(path) != nullptr;
}

bool isColourRaster(const QString& path) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster = openRaster(path);
    return raster && raster->GetRasterCount() >= 3 && raster->GetSpatialRef() != nullptr;
}

Dem readDem(const QString& path, const DemOptions& options, const Progress& progress) {
    const GdalSession gdal;
    Dem dem;
    DemFacts& facts = dem.facts;
    const GDALDatasetUniquePtr raster = openDem(path, facts.warnings);
    const Georeference place = readGeoreference(*raster, options);
    facts.columns = raster->GetRasterXSize();
    facts.rows = raster->GetRasterYSize();
    facts.extentM = {glm::length(place.stepM[0]) * facts.columns, glm::length(place.stepM[1]) * facts.rows};
    facts.metresPerHeightUnit = place.metresPerHeightUnit;
    facts.crs = place.crs;
    facts.frame = place.frame;
    facts.centre = place.centre;
    facts.warnings << place.warnings;

    const Grid<float> heights = readHeights(*raster->GetRasterBand(1), path, progress, facts);
    const double relief = facts.highestM - facts.lowestM;
    if (facts.highestM > 9000.0 || facts.lowestM < -11100.0 || relief > 2.0 * glm::length(facts.extentM))
        facts.warnings << Text::tr(
                              "Heights run from %1 to %2 m across %3 m, which no land does. Check the height "
                              "unit (--z-unit) and the cell size (--cell-size).")
                              .arg(facts.lowestM)
                              .arg(facts.highestM)
                              .arg(facts.extentM.x);
    const glm::dvec2 merged = glm::dvec2(facts.columns, facts.rows) / glm::dvec2(heights.size());
    facts.frame.perMetre *= glm::dmat2(merged.x, 0.0, 0.0, merged.y);
    orient(heights, {place.stepM[0] * merged.x, place.stepM[1] * merged.y}, dem);
    if (std::all_of(dem.elevationsM.cells().begin(), dem.elevationsM.cells().end(),
                    [](float h) { return std::isnan(h); }))
        throw Error(
            path,
            Text::tr("Too few cells have data to make ground of. Check that the clip covers your field."));
    return dem;
}

}  // namespace fieldlight
