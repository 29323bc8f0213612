#pragma once

#include "core/terrain/ground/ground_layers.h"
#include "core/terrain/placement.h"

namespace fieldlight {

inline constexpr int kMostGroundPictures = 4;

/// What the user says lies on the ground.
struct CoverSource {
    std::vector<GroundLayer> layers;  ///< Empty for the default ones
    QString soilPicture;
    QString aerialFile;
    QString featuresFile{};  ///< Roads, trees and buildings

    bool operator==(const CoverSource&) const = default;
};

/// That, with its files read.
struct GroundCover {
    std::vector<GroundLayer> layers;
    std::vector<int> pictureOfLayer;  ///< -1 for none
    /// Each is the ratio to its own mean colour, over four. So a layer keeps its colour from afar.
    std::vector<Grid<Texel>> pictures;
    glm::vec4 picturesPerM{0.0F};
    Grid<Texel> soil;
    Grid<Texel> aerial;  ///< sRGB, and alpha where it has data
    GridPlacement aerialPlacement;
    QStringList warnings;

    /// The ground's shader can read only so many textures.
    [[nodiscard]] bool hasRoomForRoads() const {
        return std::ssize(pictures) < kMostGroundPictures || soil.empty() || aerial.empty();
    }
};

[[nodiscard]] GroundCover readGroundCover(const CoverSource& source, const Terrain& terrain);

/// The reflectance that the ground in a photograph is likely to have.
[[nodiscard]] LinearRgb groundColourIn(const QString& picture);

}  // namespace fieldlight
