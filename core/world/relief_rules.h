#pragma once

#include "core/base/strip_rules.h"

namespace fieldlight::rules {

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
