#pragma once

#include "core/terrain/dem/dem_cells.h"

namespace fieldlight {

struct Scene;

/// One triangulated surface through a DEM's cell centres.
struct TerrainMesh {
    std::vector<glm::dvec3> vertices;   ///< East, north and elevation
    std::vector<glm::uvec3> triangles;  ///< Anticlockwise from above
    double maxErrorM = 0.0;             ///< As measured, at every cell that it covers
    double triangulationMs = 0.0;
    MapFrame frame;  ///< The DEM's centre is the origin, unless the vertices are on the map
    bool onMap = false;
    QStringList warnings;
};

[[nodiscard]] DemSource demOf(const Scene& scene);

/// A tenth of a cell's width, to one digit.
[[nodiscard]] double usualMaxErrorM(const glm::dvec2& cellM);

/// East and north are metres from the DEM's centre, or with `onMap` the DEM's own coordinates.
[[nodiscard]] TerrainMesh triangulateDem(const DemCells& dem, double maxErrorM, bool onMap = false,
                                         const Progress& progress = {});

}  // namespace fieldlight
