#include "core/terrain/dem/dem_windows.h"

#include "core/base/per_thread.h"
#include "core/base/text.h"
#include "core/input/values/nodata.h"
#include <QFileInfo>
#include <atomic>

namespace fieldlight {
namespace {

/// Where the points along one axis fall between an overview's cells.
struct AxisTaps {
    std::vector<int> cell;
    std::vector<float> past;  ///< NaN for a point that is off the raster
    int lowest = std::numeric_limits<int>::max();
    int highest = std::numeric_limits<int>::min();

    AxisTaps(const SampleGrid& grid, int axis, int cells, int overviewCells, bool reversed, bool wraps) {
        for (int i = 0; i < grid.count[axis]; ++i) {
            const double northUp = grid.first[axis] + i * grid.step[axis];
            const double at =
                ((reversed ? cells - 1 - northUp : northUp) + 0.5) * overviewCells / cells - 0.5;
            const double within = wraps ? at : std::clamp(at, 0.0, overviewCells - 1.0);
            const bool inside = wraps || (northUp > -0.501 && northUp < cells - 0.499);
            cell.push_back(static_cast<int>(std::floor(within)));
            past.push_back(inside ? static_cast<float>(within - cell.back()) : NAN);
            if (inside) {
                lowest = std::min(lowest, cell.back());
                highest = std::max(highest, cell.back() + (past.back() > 0.0F ? 1 : 0));
            }
        }
    }
};

/// A neighbour with no weight may be missing.
template <typename At>
float blendTaps(const At& at, float past) {
    return past > 0.0F ? glm::mix(at(0), at(1), past) : at(0);
}

}  // namespace

struct DemWindows::Reader {
    std::mutex mutex;
    GDALDatasetUniquePtr raster;
    GDALDatasetUniquePtr reduced;
    std::vector<GDALRasterBand*> levels;  ///< Finest first
};

DemWindows::DemWindows(Source source) : m_source(std::move(source)) {
    static std::atomic<std::uint64_t> made = 0;
    m_identity = ++made;
    const GdalSession gdal;
    for (std::unique_ptr<Reader>& reader : m_readers) {
        reader = std::make_unique<Reader>();
        reader->raster.reset(GDALDataset::Open(qUtf8Printable(m_source.name), GDAL_OF_RASTER));
        if (!m_source.reducedName.isEmpty())
            reader->reduced.reset(GDALDataset::Open(qUtf8Printable(m_source.reducedName), GDAL_OF_RASTER));
        if (!reader->raster || (!reader->reduced && !m_source.reducedName.isEmpty()))
            failAsDamaged(reader->raster ? m_source.reducedName : m_source.label);
        reader->levels = {reader->raster->GetRasterBand(1)};
        if (reader->reduced)
            reader->levels.push_back(reader->reduced->GetRasterBand(1));
        GDALRasterBand& owner = *reader->levels.back();
        for (int i = 0; i < owner.GetOverviewCount() && (reader->reduced || m_source.ownOverviews); ++i)
            reader->levels.push_back(owner.GetOverview(i));
        std::erase(reader->levels, nullptr);
        std::ranges::stable_sort(reader->levels, std::greater(), &GDALRasterBand::GetXSize);
        m_size = {reader->raster->GetRasterXSize(), reader->raster->GetRasterYSize()};
    }
}

DemWindows::~DemWindows() = default;

bool DemWindows::readWindow(Reader& reader, std::size_t level, glm::ivec2 corner, Grid<float>& values) const {
    GDALRasterBand& band = *reader.levels[level];
    const bool masked = (band.GetMaskFlags() & (GMF_ALL_VALID | GMF_NODATA)) == 0;
    Grid<std::uint8_t> mask(masked ? values.columns() : 0, values.rows());
    for (int done = 0; done < values.columns();) {
        const int from = wrap(corner.x + done, band.GetXSize());
        const int width = std::min(values.columns() - done, band.GetXSize() - from);
        const auto read = [&](GDALRasterBand& part, auto* into, GDALDataType type) {
            return part.RasterIO(GF_Read, from, corner.y, width, values.rows(), into, width, values.rows(),
                                 type, 0, GSpacing{sizeof(*into)} * values.columns()) == CE_None;
        };
        if (!read(band, &values(done, 0), GDT_Float32) ||
            (masked && !read(*band.GetMaskBand(), &mask(done, 0), GDT_Byte)))
            return false;
        done += width;
    }
    std::vector<float>& cells = values.cells();
    for (std::size_t i = 0; i < mask.cells().size(); ++i)
        cells[i] = mask.cells()[i] == 0 ? NAN : cells[i];
    if (level > 0 && reader.reduced)  // That copy is clean, and in metres.
        return true;
    int declared = 0;
    const auto nodata = static_cast<float>(reader.levels.front()->GetNoDataValue(&declared));
    for (const float marker : m_source.markers)
        std::ranges::replace(cells, marker, NAN);
    const float gap = declared != 0 ? nodata : NAN;
    const glm::vec2 toMetres(m_source.metresPerValue, m_source.offsetM);
    for (float& value : cells)
        value = value == gap || UndeclaredNodata::isAbsurd(value) ? NAN : value * toMetres.x + toMetres.y;
    return true;
}

std::optional<Grid<float>> DemWindows::sampleLevel(Reader& reader, std::size_t level,
                                                   const SampleGrid& grid) const {
    const AxisTaps across(grid, 0, m_size.x, reader.levels[level]->GetXSize(), m_source.reversed.x,
                          m_source.wraps);
    const AxisTaps down(grid, 1, m_size.y, reader.levels[level]->GetYSize(), m_source.reversed.y, false);
    Grid<float> result(grid.count.x, grid.count.y, NAN);
    if (across.highest < across.lowest || down.highest < down.lowest)
        return result;
    Grid<float> window(across.highest - across.lowest + 1, down.highest - down.lowest + 1);
    if (!readWindow(reader, level, {across.lowest, down.lowest}, window))
        return std::nullopt;
    for (std::size_t y = 0; y < down.cell.size(); ++y) {
        for (std::size_t x = 0; x < across.cell.size() && !std::isnan(down.past[y]); ++x) {
            const auto inRow = [&](int below) {
                return blendTaps(
                    [&](int right) {
                        return window(across.cell[x] - across.lowest + right,
                                      down.cell[y] - down.lowest + below);
                    },
                    across.past[x]);
            };
            result.cells()[y * across.cell.size() + x] =
                std::isnan(across.past[x]) ? NAN : blendTaps(inRow, down.past[y]);
        }
    }
    return result;
}

Grid<float> DemWindows::sample(const SampleGrid& grid) const {
    const GdalSession gdal;
    // An open file may outlive its name, but what the user has removed should not go on being drawn.
    if (m_source.files.size() == 1 && !QFileInfo::exists(m_source.files.front())) {
        noteProblem();
        return {grid.count.x, grid.count.y, NAN};
    }
    std::unique_lock lock(m_readers[0]->mutex, std::try_to_lock);
    Reader& reader = *m_readers[lock ? 0 : 1];
    if (!lock)
        lock = std::unique_lock(reader.mutex);
    std::size_t level = 0;
    while (level + 1 < reader.levels.size() &&
           m_size.x <= 1.01 * std::min(grid.step.x, grid.step.y) * reader.levels[level + 1]->GetXSize())
        ++level;
    for (; level < reader.levels.size(); ++level) {
        if (std::optional<Grid<float>> values = sampleLevel(reader, level, grid))
            return std::move(*values);
        if (level > 0 && reader.reduced)
            discardReducedCopy();
        else
            noteProblem();
    }
    return {grid.count.x, grid.count.y, NAN};
}

float DemWindows::elevationAt(const glm::dvec2& cell) const {
    constexpr int kSide = 64;
    struct Kept {
        std::uint64_t identity = 0;
        glm::ivec2 block{0};
        Grid<float> values;
    };
    auto& kept = perThread<std::array<Kept, 64>>();
    if (glm::clamp(cell, glm::dvec2(0.0), glm::dvec2(m_size - 1)) != cell)
        return NAN;
    const glm::ivec2 block = glm::ivec2(cell) / kSide;
    Kept& near = kept[static_cast<std::size_t>(block.x % 8 + 8 * (block.y % 8))];
    if (near.identity != m_identity || near.block != block)
        near = {.identity = m_identity,
                .block = block,
                .values = sample(
                    {.first = kSide * block, .step = glm::dvec2(1.0), .count = glm::ivec2(kSide + 1)})};
    return near.values.interpolated(cell - glm::dvec2(kSide * block));
}

void DemWindows::discardReducedCopy() const {
    const std::lock_guard lock(m_mutex);
    QFile::remove(m_source.reducedName);
    if (m_problem.isEmpty())
        m_problem =
            m_source.label + ": " +
            Text::tr("Fieldlight's cached copy of it was damaged, so some of the ground is drawn coarser. "
                     "The copy has been removed: open the DEM again to make a new one.");
}

void DemWindows::noteProblem() const {
    const std::lock_guard lock(m_mutex);
    if (!m_problem.isEmpty())
        return;
    const auto gone =
        std::ranges::find_if_not(m_source.files, [](const QString& file) { return QFileInfo::exists(file); });
    m_problem = gone != m_source.files.end()
                    ? *gone + ": " +
                          Text::tr("The file is no longer there, so the ground is drawn coarser. Put it back "
                                   "and open it again.")
                    : m_source.label + ": " +
                          Text::tr("Part of it cannot be read (%1), so the ground there is drawn coarser. "
                                   "Copy or download it again.")
                              .arg(GdalSession::lastMessage());
}

QString DemWindows::problem() const {
    const std::lock_guard lock(m_mutex);
    return m_problem;
}

}  // namespace fieldlight
