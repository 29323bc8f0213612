#include "core/terrain/dem/dem_cells.h"

#include "core/base/error.h"
#include "core/input/elevation/dem_file.h"
#include "core/input/elevation/odd_heights.h"
#include "core/input/file_kind.h"
#include "core/input/values/nodata.h"
#include "core/terrain/dem/sample_terrain.h"

namespace fieldlight {

DemCells::DemCells(const DemSource& source, const Progress& progress) {
    if (!source.files.isEmpty()) {
        open(source, progress);
        return;
    }
    const Dem dem = sampleDem();
    m_label = Text::tr("Sample field (synthetic)");
    m_sample = dem.elevationsM;
    m_size = m_sample.size();
    m_place = {.stepM = glm::dmat2(dem.cellM.x),
               .crs = m_label,
               .frame = dem.facts.frame,
               .centre = dem.facts.centre};
    m_place.frame.perMetre *= dem.cellM.x;
}

void DemCells::open(const DemSource& source, const Progress& progress) {
    const GdalSession gdal;
    const DemFile file =
        readAs(Use::Terrain, source.files, [&] { return openDemFile(source.files, m_warnings); });
    GDALRasterBand& band = *file.raster->GetRasterBand(1);
    m_label = file.label;
    m_place = readGeoreference(*file.raster, source.options, source.crs);
    m_size = {band.GetXSize(), band.GetYSize()};
    glm::ivec2 block(0);
    band.GetBlockSize(&block.x, &block.y);
    m_inStrips = block.x >= m_size.x || !QString(file.raster->GetDriverName()).contains("GTiff");

    DemWindows::Source raw{
        .label = file.label, .name = file.name, .files = file.files, .ownOverviews = false};
    m_windows = std::make_shared<const DemWindows>(raw);
    raw.metresPerValue = band.GetScale() * m_place.metresPerHeightUnit;
    raw.offsetM = band.GetOffset() * m_place.metresPerHeightUnit;
    UndeclaredNodata finder;
    StrayHeights strays;
    forEachPiece(progress.step(Text::tr("Reading the terrain"), 0.0, 1.0), [&](glm::ivec2 corner,
                                                                               const Grid<float>& piece) {
        for (int y = 0; y < piece.rows(); ++y) {
            for (int x = 0; x < piece.columns(); ++x) {
                if (std::isnan(piece(x, y)))
                    continue;
                finder.observe(piece(x, y));
                if (!UndeclaredNodata::couldBeMarker(piece(x, y)))
                    strays.observe(piece(x, y) * raw.metresPerValue + raw.offsetM, corner + glm::ivec2(x, y));
            }
        }
    });
    m_warnings << strays.judge(cellM().x, false).warnings;
    for (const double marker : finder.markers()) {
        raw.markers.push_back(static_cast<float>(marker));
        m_warnings << UndeclaredNodata::warningAbout(marker);
    }
    raw.wraps = wraps();
    m_windows = std::make_shared<const DemWindows>(raw);
}

Grid<float> DemCells::read(glm::ivec2 corner, glm::ivec2 size) const {
    if (!m_windows)
        return Grid<float>::generate(size.x, size.y, [&](int x, int y) {
            return m_sample.contains(corner.x + x, corner.y + y) ? m_sample(corner.x + x, corner.y + y) : NAN;
        });
    Grid<float> cells = m_windows->sample({.first = corner, .step = glm::dvec2(1.0), .count = size});
    if (!m_windows->problem().isEmpty())
        throw Error(
            m_label,
            Text::tr(
                "Part of it cannot be read: it is damaged, cut short or gone. Copy or download it again."));
    return cells;
}

void DemCells::forEachPiece(const Progress& progress,
                            const std::function<void(glm::ivec2, const Grid<float>&)>& visit) const {
    const glm::ivec2 piece =
        m_inStrips ? glm::ivec2(m_size.x, std::max(1, (1 << 18) / m_size.x)) : glm::ivec2(512);
    for (glm::ivec2 corner(0); corner.y < m_size.y; corner.y += piece.y) {
        progress.report(static_cast<double>(corner.y) / m_size.y);
        for (corner.x = 0; corner.x < m_size.x; corner.x += piece.x)
            visit(corner, read(corner, glm::min(piece, m_size - corner)));
    }
}

void DemCells::keepLittleInMemory(const DemCells* dem) {
    const GdalSession gdal;
    constexpr std::int64_t kBytesPerColumn = 2 * 256 * 4;  // Two readers, each with a band of rows
    GdalSession::setCacheBytes(std::max(
        std::int64_t{16} << 20U, dem != nullptr && dem->m_inStrips ? kBytesPerColumn * dem->m_size.x : 0));
}

void DemCells::failAsEmpty() const {
    throw Error(
        m_label,
        Text::tr("Too few cells have data to make ground of. Check that the clip covers your field."));
}

}  // namespace fieldlight
