#pragma once

#include "core/trace/film.h"

namespace fieldlight {

/// How many pixels away smoothing looks.
inline constexpr int kSmoothingReachPx = 16;

/// The mean of each pixel's samples, with the share of them that met a surface as a fourth number.
[[nodiscard]] Grid<glm::vec4> developFilm(const Grid<FilmPixel>& film);

/// The same with less noise, by an edge-stopping à-trous filter (Dammertz et al. 2010; Schied et al. 2017).
/// Ambient light is smoothed along each surface. Sunlight is left alone, except where a pixel holds several
/// leaves.
[[nodiscard]] Grid<glm::vec4> smoothFilm(const Grid<FilmPixel>& film, const Camera& camera, float leafWidthM);

}  // namespace fieldlight
