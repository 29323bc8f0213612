#pragma once

#include "core/input/table/sheet.h"

namespace fieldlight {

/// One blade, as breeders measure it.
struct BladeMeasure {
    int rank = 0;
    double lengthM = 0.0;
    double widthM = 0.0;    ///< The greatest
    double angleDeg = 0.0;  ///< From the vertical, over its first quarter
};

struct BladeTable {
    std::vector<BladeMeasure> blades;  ///< Two or more, with every rank from the lowest to the highest
    QStringList notes;                 ///< What was assumed or filled in

    /// Throws if no sheet has ranks and lengths, or if they are of no maize plant.
    [[nodiscard]] static BladeTable read(const std::vector<Sheet>& sheets);
};

[[nodiscard]] bool isBladeTable(const std::vector<Sheet>& sheets);

}  // namespace fieldlight
