#pragma once

namespace fieldlight {

/// A role that a file can fill.
enum class Use {
    Terrain,
    Plant,
    Canopy,
    Boundary,
    Zones,
    Driver,
    Aerial,
    Leaves,
    Photograph,
    Scene,
    Tissue,
    Plots,
    Weather,
    CropModel,
    Features
};

}  // namespace fieldlight
