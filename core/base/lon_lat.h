#pragma once

namespace fieldlight {

/// Longitude and latitude on WGS 84, as GDAL takes it.
inline constexpr const char* kLonLat = "EPSG:4326";

}  // namespace fieldlight
