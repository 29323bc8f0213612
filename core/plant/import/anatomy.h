#pragma once

#include "core/base/interval.h"
#include "core/base/progress.h"
#include "core/input/mesh/surface.h"
#include "core/plant/tube.h"

namespace fieldlight {

/// A mesh sorted into organs.
struct Anatomy {
    std::vector<PlantMesh> parts;
    std::vector<std::vector<TubeRing>>
        stalks;  ///< Of each plant, for when the stems are too small to draw as they are
    int plants = 0;
    int blades = 0;
    /// The share of the leaf area in which no single blades could be told apart. There, height stands in for
    /// rank.
    float tangledShare = 0.0F;
    Interval heightsM;  ///< Of the whole mesh

    /// For what is no single blade.
    [[nodiscard]] PartTag tagByHeight(Organ organ, float heightM, std::size_t plant) const;
};

/// With smooth normals. The caller fills in the rest.
[[nodiscard]] PlantMesh toPlantMesh(const Surface& surface);

/// Finds the stems, blades, ranks, ears and tassels of an upright, welded mesh in metres.
[[nodiscard]] Anatomy dissect(Surface surface, const std::vector<glm::vec3>& feet,
                              const Progress& progress = {});

}  // namespace fieldlight
