#pragma once

#include "core/terrain/terrain.h"

namespace fieldlight {

/// A rectangle of cells in world space, running east and south.
struct GridPlacement {
    glm::vec2 corner{0.0F};
    float cellM = 1.0F;
    glm::ivec2 size{1};

    /// With cells no finer than `finestM`, and no more than `mostCells` along a side.
    [[nodiscard]] static GridPlacement covering(const glm::vec2& low, const glm::vec2& high, float finestM,
                                                int mostCells);

    [[nodiscard]] glm::vec2 centreOf(int column, int row) const {
        return corner + (glm::vec2(column, row) + 0.5F) * cellM;
    }
    /// In the coordinates of Grid::interpolated.
    [[nodiscard]] glm::vec2 toGrid(const glm::vec2& place) const { return (place - corner) / cellM - 0.5F; }
};

/// From a file's coordinate system to the terrain's. Both are empty where the two share their coordinates.
struct Reprojection {
    QString from;
    QString to;
};

/// Brings a file's points into world space, in place. A coordinate system that is missing or plainly wrong is
/// guessed, with a warning. Throws, saying by how far, if the points' bounds miss the terrain by more than
/// `slackM`.
Reprojection placeOnTerrain(std::vector<glm::dvec2>& points, const QString& crsWkt, const Terrain& terrain,
                            const QString& file, QStringList& warnings, double slackM = 0.0);

}  // namespace fieldlight
