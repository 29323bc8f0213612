#pragma once

#include "core/base/grid.h"

#include <cstdint>

namespace fieldlight {

class Terrain;

/// 255 in lakes and ponds, cell for cell with Terrain::heights. Empty where there are none.
/// Makers of DEMs flatten open water, so it is a level surface with banks all round. A levelled field is told
/// from it by its lack of banks, or by its corners.
[[nodiscard]] Grid<std::uint8_t> findOpenWater(const Terrain& terrain);

}  // namespace fieldlight
