#pragma once

#include <QStringList>

namespace fieldlight {

/// The ways to simplify a tile, after Campos et al. 2018. From `Grid` to `Wlop` they thin out its points.
enum class TileMethod { Greedy, EdgeCollapse, Grid, Random, Hierarchy, Wlop, LindstromTurk };

/// In that order.
[[nodiscard]] inline QStringList tileMethodNames() {
    return {"greedy", "edge-collapse", "grid", "random", "hierarchy", "wlop", "lindstrom-turk"};
}

}  // namespace fieldlight
