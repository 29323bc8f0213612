#pragma once

#include "core/terrain/dem/dem.h"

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

/// `givenCrs`, if there is one, replaces the raster's own.
[[nodiscard]] Georeference readGeoreference(GDALDataset& raster, const DemOptions& options,
                                            const QString& givenCrs = {});

/// Whether a grid with these steps does. A small angle, like that between grid north and true north, counts
/// as none.
[[nodiscard]] bool runsEastAndSouth(const glm::dmat2& stepM);

/// Whether it is an EPSG code, WKT or a PROJ string that names a coordinate system.
[[nodiscard]] bool isKnownCrs(const QString& text);
[[nodiscard]] QString unknownCrsMessage(const QString& text);

/// Reads "-93.75, 41.92". Throws if it is no longitude and latitude.
[[nodiscard]] GeoLocation parseLocation(const QString& text);

}  // namespace fieldlight
