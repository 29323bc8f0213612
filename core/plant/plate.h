#pragma once

#include "core/base/bounds.h"
#include "core/plant/maize.h"
#include <map>

namespace fieldlight {

/// Where things lie on a plate. It is seen from above, with the plant's foot at the origin and its top toward
/// -z.
struct PlateLayout {
    struct Row {
        int rank = 0;
        glm::vec3 collar{0.0F};
    };

    std::vector<Row> rows;  ///< Lowest first
    float rowM = 0.0F;      ///< From one to the next
    int markedRank = 0;     ///< The ear leaf, or before there is an ear the top collared leaf; 0 for none
    Box frame;              ///< It would hold the plant well fed, with room for labels
};

/// The bearing from which a plant shows its ear and the faces of its blades. The opposite one mirrored does
/// too, and of the two this is the nearer to `wantedDeg`.
[[nodiscard]] float bestBearingDeg(const PlantMesh& plant, float wantedDeg);

/// The length, the greatest width and the angle in degrees, as in BladeMeasure, of each blade of a mesh's
/// first plant, by rank.
[[nodiscard]] std::map<int, glm::vec3> bladeSizesM(const PlantMesh& plant);

/// Presses a plant flat, as on a herbarium sheet, and lays `blades` beside it, lowest first. The same plant
/// `healthy` sets the layout, so that plates can be compared.
[[nodiscard]] PlantMesh layOutPlate(const PlantMesh& plant, const PlantMesh& healthy,
                                    const std::vector<PlantMesh>& blades, const Vigour& vigour,
                                    PlateLayout& layout);

}  // namespace fieldlight
