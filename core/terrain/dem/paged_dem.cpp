#include "core/terrain/dem/paged_dem.h"

#include "core/base/error.h"
#include "core/input/values/nodata.h"
#include "core/terrain/dem/terrain_cache.h"

namespace fieldlight {
namespace {

constexpr double kMostKeptCells = 1.2e6;

/// From small windows all over the raster, its corners included.
std::vector<float> markersAmongSamples(GDALRasterBand& band) {
    constexpr int kWindows = 5;
    const glm::ivec2 size(band.GetXSize(), band.GetYSize());
    const glm::ivec2 window = glm::min(size, 32);
    int declared = 0;
    const double nodata = band.GetNoDataValue(&declared);
    UndeclaredNodata finder;
    for (int i = 0; i < kWindows * kWindows; ++i) {
        const glm::ivec2 corner = (size - window) * glm::ivec2(i % kWindows, i / kWindows) / (kWindows - 1);
        Grid<double> values(window.x, window.y);
        if (band.RasterIO(GF_Read, corner.x, corner.y, window.x, window.y, values.cells().data(), window.x,
                          window.y, GDT_Float64, 0, 0) != CE_None)
            continue;
        for (const double value : values.cells()) {
            if (std::isfinite(value) && (declared == 0 || value != nodata))
                finder.observe(value);
        }
    }
    std::vector<double> markers = finder.markers();
    std::erase(markers, 0.0);  // So few samples cannot tell a marker from the sea.
    return {markers.begin(), markers.end()};
}

/// Whether no window that is read from them is much larger than what is wanted of it.
bool hasEnoughOverviews(GDALRasterBand& band, int shrink) {
    std::vector<int> widths{band.GetXSize()};
    for (int i = 0; i < band.GetOverviewCount(); ++i)
        widths.push_back(band.GetOverview(i) != nullptr ? band.GetOverview(i)->GetXSize() : 0);
    for (int factor = 2; factor <= shrink; factor *= 2) {
        const double wanted = static_cast<double>(band.GetXSize()) / factor;
        if (std::ranges::none_of(widths, [&](int width) {
                return width > 0.99 * wanted && width < (factor == shrink ? 4.1 : 8.1) * wanted;
            }))
            return false;
    }
    return widths.size() > 1;
}

/// In pieces, so that a bad block takes little with it and no window is large.
Grid<float> readReduced(const DemWindows& windows, glm::ivec2 size) {
    constexpr int kPiece = 256;
    const glm::dvec2 step = glm::dvec2(windows.size()) / glm::dvec2(size);
    const glm::ivec2 pieces = (size + kPiece - 1) / kPiece;
    Grid<float> heights(size.x, size.y);
    tbb::parallel_for(0, pieces.x * pieces.y, [&](int i) {
        const glm::ivec2 corner = kPiece * glm::ivec2(i % pieces.x, i / pieces.x);
        const Grid<float> piece = windows.sample({.first = (glm::dvec2(corner) + 0.5) * step - 0.5,
                                                  .step = step,
                                                  .count = glm::min(size - corner, kPiece)});
        for (int y = 0; y < piece.rows(); ++y)
            std::copy_n(&piece(0, y), piece.columns(), &heights(corner.x, corner.y + y));
    });
    return heights;
}

}  // namespace

void pageDem(const DemFile& file, glm::bvec2 reversed, Dem& dem, const Progress& progress) {
    DemFacts& facts = dem.facts;
    GDALRasterBand& band = *file.raster->GetRasterBand(1);
    const glm::ivec2 cells(facts.columns, facts.rows);
    int shrink = 2;
    while (static_cast<double>(cells.x) * cells.y > kMostKeptCells * square(shrink) ||
           std::max(cells.x, cells.y) > 4096 * shrink)
        shrink *= 2;
    DemWindows::Source source{.label = file.label,
                              .name = file.name,
                              .files = file.files,
                              .ownOverviews = false,
                              .markers = markersAmongSamples(band),
                              .metresPerValue = band.GetScale() * facts.metresPerHeightUnit,
                              .offsetM = band.GetOffset() * facts.metresPerHeightUnit};
    for (const float marker : source.markers)
        facts.warnings << UndeclaredNodata::warningAbout(marker);
    // Overviews have averaged such a marker into the heights beside it.
    if (source.markers.empty() && hasEnoughOverviews(band, shrink))
        source.ownOverviews = true;
    else
        source.reducedName = reducedCopyOf(DemWindows(source), progress);
    source.reversed = reversed;
    source.wraps = facts.globe && facts.globe->wraps(cells.x);
    dem.windows = std::make_shared<const DemWindows>(source);

    dem.elevationsM = readReduced(*dem.windows, (cells + shrink - 1) / shrink);
    std::vector<float> valid;
    std::ranges::remove_copy_if(dem.elevationsM.cells(), std::back_inserter(valid),
                                [](float height) { return std::isnan(height); });
    if (valid.empty())
        throw Error(
            file.label,
            Text::tr(
                "No cell has data that can be read. Check that the file is whole, and covers your field."));
    facts.lowestM = std::ranges::min(valid);
    facts.highestM = std::ranges::max(valid);
    facts.nodataShare =
        1.0 - static_cast<double>(valid.size()) / static_cast<double>(dem.elevationsM.cells().size());
}

}  // namespace fieldlight
