#pragma once

namespace fieldlight {

/// Registers GDAL's drivers, without the ways in which a file can make GDAL use the network, run code or
/// write.
void registerOfflineDrivers();

}  // namespace fieldlight
