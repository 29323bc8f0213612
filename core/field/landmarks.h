#pragma once

#include "core/field/crop_area.h"
#include "core/input/vector/land_features.h"
#include "core/terrain/placement.h"

namespace fieldlight {

/// The roads, trees and buildings on and about the terrain, in world space.
struct Landmarks {
    static constexpr std::size_t kMostTrees = 50'000;
    static constexpr std::size_t kMostBuildings = 5'000;
    static constexpr float kReachM = 1500.0F;  ///< East, west, north and south of the field's middle

    struct Tree {
        glm::vec3 foot;
        float heightM;
    };
    struct Building {
        QPolygonF outline;
        float groundM;
        float heightM;
    };

    std::vector<Tree> trees;
    std::vector<Building> buildings;
    /// Red runs from 8 m within a road's edge to 8 m beyond it, and green is full by a paved one.
    Grid<Texel> roadMap;
    GridPlacement roadPlacement;
    std::vector<CropArea::Gap> taken;  ///< The ground that they all stand on
    Box bounds;                        ///< Of the trees and buildings
    bool isSynthetic = false;
    QStringList warnings;  ///< Each starts with the file

    /// Those within reach of `middle`.
    [[nodiscard]] static Landmarks read(const QString& path, const Terrain& terrain, const glm::vec2& middle);
    /// For a synthetic terrain. They lie beyond its edges, so its crop is as it is without them.
    [[nodiscard]] static Landmarks synthetic(const Terrain& terrain);
};

}  // namespace fieldlight
