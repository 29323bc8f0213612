#pragma once

#include "core/export/tiles/earth_surface.h"
#include "core/export/tiles/tile_simplifier.h"

#include <map>

namespace fieldlight {

/// Values that are given for some zooms. Each holds up to the next coarser one that has its own.
using ByZoom = std::map<int, double>;

struct PyramidSettings {
    TileMethod method = TileMethod::Greedy;
    std::optional<double> maxErrorM{};  ///< At the deepest zoom; it doubles with each zoom above
    ByZoom zoomErrorsM{};               ///< In place of that, at these zooms; they too double above
    ByZoom keptPercent{};
    bool refine = true;
    std::optional<int> deepestZoom{};
    EarthPlacement placement{};
    int threads = 0;  ///< 0 for all cores
    bool replace = false;
};

struct ZoomSummary {
    std::int64_t tiles = 0;
    std::int64_t triangles = 0;
    std::int64_t bytes = 0;
    double boundM = 0.0;
    double errorM = 0.0;  ///< The largest in the tiles that this run made
};

struct PyramidSummary {
    std::vector<ZoomSummary> zooms;
    std::int64_t resumedTiles = 0;  ///< Those that were already there
    LonLatBox bounds{};
    double geoidShiftM = 0.0;  ///< At the centre
    QStringList warnings{};
};

/// Writes a quantized-mesh pyramid, `layer.json` last. The files depend on the DEM and the settings alone,
/// and those that an interrupted run has left are kept.
PyramidSummary writePyramid(const QString& folder, const DemCells& cells, const PyramidSettings& settings,
                            const Progress& progress = {});

}  // namespace fieldlight
