#pragma once

#include "core/base/progress.h"
#include "core/terrain/detail/pages.h"

#include <atomic>

namespace fieldlight {

/// How far the DEM at full resolution strays from each coarser page. A tile is measured against its page, so
/// this completes the bound on its error. It takes one pass over the raster; for a paged one the result is
/// kept in the user's cache.
class ReliefErrors {
public:
    ReliefErrors(const Lattice& lattice, int rootLevel);

    [[nodiscard]] bool isDone() const { return m_done; }
    [[nodiscard]] double share() const {
        return m_done ? 1.0 : static_cast<double>(m_blocksDone) / (m_blocks.x * m_blocks.y);
    }
    /// Does a little more of it. Any thread may.
    void advance();
    void finish(const Progress& progress);

    /// Until all is measured, this is a guess from the tile's own error.
    [[nodiscard]] float residualOf(const TerrainNode& node, float tileError) const;

private:
    void measureBlock(int block);
    void load();
    void save() const;

    const Lattice& m_lattice;
    glm::ivec2 m_blocks;
    QString m_cacheFile;
    std::vector<Grid<float>>
        m_residuals;  ///< By the level of the page, from 1: a cell for each tile, in true metres
    std::mutex m_advancing;
    std::mutex m_merging;
    std::atomic<int> m_blocksDone = 0;
    std::atomic<bool> m_done = false;
};

}  // namespace fieldlight
