#include "far_look.glsl"
#include "kept_light.glsl"

#ifdef KEEP
out uvec2 words;

// A preview has no time to interpolate, so each pixel picks one of the cells around it.
void main() {
    FarLook look = farLook();
    uvec2 cell = uvec2(look.cell + 0.998 * unpackUnorm4x8(hash(uint(gl_FragCoord.x + 8192.0 * gl_FragCoord.y))).xy);
    words = uvec2(numberBits(cell.x, LOOK_COLUMN_BITS) | numberBits(cell.y, LOOK_ROW_BITS), packUnorm4x8(vec4(look.share / MOST_LOOK_SHARE, look.sun / MOST_LOOK_SUN)));
}
#else
uniform sampler2D cropLook;

out vec4 radiance;

void main() {
    FarLook look = farLook();
    vec2 uv = (look.cell + 0.5) / vec2(textureSize(cropLook, 0));
    radiance = vec4(look.share * (look.sun * textureLod(cropLook, uv, 0.0).rgb + textureLod(cropLook, uv + vec2(0.5, 0.0), 0.0).rgb), 0.0);
}
#endif
