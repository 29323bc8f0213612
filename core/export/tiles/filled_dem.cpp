#include "core/export/tiles/filled_dem.h"

#include <QCryptographicHash>

namespace fieldlight {
namespace {

constexpr int kFilledBlock = 64;
/// Cells bend the filled ground this many cells into a gap.
constexpr int kBendReach = 12;
constexpr int kRoughSide = 256;

}  // namespace

FilledDem::FilledDem(const DemCells& cells, const Progress& progress) : m_cells(cells) {
    const glm::dvec2 extentM = cells.cellM() * glm::dvec2(cells.size());
    const glm::ivec2 size =
        glm::clamp(glm::ivec2(extentM / std::max(extentM.x, extentM.y) * double{kRoughSide}), glm::ivec2(1),
                   cells.size());
    Grid<glm::dvec2> sums(size.x, size.y, glm::dvec2(0.0));
    QCryptographicHash checksum(QCryptographicHash::Sha1);
    const glm::dvec2 shrink = glm::dvec2(size) / glm::dvec2(cells.size());
    cells.forEachPiece(progress, [&](glm::ivec2 corner, const Grid<float>& piece) {
        checksum.addData({reinterpret_cast<const char*>(piece.cells().data()),
                          static_cast<qsizetype>(piece.cells().size() * sizeof(float))});
        for (int y = 0; y < piece.rows(); ++y) {
            for (int x = 0; x < piece.columns(); ++x) {
                if (std::isnan(piece(x, y)))
                    continue;
                const glm::ivec2 rough((glm::dvec2(corner.x + x, corner.y + y) + 0.5) * shrink);
                sums(rough.x, rough.y) += glm::dvec2(piece(x, y), 1.0);
                m_lowestM = std::min(m_lowestM, piece(x, y));
                m_highestM = std::max(m_highestM, piece(x, y));
            }
        }
    });
    if (m_lowestM > m_highestM)
        cells.failAsEmpty();
    m_checksum = checksum.result().toHex();
    const auto mean = [&](int x, int y) {
        return sums(x, y).y > 0.0 ? static_cast<float>(sums(x, y).x / sums(x, y).y) : NAN;
    };
    m_rough.emplace(Dem{.elevationsM = Grid<float>::generate(size.x, size.y, mean),
                        .cellM = extentM / glm::dvec2(size),
                        .facts = {}});
}

double FilledDem::marginM() const {
    return glm::length(glm::vec2(m_rough->margin()) * m_rough->cellM()) +
           kBendReach * glm::length(m_cells.cellM());
}

float FilledDem::roughAt(const glm::dvec2& cell) const {
    return m_rough->elevationOf(
        m_rough->roughHeightAt((cell - 0.5 * glm::dvec2(m_cells.size() - 1)) * m_cells.cellM()));
}

/// The difference from the rough ground spreads into each gap ring by ring, and fades as it goes.
void FilledDem::fill(glm::ivec2 corner, Grid<float>& heights) const {
    Grid<float> rough(heights.columns(), heights.rows());
    Grid<float> bend = heights;
    std::vector<glm::ivec2> gaps;
    for (int y = 0; y < heights.rows(); ++y) {
        for (int x = 0; x < heights.columns(); ++x) {
            rough(x, y) = roughAt(corner + glm::ivec2(x, y));
            bend(x, y) -= rough(x, y);
            if (std::isnan(heights(x, y))) {
                heights(x, y) = rough(x, y);
                gaps.emplace_back(x, y);
            }
        }
    }
    const auto sumBeside = [&](glm::ivec2 at) {
        glm::vec2 sum(0.0F);
        for (int i = 0; i < 9; ++i) {
            const float beside = bend.clamped(at.x + i % 3 - 1, at.y + i / 3 - 1);
            sum += std::isnan(beside) ? glm::vec2(0.0F) : glm::vec2(beside, 1.0F);
        }
        return sum;
    };
    Grid<std::uint8_t> reached(heights.columns(), heights.rows());
    for (int ring = 1; ring <= kBendReach && gaps.size() < bend.cells().size(); ++ring) {
        std::vector<std::pair<glm::ivec2, float>> front;
        for (const glm::ivec2 at : std::exchange(gaps, {})) {
            if (const glm::vec2 sum = sumBeside(at); sum.y > 0.0F)
                front.emplace_back(at, sum.x / sum.y);
        }
        for (const auto& [at, value] : front) {
            bend(at.x, at.y) = value;
            heights(at.x, at.y) += value * glm::smoothstep(kBendReach + 1.0F, 0.0F, static_cast<float>(ring));
        }
        for (std::size_t i = 0; i < 9 * front.size(); ++i) {
            const glm::ivec2 next = front[i / 9].first + glm::ivec2(i % 3, i / 3 % 3) - 1;
            if (bend.contains(next.x, next.y) && std::isnan(bend(next.x, next.y)) &&
                std::exchange(reached(next.x, next.y), 1) == 0)
                gaps.push_back(next);
        }
    }
}

FilledDem::Block FilledDem::readBlock(glm::ivec2 corner) const {
    constexpr int kSide = kFilledBlock + 1;
    Block block{
        .corner = corner, .heights = m_cells.read(corner, glm::ivec2(kSide)), .measured = {kSide, kSide}};
    std::ranges::transform(block.heights.cells(), block.measured.cells().begin(),
                           [](float height) { return !std::isnan(height); });
    if (std::ranges::count(block.measured.cells(), 0) == 0)
        return block;
    Grid<float> wider = m_cells.read(corner - kBendReach, glm::ivec2(kSide + 2 * kBendReach));
    fill(corner - kBendReach, wider);
    for (int y = 0; y < kSide; ++y)
        std::copy_n(&wider(kBendReach, kBendReach + y), kSide, &block.heights(0, y));
    return block;
}

const FilledDem::Block& FilledDem::Cursor::blockOf(glm::ivec2 cell) {
    const glm::ivec2 corner = cell & ~(kFilledBlock - 1);
    if (!m_block || m_block->corner != corner)
        m_block = m_dem.m_blocks.findOr({corner.x, corner.y}, [&] { return m_dem.readBlock(corner); });
    return *m_block;
}

float FilledDem::Cursor::heightAt(glm::dvec2 cell) {
    const glm::dvec2 size(m_dem.m_cells.size());
    if (glm::clamp(cell, glm::dvec2(-kBendReach - 1.0), size + double{kBendReach}) != cell)
        return m_dem.roughAt(cell);
    const Block& block = blockOf(glm::floor(cell));
    return block.heights.interpolated(cell - glm::dvec2(block.corner));
}

bool FilledDem::Cursor::isMeasured(glm::ivec2 cell) {
    if (glm::clamp(cell, glm::ivec2(0), m_dem.m_cells.size() - 1) != cell)
        return false;
    const Block& block = blockOf(cell);
    return block.measured(cell.x - block.corner.x, cell.y - block.corner.y) != 0;
}

}  // namespace fieldlight
