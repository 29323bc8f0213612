// What differs from place to place where the field has zones; see FieldMap.
#include "core/plant/gbuffer_rules.h"

#ifdef ZONED
uniform sampler2D fieldMap;  // The class, plus half the height of its plants as a share of the full height

float fieldAt(vec2 place) {
    return texelFetch(fieldMap, ivec2(clamp(place * uFieldScale + uFieldOffset, vec2(0.0), vec2(textureSize(fieldMap, 0) - 1))), 0).r;
}

float statureOf(float field) { return 2.0 * fract(field); }

uint withClass(uint tag, float field) { return withNumber(tag, kClassBits, uint(field)); }
#else
float fieldAt(vec2 place) { return 0.0; }
float statureOf(float field) { return 1.0; }
uint withClass(uint tag, float field) { return tag; }
#endif
