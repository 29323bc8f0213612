#pragma once

#include "core/export/tin/triangulation.h"

namespace fieldlight {

using Polyline = std::vector<TinPoint>;

/// The chains of three or more edges whose two triangles meet at more than 60° (Campos et al. 2018). A chain
/// ends where it forks.
[[nodiscard]] std::vector<Polyline> sharpRidges(const Triangulation& tin, const glm::dvec2& metresPerUnit);

}  // namespace fieldlight
