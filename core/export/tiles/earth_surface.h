#pragma once

#include "core/export/tiles/filled_dem.h"
#include "core/export/tiles/geoid.h"
#include "core/export/tiles/tile_address.h"
#include "core/export/tin/triangulation.h"

#include <tbb/enumerable_thread_specific.h>

namespace fieldlight {

/// What a globe needs to know beyond what the DEM's file says.
struct EarthPlacement {
    std::optional<GeoLocation> centre;  ///< Of a DEM that has no coordinates at all
    /// What is added to its heights. With none it is the EGM96 geoid, unless the file says that they are
    /// above the ellipsoid.
    std::optional<double> geoidM;
};

/// The whole Earth as heights above the ellipsoid: the DEM where it lies, level land round that, and from
/// there a slope too gentle to see, down to sea level. Any thread may ask.
class EarthSurface {
public:
    /// Throws if it is not known where the DEM lies.
    EarthSurface(const DemCells& cells, const EarthPlacement& placement, const Progress& progress = {});
    ~EarthSurface();
    Q_DISABLE_COPY_MOVE(EarthSurface)

    [[nodiscard]] const LonLatBox& bounds() const { return m_bounds; }
    [[nodiscard]] const FilledDem& dem() const { return *m_dem; }
    [[nodiscard]] const MapFrame& frame() const { return m_frame; }
    [[nodiscard]] double shiftAt(const glm::dvec2& lonLat) const {
        return m_geoid ? m_geoid->heightAt(lonLat) : m_fixedShiftM;
    }
    /// The first zoom at which a tile's samples are about as close as the cells.
    [[nodiscard]] int nativeZoom() const;

    [[nodiscard]] std::vector<float> heightsAt(const std::vector<glm::dvec2>& lonLats) const;
    [[nodiscard]] bool touches(const TileAddress& tile) const;
    /// The centres of the cells with data that lie in a tile, in its units and clear of its edges.
    [[nodiscard]] std::vector<TinPoint> cellsIn(const TileAddress& tile) const;

private:
    class Projection;

    [[nodiscard]] Projection& projection() const;
    [[nodiscard]] double metresOutside(const glm::dvec2& lonLat) const;

    const DemCells& m_cells;
    MapFrame m_frame;  ///< Its steps are for a column and a row
    mutable tbb::enumerable_thread_specific<std::unique_ptr<Projection>> m_projections;
    LonLatBox m_bounds;
    std::optional<FilledDem> m_dem;
    std::optional<Geoid> m_geoid;
    double m_fixedShiftM = 0.0;
};

}  // namespace fieldlight
