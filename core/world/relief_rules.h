#pragma once

#include "core/base/glsl.h"

namespace fieldlight::rules {

/// From -1 to 1, for whole numbers.
inline float drawOfCell(vec2 cell) {
    vec2 turns = fract(cell * vec2(0.7548777F, 0.5698403F));
    return 2.0F * fract((37.0F * turns.x + 3.0F) * (23.0F * turns.y + 5.0F * turns.x + 2.0F)) - 1.0F;
}

/// Strips one unit wide, each with a draw of its own for every unit along it.
inline float strips(vec2 place) {
    vec2 cell = floor(place);
    vec2 within = place - cell;
    float first = mix(drawOfCell(cell), drawOfCell(cell + vec2(0.0F, 1.0F)), within.y);
    float second = mix(drawOfCell(cell + vec2(1.0F, 0.0F)), drawOfCell(cell + 1.0F), within.y);
    return mix(first, second, smoothstep(0.25F, 0.75F, within.x));
}

/// What an uneven stand adds to relief shading: stretches of row that stand above or below their neighbours.
/// The place, across the rows and along them, and the pixel's width are in rows. Only what is a few pixels
/// wide is shown, since finer strips would flicker, and from nearer the plants themselves are seen.
inline float reliefOfRows(vec2 place, float pixel) {
    float shown = smoothstep(0.15F, 0.55F, pixel);
    float single = 1.0F - smoothstep(0.7F, 1.4F, pixel);
    float groups = 1.0F - smoothstep(1.7F, 3.5F, pixel);
    return shown * (0.45F * single * strips(place * vec2(1.0F, 0.05F)) +
                    (0.36F - 0.16F * single) * groups * strips(place * vec2(0.4F, 0.035F) + 40.0F) +
                    0.16F * groups * strips(place * vec2(0.5F, 0.3F) + 90.0F));
}

}  // namespace fieldlight::rules
