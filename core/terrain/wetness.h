#pragma once

#include "core/base/grid.h"
#include "core/base/interval.h"
#include "core/base/progress.h"

namespace fieldlight {

class Terrain;

/// The topographic wetness index, ln(a / tan β) (Beven and Kirkby 1979), of heights in metres. `a` is the
/// area that drains through a metre of contour, by Freeman's (1991) multiple flow directions, once hollows
/// are filled by Priority-Flood (Barnes et al. 2014). Water leaves at the edges and at NaN, which stays NaN.
[[nodiscard]] Grid<float> wetnessIndex(const Grid<float>& heightsM, glm::vec2 cellM,
                                       const Progress& progress = {});

struct Wetness {
    Grid<float> index;  ///< Cell for cell with Terrain::heights. Where those are not measured it is the least
    Interval usual;     ///< Whole numbers that nearly all of it lies between
};

/// Of a paged DEM, it is that of the reduced copy.
[[nodiscard]] Wetness wetnessOf(const Terrain& terrain, const Progress& progress = {});

}  // namespace fieldlight
