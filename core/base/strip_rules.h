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

}  // namespace fieldlight::rules
