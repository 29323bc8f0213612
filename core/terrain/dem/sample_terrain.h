#pragma once

#include "core/terrain/dem/dem.h"

namespace fieldlight {

/// In the Corn Belt, so that the sample has a sun.
inline constexpr GeoLocation kSampleLocation{-93.5, 42.0};

/// A synthetic field of 900 by 600 m, rolling unless it is to be level.
[[nodiscard]] Dem sampleDem(bool level = false);
/// One of 800 by 500 m, whose draws run to a waterway, and that to a pond.
[[nodiscard]] Dem waterwayDem();

/// Writes a square GeoTIFF of made-up mountains and plains with 10 m cells, for trying out large terrain.
void writeSyntheticDem(const QString& path, int side, bool overviews, const Progress& progress = {});

}  // namespace fieldlight
