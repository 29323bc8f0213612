#pragma once

#include <QStringList>

namespace fieldlight {

/// The ways to simplify a tile, after Campos et al. 2018. The last four thin out its points.
enum class TileMethod { Greedy, EdgeCollapse, Grid, Random, Hierarchy, Wlop };

/// In that order.
[[nodiscard]] inline QStringList tileMethodNames() {
    return {"greedy", "edge-collapse", "grid", "random", "hierarchy", "wlop"};
}

}  // namespace fieldlight
