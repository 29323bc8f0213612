#pragma once

#include "core/terrain/dem.h"

class GDALDataset;

namespace fieldlight {

/// How a raster lies on the ground, at its centre.
struct Georeference {
    /// Metres east and south for a step of one column (first) and one row (second).
    glm::dmat2 stepM{1.0};
    double metresPerHeightUnit = 1.0;
    QString crs;
    MapFrame frame;  ///< Its steps are for a column and a row, and not yet for metres
    std::optional<GeoLocation> centre;
    std::optional<GlobeGrid> globe;
    QStringList warnings;  ///< One for each thing that had to be assumed
};

[[nodiscard]] Georeference readGeoreference(GDALDataset& raster, const DemOptions& options);

}  // namespace fieldlight
