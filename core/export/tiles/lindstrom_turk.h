#pragma once

#include "core/export/tiles/tile_simplifier.h"

namespace fieldlight {

/// Collapses edges by the memoryless cost and placement of Lindstrom and Turk (1998), with the constraints of
/// Campos et al. (2018): no edge of the border collapses, and one that ends on it goes to that end. No
/// triangle folds over as seen from above. It stops at the rules' share of the edges, or with none, where
/// each collapse that is left would miss a sample by more than their error.
[[nodiscard]] std::vector<TinTriangle> collapsedByLindstromTurk(const Triangulation& start,
                                                                const std::vector<TinPoint>& samples,
                                                                const glm::dvec2& metresPerUnit,
                                                                const TileRules& rules);

}  // namespace fieldlight
