// What differs from place to place where the field has zones; see FieldMap.
#include "core/plant/gbuffer_rules.h"

#ifdef ZONED
uniform sampler2D fieldMap;  // The class, and after the point seven bits each for its plants' height and spread

float fieldAt(vec2 place) {
    return texelFetch(fieldMap, ivec2(clamp(place * uFieldScale + uFieldOffset, vec2(0.0), vec2(textureSize(fieldMap, 0) - 1))), 0).r;
}

// As shares of a well-fed plant's.
float statureOf(float field) { return floor(128.0 * fract(field)) / 127.0; }
float spreadOf(float field) { return fract(128.0 * field) * (128.0 / 127.0); }

uint withClass(uint tag, float field) { return withNumber(tag, kClassBits, uint(field)); }
#else
float fieldAt(vec2 place) { return 0.0; }
float statureOf(float field) { return 1.0; }
float spreadOf(float field) { return 1.0; }
uint withClass(uint tag, float field) { return tag; }
#endif
