#pragma once

#include "core/input/vector/zone.h"

namespace fieldlight {

/// What a map file says stands or runs on the land.
struct LandFeature {
    enum class Kind { Road, Track, Tree, TreeRow, Wood, Building };

    Kind kind = Kind::Road;
    std::vector<QPolygonF> lines;  ///< For a wood or a building, its rings
    float sizeM = 0.0F;            ///< A road's width, or else the height
    QString crsWkt{};
};

struct LandFeatures {
    std::vector<LandFeature> features;
    qint64 others = 0;  ///< That are of no such kind

    /// Each feature is known by its OpenStreetMap tags, or else by a word in its attributes or its layer's
    /// name. Throws if none is.
    [[nodiscard]] static LandFeatures read(const QString& path);
};

/// Whether a file of shapes is of those, by its first features, and not of a field.
[[nodiscard]] bool holdsLandFeatures(const QString& path);

}  // namespace fieldlight
