#pragma once

#include "core/base/grid.h"

#include <QStringList>

#include <vector>

namespace fieldlight {

/// Finds the few cells that are cut off from all other ground by heights at which there is nothing: bad rows,
/// and spikes over water. A hill or a quarry has ground at every height on the way.
class StrayHeights {
public:
    void observe(double metres, glm::ivec2 cell);

    struct Verdict {
        /// Heights outside these are so far off that they can only be faults.
        double lowestM = -HUGE_VAL;
        double highestM = HUGE_VAL;
        QStringList warnings;
    };
    /// `areRemoved` says whether the caller will treat the faults as nodata.
    [[nodiscard]] Verdict judge(double cellM, bool areRemoved) const;

private:
    struct Storey {
        qint64 count = 0;
        double first = 0.0;
        glm::ivec2 firstCell{0};
    };
    static constexpr int kReachM = 40000;

    std::vector<Storey> m_storeys = std::vector<Storey>(2 * kReachM + 1);  ///< One for each metre
};

/// Whether there is a crop on it: a rough plateau, about as high as maize, that ends in walls.
[[nodiscard]] bool looksLikeSurfaceModel(const Grid<float>& heightsM, double cellM);

}  // namespace fieldlight
