#pragma once

#include "core/terrain/dem/dem_cells.h"
#include "core/terrain/detail/recent_cache.h"
#include "core/terrain/terrain.h"

namespace fieldlight {

/// A DEM at full resolution with a height everywhere, in bounded memory. Gaps and the land outside follow the
/// filled ground of the view, bent to meet the cells beside them. A height depends on nothing but its place.
class FilledDem {
public:
    FilledDem(const DemCells& cells, const Progress& progress);

    [[nodiscard]] float lowestM() const { return m_lowestM; }
    [[nodiscard]] float highestM() const { return m_highestM; }
    /// Of all the cells.
    [[nodiscard]] const QByteArray& checksum() const { return m_checksum; }
    /// The land is level, at `levelM`, beyond this distance from the raster.
    [[nodiscard]] double marginM() const;
    [[nodiscard]] float levelM() const { return m_rough->elevationOf(m_rough->heights()(0, 0)); }

    struct Block {
        glm::ivec2 corner{0};
        Grid<float> heights;
        Grid<std::uint8_t> measured;
    };

    /// Reads heights for one thread, quickly where each place is near the last.
    class Cursor {
    public:
        explicit Cursor(const FilledDem& dem) : m_dem(dem) {}

        /// Bilinear, with cell centres at whole numbers.
        [[nodiscard]] float heightAt(glm::dvec2 cell);
        [[nodiscard]] bool isMeasured(glm::ivec2 cell);

    private:
        const Block& blockOf(glm::ivec2 cell);

        const FilledDem& m_dem;
        std::shared_ptr<const Block> m_block;
    };

private:
    [[nodiscard]] float roughAt(const glm::dvec2& cell) const;
    [[nodiscard]] Block readBlock(glm::ivec2 corner) const;
    void fill(glm::ivec2 corner, Grid<float>& heights) const;

    const DemCells& m_cells;
    float m_lowestM = INFINITY;
    float m_highestM = -INFINITY;
    QByteArray m_checksum;
    std::optional<Terrain> m_rough;
    mutable RecentCache<std::pair<int, int>, Block> m_blocks{256};
};

}  // namespace fieldlight
