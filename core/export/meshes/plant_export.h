#pragma once

#include "core/world/world.h"

namespace fieldlight {

inline constexpr double kLargestPlotM = 50.0;

struct ExportedPlants {
    int plants = 0;
    std::int64_t triangles = 0;  ///< Of all the plants together
};

/// Throws unless plants could be written to a file of this name.
void requirePlantsPath(const QString& path);

/// Writes a GLB, with the upper faces' diffuse colours baked into textures. With a `plotM`, it holds the
/// square of that side about the camera's target, with its soil; with zero, one plant.
ExportedPlants exportPlants(const QString& path, const Scene& scene, const World* known, double plotM,
                            const Progress& progress = {});

}  // namespace fieldlight
